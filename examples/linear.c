/* Linear probing: h, h + 1, h + 2, ... An erased slot is marked, so that searches go on past it.
 * For your own exercise, change HK_SLOT, the keys and the slots.
 *
 * Put hashkit.h beside this file, then:  cc linear.c && ./a.out */
#include <stdio.h>

#define HK_SET linear, int
#define HK_KIND HK_LINEAR
#define HK_SLOT(k, m) ((k) % (m))
#define HK_INSPECT
#include "hashkit.h"

int main(void)
{
    const int keys[] = {7, 13, 43, 45, 49, 92, 41, 84, 20};
    const hk_options options = {.slots = 11, .fixed = true};
    linear table;
    hk_status status = linear_init(&table, &options);

    linear_trace_to(&table, stdout);
    for (size_t i = 0; i < sizeof keys / sizeof *keys && status == HK_OK; i++)
        status = linear_insert(&table, keys[i]).status;
    linear_dump(&table, stdout);

    linear_erase(&table, 43);
    linear_find(&table, 20);

    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    linear_destroy(&table);
    return status != HK_OK;
}
