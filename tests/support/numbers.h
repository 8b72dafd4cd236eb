/* For a file that each_kind.h includes: NUMBERS, a map of this kind from uint64_t to uint64_t, and CALL(x),
 * its function x. The includer may first define further parameters. */
#define NUMBERS OF_KIND(numbers)
#define CALL(name) JOIN(NUMBERS, _##name)

#define HK_MAP NUMBERS, uint64_t, uint64_t
#define HK_KIND KIND
#include "hashkit.h"

/* Adds the keys below `count`, each with its complement as the value. */
static inline hk_status OF_KIND(fill)(NUMBERS *table, size_t count)
{
    hk_status status = HK_OK;
#if KIND == HK_PERFECT
    CALL(entry) *const entries = calloc(count + 1, sizeof *entries);
    CHECK(entries != NULL);
    for (size_t i = 0; i < count; i++)
        entries[i] = (CALL(entry)){i, ~(uint64_t)i};
    status = CALL(build)(table, entries, count);
    free(entries);
#else
    for (uint64_t key = 0; key < count && status == HK_OK; key++)
        status = CALL(insert)(table, key, ~key).status;
#endif
    return status;
}

static inline NUMBERS OF_KIND(holding)(size_t count, hk_options options)
{
    NUMBERS table;
    if (KIND == HK_DIRECT && options.slots == 0)
        options.slots = count + 1;
    CHECK_EQ(CALL(init)(&table, &options), HK_OK);
    CHECK_EQ(OF_KIND(fill)(&table, count), HK_OK);
    return table;
}
