/* Coalesced hashing: a key whose home is taken goes to the highest empty slot, and joins the chain.
 * For your own exercise, change HK_SLOT, the keys and the slots.
 *
 * Put hashkit.h beside this file, then:  cc coalesced.c && ./a.out */
#include <stdio.h>

#define HK_SET coalesced, int
#define HK_KIND HK_COALESCED
#define HK_SLOT(k, m) ((k) % (m))
#define HK_INSPECT
#include "hashkit.h"

int main(void)
{
    const int keys[] = {96, 54, 31, 11, 74, 34, 19};
    const hk_options options = {.slots = 10, .fixed = true};
    coalesced table;
    hk_status status = coalesced_init(&table, &options);

    coalesced_trace_to(&table, stdout);
    for (size_t i = 0; i < sizeof keys / sizeof *keys && status == HK_OK; i++)
        status = coalesced_insert(&table, keys[i]).status;
    coalesced_dump(&table, stdout);

    coalesced_erase(&table, 11);
    coalesced_find(&table, 19);

    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    coalesced_destroy(&table);
    return status != HK_OK;
}
