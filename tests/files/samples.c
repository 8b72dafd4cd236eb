/* The files of version 1, which every release must read on every machine. They are never made again.
 * This release also writes the same bytes. */
#include <math.h>

#include "files/saved.h"

#define HK_MAP words, const char *, uint32_t
#define HK_OWN_KEYS
#define HK_FILES
#include "hashkit.h"
SAVES(words)
LOADS(words)

#define HK_MAP slices, hk_str, hk_str
#define HK_KIND HK_LINKED
#define HK_FILES
#include "hashkit.h"
SAVES(slices)

#define HK_MAP letters, char, const char *
#define HK_KIND HK_LINEAR
#define HK_FILES
#include "hashkit.h"
SAVES(letters)

#define HK_MAP reals, double, bool
#define HK_KIND HK_LINEAR
#define HK_FILES
#include "hashkit.h"
SAVES(reals)

#define HK_SET shorts, int16_t
#define HK_KIND HK_LINEAR
#define HK_FILES
#include "hashkit.h"
SAVES(shorts)

#define HK_MAP native, long, size_t
#define HK_KIND HK_LINEAR
#define HK_FILES
#include "hashkit.h"
LOADS(native)

/* Its layout is the same wherever the byte order is. */
typedef struct {
    int32_t x;
    uint16_t y, z;
} point;

#define HK_MAP points, float, point
#define HK_KIND HK_LINEAR
#define HK_FILES
#include "hashkit.h"
SAVES(points)

#ifdef __SIZEOF_INT128__
#define HK_MAP wide, hki_int128, double
#define HK_KIND HK_LINEAR
#define HK_FILES
#include "hashkit.h"
SAVES(wide)
#endif

static saved sample(const char *name)
{
    char path[64];
    snprintf(path, sizeof path, "tests/files/version1/%s.hk", name);
    return saved_at(path);
}

