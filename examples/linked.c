/* Chaining that also remembers the order of insertion, whatever the hash and m.
 * For your own exercise, change HK_SLOT, the keys and the slots.
 *
 * Put hashkit.h beside this file, then:  cc linked.c && ./a.out */
#include <stdio.h>

#define HK_SET linked, int
#define HK_KIND HK_LINKED
#define HK_SLOT(k, m) ((k) % (m))
#define HK_INSPECT
#include "hashkit.h"

int main(void)
{
    const int keys[] = {12, 41, 73, 82, 64};
    const hk_options options = {.slots = 5, .fixed = true};
    linked table;
    hk_status status = linked_init(&table, &options);

    linked_trace_to(&table, stdout);
    for (size_t i = 0; i < sizeof keys / sizeof *keys && status == HK_OK; i++)
        status = linked_insert(&table, keys[i]).status;
    linked_dump(&table, stdout);

    if (status == HK_OK)
        status = linked_rehash(&table, 7);
    linked_dump(&table, stdout);

    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    linked_destroy(&table);
    return status != HK_OK;
}
