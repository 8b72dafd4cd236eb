/* Binary probing: h XOR 0, h XOR 1, h XOR 2, ... m must be a power of two.
 * For your own exercise, change HK_SLOT, the keys and the slots.
 *
 * Put hashkit.h beside this file, then:  cc binary.c && ./a.out */
#include <stdio.h>

#define HK_SET binary, int
#define HK_KIND HK_BINARY
#define HK_SLOT(k, m) ((k) % (m))
#define HK_INSPECT
#include "hashkit.h"

int main(void)
{
    const int keys[] = {5, 13, 21, 29, 37, 45, 53, 61};
    const hk_options options = {.slots = 8, .fixed = true};
    binary table;
    hk_status status = binary_init(&table, &options);

    binary_trace_to(&table, stdout);
    for (size_t i = 0; i < sizeof keys / sizeof *keys && status == HK_OK; i++)
        status = binary_insert(&table, keys[i]).status;
    binary_dump(&table, stdout);

    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    binary_destroy(&table);
    return status != HK_OK;
}
