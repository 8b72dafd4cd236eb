/* A flat table with the hash that the includer has defined, and its test. NAME names both, KEY is the key
 * type, and KEY_OF(i) gives different keys for i below KEYS. */
#define HK_MAP NAME, KEY, size_t
#include "hashkit.h"

TEST(plugged_in, NAME)
{
    const hk_options options = {.allocator = &ledger_allocator};
    NAME table;
    ledger_reset();
    CHECK_EQ(JOIN(NAME, _init)(&table, &options), HK_OK);
    CHECK(sizeof table < 200);
    for (size_t i = 0; i < KEYS; i += 2)
        CHECK(JOIN(NAME, _insert)(&table, KEY_OF(i), i).inserted);
    CHECK_EQ(JOIN(NAME, _rehash)(&table, JOIN(NAME, _slot_count)(&table)), HK_OK);
    for (size_t i = 0; i < KEYS; i++) {
        const size_t *const value = JOIN(NAME, _get)(&table, KEY_OF(i));
        CHECK(i % 2 == 0 ? value != NULL && *value == i : value == NULL);
    }
    JOIN(NAME, _destroy)(&table);
    ledger_check_settled();
}

#undef NAME
