/* Building a perfect table. */
#include "support/harness.h"

#define HK_SET numbers, int
#define HK_KIND HK_PERFECT
#include "hashkit.h"

static size_t comparisons;
static uint64_t unlucky_seed;

#define HK_SET counted, int
#define HK_KIND HK_PERFECT
#define HK_HASH(key, seed) ((seed) == unlucky_seed ? 0 : (uint64_t)(key))
#define HK_EQUAL(a, b) (comparisons++, (a) == (b))
#include "hashkit.h"

#define LETTER(c) ((c) - 'A' + 1)

TEST(perfect, worked_example)
{
    const char letters[] = "PERFCTHASINGXML";
    const size_t buckets[] = {6, 2, 12, 5, 11, 4, 11, 5, 1, 0, 0, 8, 1, 12, 9};
    const hk_draw draws[] = {{3, 2}, {4, 11}, {5, 2}, {2, 13}};
    const hk_build_options options = {.prime = 29, .draws = draws, .draw_count = 4};
    numbers_entry entries[15];
    size_t keys_in[15] = {0};
    size_t first_slot[16] = {0};
    for (size_t i = 0; i < 15; i++) {
        entries[i].key = LETTER(letters[i]);
        keys_in[buckets[i]]++;
    }
    for (size_t i = 0; i < 15; i++)
        first_slot[i + 1] = first_slot[i] + keys_in[i] * keys_in[i];

    numbers table = {0};
    CHECK_EQ(numbers_build_with(&table, entries, 15, &options), HK_OK);
    CHECK_EQ(numbers_slot_count(&table), first_slot[15]);
    for (size_t i = 0; i < 15; i++) {
        const size_t slot = numbers_slot_of(&table, entries[i].key);
        CHECK(slot >= first_slot[buckets[i]] && slot < first_slot[buckets[i] + 1]);
    }
    CHECK(numbers_slot_of(&table, LETTER('I')) == 2 && numbers_slot_of(&table, LETTER('N')) == 1);
    CHECK(numbers_slot_of(&table, LETTER('S')) == 4 + 2 && numbers_slot_of(&table, LETTER('X')) == 4 + 3);
    numbers_destroy(&table);
}

TEST(perfect, every_size_takes_linear_space_and_one_comparison)
{
    counted_entry entries[200];
    counted table = {0};
    size_t slots = 0;
    for (size_t size = 0; size < COUNT_OF(entries); size++) {
        CHECK_EQ(counted_build(&table, entries, size), HK_OK);
        CHECK(counted_slot_count(&table) <= 4 * size && counted_check(&table));
        slots += counted_slot_count(&table);
        for (size_t i = 0; i < 2 * size; i++) {
            comparisons = 0;
            CHECK_EQ(counted_contains(&table, (int)i * 64), i < size);
            CHECK(comparisons <= 1);
        }
        entries[size].key = (int)size * 64;
    }
    CHECK(slots < 21 * (199 * 200 / 2) / 10);
    counted_destroy(&table);
}

TEST(perfect, equal_hashes_lead_to_a_new_seed)
{
    const counted_entry entries[] = {{1}, {2}, {3}};
    counted table;
    unlucky_seed = 5;
    CHECK_EQ(counted_init(&table, &(hk_options){.seed = unlucky_seed}), HK_OK);
    CHECK_EQ(counted_build(&table, entries, 3), HK_OK);
    CHECK(counted_size(&table) == 3 && counted_check(&table));
    counted_destroy(&table);
}

TEST(perfect, a_refused_build_keeps_the_old_table)
{
    const numbers_entry entries[] = {{1}, {30}, {7}, {30}};
    size_t duplicate = 0;
    numbers table = {0};
    CHECK_EQ(numbers_build(&table, entries, 3), HK_OK);
    CHECK_EQ(numbers_build_with(&table, entries, 4, &(hk_build_options){.duplicate = &duplicate}),
             HK_DUPLICATE);
    CHECK_EQ(duplicate, 3);
    CHECK_EQ(numbers_build_with(&table, entries, 2, &(hk_build_options){.prime = 29}), HK_BAD_HASH);
    CHECK_EQ(numbers_build_with(&table, entries, 2, &(hk_build_options){.prime = 30}), HK_INVALID);
    CHECK_EQ(numbers_build_with(&table, entries, 2, &(hk_build_options){.draw_count = 1}), HK_INVALID);
    CHECK_EQ(numbers_build_with(&table, entries, 2,
                                &(hk_build_options){.draws = &(hk_draw){0, 1}, .draw_count = 1}),
             HK_INVALID);
    CHECK_EQ(numbers_build(&table, NULL, 1), HK_INVALID);
    CHECK_EQ(numbers_build(&table, entries, SIZE_MAX), HK_TOO_LARGE);
    CHECK(numbers_size(&table) == 3 && numbers_contains(&table, 7));
    numbers_destroy(&table);
}

/* The zero-extended bits of -1 are a multiple of 17. */
TEST(perfect, a_negative_key_has_its_residue_on_paper)
{
    const numbers_entry entries[] = {{-1}, {0}};
    numbers table = {0};
    CHECK_EQ(numbers_build_with(&table, entries, 2, &(hk_build_options){.prime = 17}), HK_OK);
    CHECK(numbers_check(&table));
    numbers_destroy(&table);
}
