/* Direct addressing: key k is in slot k, so only keys below m fit.
 * For your own exercise, change the keys and the slots.
 *
 * Put hashkit.h beside this file, then:  cc direct.c && ./a.out */
#include <stdio.h>

#define HK_SET direct, int
#define HK_KIND HK_DIRECT
#define HK_INSPECT
#include "hashkit.h"

int main(void)
{
    const int keys[] = {2, 3, 5, 8};
    const hk_options options = {.slots = 10, .fixed = true};
    direct table;
    hk_status status = direct_init(&table, &options);

    direct_trace_to(&table, stdout);
    for (size_t i = 0; i < sizeof keys / sizeof *keys && status == HK_OK; i++)
        status = direct_insert(&table, keys[i]).status;
    direct_dump(&table, stdout);

    if (direct_insert(&table, 13).status == HK_INVALID)
        printf("13 has no slot\n");

    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    direct_destroy(&table);
    return status != HK_OK;
}
