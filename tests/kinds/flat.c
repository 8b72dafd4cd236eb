/* The flat table's sizes and windows. */
#include "support/harness.h"
#include "support/ledger.h"

#define HK_MAP pairs, uint64_t, uint64_t
#include "hashkit.h"

#define HK_SET bytes, uint8_t
#include "hashkit.h"

#define HK_SET shorts, uint16_t
#include "hashkit.h"

typedef struct {
    uint64_t words[31];
} page;

#define HK_MAP pages, uint64_t, page
#include "hashkit.h"

#define HK_SET clumped, uint32_t
#define HK_HASH(key, seed) ((key) % 3)
#include "hashkit.h"

static const hk_options counted = {.allocator = &ledger_allocator, .seed = 1};

static void fill(pairs *table, uint64_t count)
{
    for (uint64_t key = pairs_size(table); key < count; key++)
        CHECK(pairs_insert(table, key * key, key).inserted);
    CHECK(pairs_check(table));
}

TEST(flat, starts_with_a_few_slots_and_fills_them)
{
    const size_t slots_at[] = {0, 4, 4, 4, 4, 8, 8, 8, 8, 15, 15, 15, 15, 15, 30};
    pairs table;
    ledger_reset();
    CHECK(sizeof table <= 64 && pairs_init(&table, &counted) == HK_OK);
    for (size_t size = 0; size < COUNT_OF(slots_at); size++) {
        fill(&table, size);
        CHECK_EQ(pairs_slot_count(&table), slots_at[size]);
        CHECK(size > 4 || ledger.bytes <= 4 * sizeof(pairs_entry) + 24);
    }
    pairs_destroy(&table);

    pages large = {0};
    CHECK(pages_insert(&large, 1, (page){{1}}).inserted && pages_slot_count(&large) == 1);
    pages_destroy(&large);
}

TEST(flat, reserve_and_shrink_take_what_the_entries_need)
{
    for (size_t size = 1; size < SCALED(20000, 2000); size += 1 + size / 8) {
        const size_t needed = size <= 8 ? size : (8 * size + 6) / 7;
        pairs table;
        ledger_reset();
        CHECK(pairs_init(&table, &counted) == HK_OK && pairs_reserve(&table, size) == HK_OK);
        fill(&table, size);
        CHECK(pairs_slot_count(&table) == needed && ledger.requests == 1);
        CHECK(pairs_reserve(&table, 3 * size) == HK_OK && pairs_check(&table));
        CHECK(pairs_shrink(&table) == HK_OK && pairs_check(&table));
        CHECK_EQ(pairs_slot_count(&table), needed);
        pairs_destroy(&table);
    }
}

TEST(flat, a_small_reserve_on_the_heap_leaves_room_for_speed)
{
    const size_t cases[][2] = {{8, 8}, {16, 19}, {900, 1500}, {4000, 5782}, {7000, 8000}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        pairs table = {0};
        CHECK_EQ(pairs_reserve(&table, cases[i][0]), HK_OK);
        CHECK_EQ(pairs_slot_count(&table), cases[i][1]);
        pairs_destroy(&table);
    }
}

TEST(flat, a_series_of_small_reserves_is_amortised)
{
    pairs table;
    ledger_reset();
    CHECK_EQ(pairs_init(&table, &counted), HK_OK);
    for (size_t size = 1; size <= 3000; size++) {
        const size_t requests = ledger.requests;
        CHECK(pairs_reserve(&table, size) == HK_OK && pairs_insert(&table, size, 0).inserted);
        CHECK(ledger.requests == requests || pairs_check(&table));
    }
    CHECK(ledger.requests <= 40);
    pairs_destroy(&table);
}

TEST(flat, min_load_leaves_a_few_keys_room_to_come_and_go)
{
    pairs table;
    ledger_reset();
    CHECK_EQ(pairs_init(&table, &(hk_options){.allocator = &ledger_allocator, .min_load = 0.2}), HK_OK);
    for (uint64_t round = 0; round < 100; round++) {
        fill(&table, 10);
        for (uint64_t key = 0; key < 10; key++)
            CHECK(pairs_erase(&table, key * key));
    }
    CHECK(ledger.requests <= 4);
    pairs_destroy(&table);
}

/* Only the first home reaches the first slot, and three homes leave most of the table far from any. */
TEST(flat, fills_to_its_last_slot_at_any_size_under_any_hash)
{
    for (uint32_t size = 1; size < SCALED(400, 150); size += 1 + size / 40) {
        clumped table;
        CHECK_EQ(clumped_init(&table, &(hk_options){.seed = size, .max_load = 1}), HK_OK);
        CHECK_EQ(clumped_reserve(&table, size), HK_OK);
        for (uint32_t key = 0; key < size; key++)
            CHECK(clumped_insert(&table, key).inserted);
        CHECK(clumped_slot_count(&table) == size && clumped_check(&table) && !clumped_contains(&table, size));
        clumped_destroy(&table);
    }
}

/* What release 1.0.0 asked for, with 8-byte pointers. */
static size_t released_buffer_size(size_t entries, size_t entry_size)
{
    const size_t align = entry_size % 32 == 0 ? 64 : 16;
    size_t groups = 1;
    while (groups * 15 * 7 / 8 < entries)
        groups *= 2;
    const size_t block = (groups * 15 * entry_size + 15) / 16 * 16 + groups * 16;
    return (block + 2 * (align + 8) + groups * 15 / 8 + 9 + 63) / 64 * 65 + 56;
}

TEST(flat, needs_no_larger_a_buffer_than_it_ever_did)
{
    CHECK_EQ(released_buffer_size(100, sizeof(pairs_entry)), 2266);
    for (size_t groups = 1; groups < (size_t)1 << 18; groups *= 2) {
        const size_t entries = groups * 15 * 7 / 8;
        CHECK(bytes_buffer_size(entries) <= released_buffer_size(entries, sizeof(bytes_entry)));
        CHECK(shorts_buffer_size(entries) <= released_buffer_size(entries, sizeof(shorts_entry)));
        CHECK(pairs_buffer_size(entries) <= released_buffer_size(entries, sizeof(pairs_entry)));
        CHECK(pages_buffer_size(entries) <= released_buffer_size(entries, sizeof(pages_entry)));
    }
    static char buffer[32768];
    shorts table;
    CHECK_EQ(shorts_init_buffer(&table, buffer, released_buffer_size(6720, 2), 6720, NULL), HK_OK);
    for (uint16_t key = 0; key < 6720; key++)
        CHECK(shorts_insert(&table, key).inserted);
    CHECK(shorts_init_buffer(&table, buffer, sizeof buffer, 100, NULL) == HK_OK &&
          shorts_capacity(&table) == 120);
}
