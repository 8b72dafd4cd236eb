/* Built with no C library's headers. It may call nothing but the memory functions that compilers assume. */
#ifndef KIND
#define KIND HK_FLAT
#endif

#if !defined(TEST_INTEGER_KEYS)
#define HK_MAP table, const char *, int
#define HK_OWN_KEYS
#define FIRST "first"
#define SECOND "second"
#else
#define HK_MAP table, int, int
#define FIRST 1
#define SECOND 2
#endif
#define HK_KIND KIND
#include "hashkit.h"

int main(void)
{
    static unsigned char memory[8192];
    table numbers;
    if (table_init_buffer(&numbers, memory, sizeof memory, 20, NULL) != HK_OK)
        return 1;
#if KIND == HK_PERFECT
    const table_entry entry = {FIRST, 7};
    const hk_status status = table_build(&numbers, &entry, 1);
#else
    const hk_status status = table_insert(&numbers, FIRST, 7).status;
#endif
    const int *const value = table_get(&numbers, FIRST);
    if (status != HK_OK || value == NULL || *value != 7 || table_contains(&numbers, SECOND))
        return 2;

    /* There is no heap to clone to. */
    table copy;
    return table_clone(&copy, &numbers) == HK_NO_MEMORY ? 0 : 3;
}
