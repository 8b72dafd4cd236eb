/* One kind's part of libraries.h. Each library defines its own function where it defines its name. */
#include "support/numbers.h"

NUMBERS OF_KIND(filled_elsewhere)(void);
bool OF_KIND(read_elsewhere)(const NUMBERS *table);

#ifdef IS_FILLER
NUMBERS OF_KIND(filled_elsewhere)(void)
{
    NUMBERS table;
    const hk_options options = {.slots = KIND == HK_DIRECT ? KEYS : 0};
    if (CALL(init)(&table, &options) != HK_OK || OF_KIND(fill)(&table, KEYS) != HK_OK)
        CALL(destroy)(&table);
    return table;
}
#endif

#ifdef IS_READER
bool OF_KIND(read_elsewhere)(const NUMBERS *table)
{
    size_t right = 0;
    for (uint64_t key = 0; key < (uint64_t)2 * KEYS; key++) {
        const uint64_t *const value = CALL(get)(table, key);
        right += key < KEYS ? value != NULL && *value == ~key : value == NULL;
    }
    return right == (size_t)2 * KEYS && CALL(check)(table) && CALL(equals)(table, table);
}
#endif
