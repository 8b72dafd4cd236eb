/* Two-level perfect hashing. Every function is ((a k + b) mod p) mod m, and a bucket of j keys has j^2 slots.
 * For your own exercise, change the letters, the prime and the draws. Draws that you leave out are random.
 *
 * Put hashkit.h beside this file, then:  cc perfect.c && ./a.out */
#include <stdio.h>

/* A letter's key is its place in the alphabet. */
#define KEY(letter) ((letter) - 'A' + 1)

#define HK_SET perfect, int
#define HK_KIND HK_PERFECT
#define HK_INSPECT
#define HK_KEY_PRINT(text, size, key) snprintf(text, size, "%c", (key) + 'A' - 1)
#include "hashkit.h"

int main(void)
{
    const char letters[] = "PERFCTHASINGXML";
    const hk_draw draws[] = {
        {3, 2},  /* the first level */
        {4, 11}, /* bucket 0 */
        {5, 2},  /* bucket 1: S and X collide */
        {2, 13}, /* bucket 1 again */
    };
    const hk_build_options build = {.prime = 29, .draws = draws, .draw_count = sizeof draws / sizeof *draws};
    const hk_options options = {.seed = 1};

    perfect_entry entries[sizeof letters - 1];
    for (size_t i = 0; i < sizeof letters - 1; i++)
        entries[i].key = KEY(letters[i]);

    perfect table;
    hk_status status = perfect_init(&table, &options);
    if (status == HK_OK)
        status = perfect_build_with(&table, entries, sizeof letters - 1, &build);
    perfect_dump(&table, stdout);

    perfect_trace_to(&table, stdout);
    perfect_find(&table, KEY('X'));
    perfect_find(&table, KEY('B'));

    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    perfect_destroy(&table);
    return status != HK_OK;
}