/* Opens `view` on `file`, a sample that must be what `table` saves. */
#define OPEN_SAMPLE(type, name, table)                                      \
    const saved file = sample(name);                                        \
    const saved again = type##_saved(table);                                \
    CHECK(same_bytes(file, again));                                         \
    free(again.bytes);                                                      \
    type##_view view;                                                       \
    CHECK_EQ(type##_view_open(&view, file.bytes, file.length), HK_FILE_OK); \
    CHECK_EQ(type##_view_check(&view), HK_FILE_OK);                         \
    CHECK_EQ(type##_view_size(&view), type##_size(table));                  \
    CHECK_EQ(type##_view_bytes(&view), file.length)

TEST(version1, strings_of_every_length_and_null)
{
    static const char text[] = "Zw\xC3\xB6lf Boxk\xC3\xA4mpfer jagen Viktor quer \xC3\xBC"
                               "ber den Deich";
    words table = {0};
    for (uint32_t length = 0; length < sizeof text; length++) {
        char key[sizeof text] = {0};
        CHECK(words_insert(&table, memcpy(key, text, length), length << 20).inserted);
    }
    CHECK(words_insert(&table, NULL, 7).inserted);
    OPEN_SAMPLE(words, "words", &table);

    uint32_t value = 0;
    for (size_t length = 0; length < sizeof text; length++) {
        CHECK(words_view_get_slice(&view, text, length, &value) && value == length << 20);
        words_entry entry;
        CHECK(words_view_at(&view, words_view_number_slice(&view, text, length), &entry));
        CHECK(strlen(entry.key) == length && entry.value == value);
    }
    CHECK(words_view_get(&view, NULL, &value) && value == 7);
    CHECK(words_view_get(&view, "Zw", NULL) && words_view_get_slice(&view, NULL, 0, &value) && value == 0);
    CHECK(!words_view_get(&view, "Zx", &value) && !words_view_get_slice(&view, "Zw\0", 3, &value) &&
          value == 0);

    words loaded = {0};
    CHECK_EQ(words_loaded(&loaded, file), HK_FILE_OK);
    free(file.bytes);
    CHECK(words_equals(&loaded, &table));
    words_destroy(&loaded);
    words_destroy(&table);
}

TEST(version1, ordered_strings_with_zero_bytes)
{
    static const slices_entry entries[] = {{{"pear", 4}, {"green", 5}},
                                           {{"a\0b", 3}, {"\0", 1}},
                                           {{NULL, 0}, {"empty", 5}},
                                           {{"a", 1}, {NULL, 0}}};
    slices table = {0};
    for (size_t i = 0; i < 4; i++)
        CHECK(slices_insert(&table, entries[i].key, entries[i].value).inserted);
    OPEN_SAMPLE(slices, "ordered", &table);
    slices_entry entry;
    for (size_t i = 0; i < 4; i++) {
        CHECK_EQ(slices_view_number(&view, entries[i].key), i);
        CHECK(slices_view_at(&view, i, &entry) && hki_str_equal(entry.key, entries[i].key));
        CHECK(hki_str_equal(entry.value, entries[i].value) && entry.value.data[entry.value.length] == '\0');
    }
    CHECK(!slices_view_at(&view, 4, &entry) && !slices_view_at(&view, HK_NO_SLOT, &entry));
    free(file.bytes);
    slices_destroy(&table);
}

TEST(version1, chars_of_either_sign)
{
    letters table = {0};
    CHECK(letters_insert(&table, 'a', "alpha").inserted && letters_insert(&table, '\xE9', "acute").inserted);
    CHECK(letters_insert(&table, '\0', NULL).inserted);
    OPEN_SAMPLE(letters, "letters", &table);
    const char *name = NULL;
    CHECK(letters_view_get(&view, '\xE9', &name) && strcmp(name, "acute") == 0);
    CHECK(letters_view_get(&view, '\0', &name) && name == NULL && !letters_view_get(&view, 'i', &name));
    free(file.bytes);
    letters_destroy(&table);
}

TEST(version1, both_zeros_and_all_nans_are_one_key)
{
    reals table = {0};
    CHECK(reals_insert(&table, -0.0, true).inserted && reals_insert(&table, -(double)NAN, true).inserted);
    CHECK(reals_insert(&table, -1.5, false).inserted && reals_insert(&table, INFINITY, false).inserted);
    OPEN_SAMPLE(reals, "reals", &table);
    bool value = false;
    CHECK(reals_view_get(&view, 0.0, &value) && value && reals_view_get(&view, -0.0, NULL));
    CHECK(reals_view_get(&view, NAN, NULL) && reals_view_get(&view, -1.5, &value) && !value);
    CHECK(!reals_view_get(&view, 1.5, NULL) && !reals_view_get(&view, -INFINITY, NULL));
    free(file.bytes);
    reals_destroy(&table);
}

TEST(version1, an_empty_set)
{
    const shorts table = {0};
    OPEN_SAMPLE(shorts, "empty", &table);
    CHECK(!shorts_view_get(&view, 0));
    free(file.bytes);
}

#define HK_MAP inlined, hk_inline_str, hk_inline_str
#define HK_OWN_KEYS
#define HK_VALUE_COPY(out, value) (*(out) = (value), true)
#define HK_FILES
#include "hashkit.h"
SAVES(inlined)
LOADS(inlined)

#define HK_MAP sliced, hk_str, hk_str
#define HK_FILES
#include "hashkit.h"
SAVES(sliced)

/* The values are short, and so need no copy. */
TEST(version1, an_inline_string_is_stored_as_any_other)
{
    static const char bytes[] = "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0abcdefghijklmnopqrstuvwxyz";
    inlined table = {0};
    sliced plain = {0};
    for (size_t i = 0; i < 40; i++) {
        const hk_str key = {bytes + i / 20 * 15, i % 20 + i / 20};
        const hk_str value = {bytes + 10, i % 16};
        CHECK(inlined_insert(&table, hk_inline_str_from(key), hk_inline_str_from(value)).inserted);
        CHECK(sliced_insert(&plain, key, value).inserted);
    }
    const saved file = inlined_saved(&table);
    const saved expected = sliced_saved(&plain);
    inlined loaded = {0};
    inlined_view view;
    hk_inline_str value;
    CHECK(same_bytes(file, expected) && inlined_loaded(&loaded, file) == HK_FILE_OK &&
          inlined_equals(&loaded, &table));
    CHECK(inlined_view_open(&view, file.bytes, file.length) == HK_FILE_OK &&
          inlined_view_check(&view) == HK_FILE_OK);
    CHECK(inlined_view_get(&view, hk_inline_str_from((hk_str){bytes, 15}), &value));
    CHECK(hk_inline_str_view(&value).length == 15 && inlined_view_get_slice(&view, bytes + 15, 20, NULL));
    free(file.bytes);
    free(expected.bytes);
    inlined_destroy(&table);
    inlined_destroy(&loaded);
    sliced_destroy(&plain);
}

TEST(version1, a_set_of_two_parts)
{
    shorts table = {0};
    for (int16_t key = -4100; key < 4100; key++)
        CHECK(shorts_insert(&table, key).inserted);
    OPEN_SAMPLE(shorts, "parts", &table);
    for (int16_t key = -5000; key < 5000; key++)
        CHECK_EQ(shorts_view_get(&view, key), key >= -4100 && key < 4100);
    free(file.bytes);
    shorts_destroy(&table);
}

TEST(version1, a_part_that_needed_a_second_salt)
{
    shorts table = {0};
    for (int16_t key = 0; key < 27; key++)
        CHECK(shorts_insert(&table, key).inserted);
    OPEN_SAMPLE(shorts, "salted", &table);
    CHECK_EQ(view.file.index.parts[HKI_PART_SIZE - 1], 1);
    free(file.bytes);
    shorts_destroy(&table);
}

TEST(version1, long_and_size_t_open_whatever_their_width)
{
    static const char *const names[] = {"long32", "long64"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const saved file = sample(names[i]);
        native_view view;
        native table = {0};
        size_t value = 0;
        CHECK(native_view_open(&view, file.bytes, file.length) == HK_FILE_OK &&
              native_view_check(&view) == HK_FILE_OK);
        CHECK(native_view_get(&view, -70000, &value) && value == 4000000000U &&
              !native_view_get(&view, 4, NULL));
        CHECK(native_loaded(&table, file) == HK_FILE_OK && native_size(&table) == 2);
        CHECK(*native_get(&table, 3) == 1 && *native_get(&table, -70000) == 4000000000U);
        free(file.bytes);
        native_destroy(&table);
    }
}

TEST(version1, structs_open_only_in_their_own_byte_order)
{
    points table = {0};
    CHECK(points_insert(&table, 0.5F, (point){-1, 2, 3}).inserted);
    CHECK(points_insert(&table, NAN, (point){70000, 0, 65535}).inserted);
    OPEN_SAMPLE(points, hki_is_little_endian() ? "little" : "big", &table);
    point value;
    CHECK(points_view_get(&view, -NAN, &value) && value.x == 70000 && value.y == 0 && value.z == 65535);

    const saved other = sample(hki_is_little_endian() ? "big" : "little");
    CHECK_EQ(points_view_open(&view, other.bytes, other.length), HK_FILE_WRONG_LAYOUT);
    free(other.bytes);
    free(file.bytes);
    points_destroy(&table);
}

#ifdef __SIZEOF_INT128__
TEST(version1, wide_keys_and_the_bits_of_real_values)
{
    const hki_int128 high = (hki_int128)1 << 100;
    wide table = {0};
    CHECK(wide_insert(&table, high + 5, -0.0).inserted && wide_insert(&table, -2, 0.25).inserted);
    OPEN_SAMPLE(wide, "wide", &table);
    wide_entry entry;
    CHECK(wide_view_at(&view, wide_view_number(&view, high + 5), &entry));
    CHECK(entry.key == high + 5 && signbit((float)entry.value) && !wide_view_get(&view, 5, NULL));
    free(file.bytes);
    wide_destroy(&table);
}
#endif
