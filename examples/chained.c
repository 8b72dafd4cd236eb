/* Separate chaining: a new key goes to the front of its chain.
 * For your own exercise, change HK_SLOT, the keys and the slots.
 *
 * Put hashkit.h beside this file, then:  cc chained.c && ./a.out */
#include <stdio.h>

#define HK_SET chained, int
#define HK_KIND HK_CHAINED
#define HK_SLOT(k, m) ((k) % (m))
#define HK_INSPECT
#include "hashkit.h"

int main(void)
{
    const int keys[] = {96, 54, 31, 11, 74, 34};
    const hk_options options = {.slots = 10, .fixed = true};
    chained table;
    hk_status status = chained_init(&table, &options);

    chained_trace_to(&table, stdout);
    for (size_t i = 0; i < sizeof keys / sizeof *keys && status == HK_OK; i++)
        status = chained_insert(&table, keys[i]).status;
    chained_dump(&table, stdout);
    chained_find(&table, 54);

    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    chained_destroy(&table);
    return status != HK_OK;
}
