/* The tests of growth.c for one kind. */
#if KIND != HK_DIRECT
#define HK_HASH(key, seed) (calls++, (key)&hash_mask)
#define HK_EQUAL(a, b) (calls++, (a) == (b))
#endif
#include "support/numbers.h"

/* The bounds are for each key, and the same at both sizes. */
TEST(scale, OF_KIND(is_linear_up_to_ten_million_keys))
{
    hash_mask = UINT64_MAX;
    for (size_t count = 100000; count <= 10000000; count *= 100) {
        ledger_reset();
        calls = 0;
        NUMBERS table = OF_KIND(holding)(count, (hk_options){.allocator = &ledger_allocator, .seed = 1});
        size_t found = 0;
        for (uint64_t key = 0; key < count + 1000; key++) {
            const uint64_t *const value = CALL(get)(&table, key);
            found += value != NULL && *value == ~key;
        }
        CHECK(found == count && CALL(size)(&table) == count);
        CHECK(calls <= 16 * count && ledger.peak_bytes <= 90 * count);
        CALL(destroy)(&table);
    }
}

#if KIND != HK_DIRECT

TEST(scale, OF_KIND(survives_a_constant_hash))
{
    const size_t count = 10000;
    const bool gives_up = KIND == HK_CUCKOO || KIND == HK_PERFECT;
    hash_mask = 0;
    ledger_reset();
    NUMBERS table = OF_KIND(holding)(0, (hk_options){.allocator = &ledger_allocator});
    CHECK_EQ(OF_KIND(fill)(&table, count), gives_up ? HK_BAD_HASH : HK_OK);
    CHECK(gives_up ? calls < 100 * count : CALL(size)(&table) == count);
    CHECK(CALL(check)(&table) && ledger.peak_bytes <= 90 * count);
    CALL(destroy)(&table);
}

#endif
