/* Integers of 4 and 8 bytes read each other's files, as `long` and `size_t` must between machines. */
#include "files/saved.h"

#define HK_MAP narrow, int32_t, uint32_t
#define HK_FILES
#include "hashkit.h"
SAVES(narrow)
LOADS(narrow)

#define HK_MAP wide, int64_t, uint64_t
#define HK_KIND HK_LINKED
#define HK_FILES
#include "hashkit.h"
SAVES(wide)
LOADS(wide)

static const int32_t keys[] = {INT32_MIN, -1, 0, 5, INT32_MAX};

static uint32_t value_of(int32_t key)
{
    return ~(uint32_t)key;
}

static wide wide_table(void)
{
    wide table = {0};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        CHECK(wide_insert(&table, keys[i], value_of(keys[i])).inserted);
    return table;
}

TEST(widths, a_wide_file_is_read_narrow_and_then_wide_again)
{
    wide original = wide_table();
    const saved file = wide_saved(&original);
    narrow_view view;
    CHECK(narrow_view_open(&view, file.bytes, file.length) == HK_FILE_OK &&
          narrow_view_check(&view) == HK_FILE_OK);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        narrow_entry entry;
        CHECK(narrow_view_at(&view, i, &entry) && entry.key == keys[i] && entry.value == value_of(keys[i]));
        entry.value = 7;
        CHECK(narrow_view_get(&view, keys[i], &entry.value) && entry.value == value_of(keys[i]));
        CHECK_EQ(narrow_view_number(&view, keys[i]), i);
    }
    CHECK(!narrow_view_get(&view, 6, NULL));

    narrow small = {0};
    wide large = {0};
    CHECK_EQ(narrow_loaded(&small, file), HK_FILE_OK);
    const saved narrowed = narrow_saved(&small);
    CHECK(wide_loaded(&large, narrowed) == HK_FILE_OK && wide_equals(&large, &original));

    wide_view widened;
    uint64_t value = 0;
    CHECK(wide_view_open(&widened, narrowed.bytes, narrowed.length) == HK_FILE_OK &&
          wide_view_check(&widened) == HK_FILE_OK);
    CHECK(wide_view_get(&widened, INT32_MIN, &value) && value == INT32_MAX);
    CHECK(wide_view_get(&widened, 0, &value) && value == UINT32_MAX);
    /* These two have the low bytes of keys that are there. */
    CHECK(!wide_view_get(&widened, (INT64_C(1) << 32) + 5, NULL) &&
          !wide_view_get(&widened, UINT32_MAX, NULL));
    free(narrowed.bytes);
    free(file.bytes);
    narrow_destroy(&small);
    wide_destroy(&large);
    wide_destroy(&original);
}

TEST(widths, one_number_that_does_not_fit_refuses_the_file)
{
    static const wide_entry misfits[] = {{(int64_t)INT32_MAX + 1, 0},
                                         {(int64_t)INT32_MIN - 1, 0},
                                         {6, (uint64_t)UINT32_MAX + 1},
                                         {6, UINT64_MAX}};
    for (size_t i = 0; i < COUNT_OF(misfits); i++) {
        wide original = wide_table();
        CHECK(wide_insert(&original, misfits[i].key, misfits[i].value).inserted);
        const saved file = wide_saved(&original);
        narrow_view view;
        narrow table = {0};
        CHECK(narrow_view_open(&view, file.bytes, file.length) == HK_FILE_WRONG_TYPE &&
              narrow_view_size(&view) == 0);
        CHECK(narrow_insert(&table, 9, 9).inserted);
        CHECK(narrow_loaded(&table, file) == HK_FILE_WRONG_TYPE && narrow_contains(&table, 9));
        free(file.bytes);
        narrow_destroy(&table);
        wide_destroy(&original);
    }
}
