/* The perfect hash builds for every size and on patterned keys, and is small. */
#include "files/saved.h"

#define HK_SET numbers, uint64_t
#define HK_FILES
#include "hashkit.h"
SAVES(numbers)

#define HK_SET names, hk_str
#define HK_OWN_KEYS
#define HK_FILES
#include "hashkit.h"
SAVES(names)

/* Returns the view's seed. A check finds each key at its own number. */
static uint64_t check_numbers(const numbers *table, uint64_t absent)
{
    const saved file = numbers_saved(table);
    const size_t count = numbers_size(table);
    numbers_view view;
    CHECK_EQ(numbers_view_open(&view, file.bytes, file.length), HK_FILE_OK);
    CHECK_EQ(numbers_view_check(&view), HK_FILE_OK);
    CHECK(numbers_view_size(&view) == count && !numbers_view_get(&view, absent));
    HK_FOREACH(numbers, it, table)
        CHECK(numbers_view_number(&view, it.entry->key) < count);
    CHECK(8 * (file.length - 8 * count) <= 3 * count + 800);
    free(file.bytes);
    return view.file.seed;
}

TEST(index, every_small_size)
{
    numbers table = {0};
    for (uint64_t count = 0; count <= 400; count++) {
        CHECK_EQ(check_numbers(&table, count), HKI_GOLDEN);
        CHECK(numbers_insert(&table, count).inserted);
    }
    numbers_destroy(&table);
}

TEST(index, strides_around_the_size_of_a_part)
{
    for (unsigned shift = 0; shift <= 48; shift += 8) {
        numbers table = {0};
        for (uint64_t i = 1; i <= HKI_KEYS_IN_PART - 1 + (shift % 3) * (shift + 1) * 100; i++)
            CHECK(numbers_insert(&table, i << shift).inserted);
        CHECK_EQ(check_numbers(&table, 0), HKI_GOLDEN);
        numbers_destroy(&table);
    }
}

/* All in one part, or all in one bucket, under the first seed. */
TEST(index, keys_chosen_against_the_first_seed_get_another)
{
    for (int in_one_bucket = 0; in_one_bucket < 2; in_one_bucket++) {
        const size_t count = in_one_bucket ? 100 : 2 * HKI_KEYS_IN_PART + 1;
        const hki_index_shape shape = hki_shape_for(count);
        numbers table = {0};
        for (uint64_t key = 1; numbers_size(&table) < count; key++) {
            const uint64_t hash = hki_scramble(key ^ HKI_GOLDEN);
            if ((in_one_bucket ? hki_index_bucket(shape, hash) : hki_index_part(shape, hash)) == 0)
                CHECK(numbers_insert(&table, key).inserted);
        }
        CHECK(check_numbers(&table, 0) != HKI_GOLDEN);
        numbers_destroy(&table);
    }
}

/* Runs of zeros with one bit set, which differ only in that bit's place or in their length. */
TEST(index, strings_that_are_nearly_alike)
{
    names table = {0};
    char text[50] = {0};
    for (size_t length = 0; length <= sizeof text; length++) {
        CHECK(names_insert(&table, (hk_str){text, length}).inserted);
        for (size_t bit = 0; bit < 8 * length; bit++) {
            text[bit / 8] = (char)(1 << bit % 8);
            CHECK(names_insert(&table, (hk_str){text, length}).inserted);
            text[bit / 8] = 0;
        }
    }
    const saved file = names_saved(&table);
    names_view view;
    CHECK_EQ(names_view_open(&view, file.bytes, file.length), HK_FILE_OK);
    CHECK(names_view_check(&view) == HK_FILE_OK && view.file.seed == HKI_GOLDEN);
    free(file.bytes);
    names_destroy(&table);
}

/* The inverse of hki_scramble. */
static uint64_t unscramble(uint64_t word)
{
    word = (word ^ word >> 31 ^ word >> 62) * UINT64_C(0x319642B2D24D8EC3);
    word = (word ^ word >> 27 ^ word >> 54) * UINT64_C(0x96DE1B173F119089);
    return word ^ word >> 30 ^ word >> 60;
}

/* A key and its complement that collide under the first seed. The third key is made to bring the sum of the
 * hashes to what would give that seed again, were the attempt no part of the next. */
TEST(index, distinct_keys_cannot_hold_the_seed)
{
    uint8_t keys[3][16];
    hki_write_number(keys[0], 147422398, 8);
    hki_write_number(keys[1], ~UINT64_C(147422398), 8);
    const uint64_t twice = hki_scramble(hki_absorb_string((hk_str){(char *)keys[0], 8}, HKI_GOLDEN));
    CHECK_EQ(hki_scramble(hki_absorb_string((hk_str){(char *)keys[1], 8}, HKI_GOLDEN)), twice);

    const uint64_t hash = unscramble(HKI_GOLDEN) - HKI_GOLDEN - 2 * twice;
    const uint64_t first = 1 ^ HKI_GOLDEN;
    const uint64_t second = unscramble(hash) ^ (HKI_GOLDEN + 16) * HKI_GOLDEN;
    const uint64_t quarters[] = {first >> 32, second & UINT32_MAX, first & UINT32_MAX, second >> 32};
    for (size_t i = 0; i < 4; i++)
        hki_write_number(keys[2] + 4 * i, quarters[i], 4);
    CHECK_EQ(hki_scramble(hki_absorb_string((hk_str){(char *)keys[2], 16}, HKI_GOLDEN)), hash);

    names table = {0};
    for (size_t i = 0; i < 3; i++)
        CHECK(names_insert(&table, (hk_str){(char *)keys[i], i < 2 ? 8 : 16}).inserted);
    const saved file = names_saved(&table);
    names_view view;
    CHECK_EQ(names_view_open(&view, file.bytes, file.length), HK_FILE_OK);
    CHECK(names_view_check(&view) == HK_FILE_OK && names_view_size(&view) == 3);
    free(file.bytes);
    names_destroy(&table);
}
