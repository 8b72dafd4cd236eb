/* Saving, loading and views, with their statuses. */
#include <errno.h>

#include "../1.0.0/expect.h"

#define HK_MAP stock, const char *, int32_t
#define HK_KIND HK_DENSE
#define HK_OWN_KEYS
#define HK_FILES
#include "hashkit.h"

#define HK_MAP caseless, const char *, int32_t
#define HK_EQUAL hk_equal_caseless
#define HK_OWN_KEYS
#define HK_FILES
#include "hashkit.h"

#define HK_SET numbers, int32_t
#define HK_KIND HK_DIRECT
#define HK_FILES
#include "hashkit.h"

static unsigned char saved[1 << 16];

/* Moves what was written to a scratch stream into `saved`, and gives its length. */
static size_t keep(FILE *stream)
{
    EXPECT(fseek(stream, 0, SEEK_SET) == 0);
    const size_t length = fread(saved, 1, sizeof saved, stream);
    fclose(stream);
    EXPECT(length > 0 && length < sizeof saved);
    return length;
}

static hk_file_status load(stock *table, const void *bytes, size_t length)
{
    FILE *const stream = scratch();
    EXPECT(fwrite(bytes, 1, length, stream) == length && fseek(stream, 0, SEEK_SET) == 0);
    const hk_file_status status = stock_load(table, stream);
    fclose(stream);
    return status;
}

static void test_names(void)
{
    SIGNATURE(hk_file_status, stock_save, const stock *, FILE *);
    SIGNATURE(hk_file_status, stock_save_path, const stock *, const char *);
    SIGNATURE(hk_file_status, stock_load, stock *, FILE *);
    SIGNATURE(hk_file_status, stock_view_open, stock_view *, const void *, size_t);
    SIGNATURE(hk_file_status, stock_view_check, const stock_view *);
    SIGNATURE(bool, stock_view_get, const stock_view *, const char *, int32_t *);
    SIGNATURE(bool, numbers_view_get, const numbers_view *, int32_t);
    SIGNATURE(size_t, stock_view_number, const stock_view *, const char *);
    SIGNATURE(bool, stock_view_at, const stock_view *, size_t, stock_entry *);
    SIGNATURE(size_t, stock_view_size, const stock_view *);
    SIGNATURE(size_t, stock_view_bytes, const stock_view *);
    SIGNATURE(hk_file_status, hk_file_map, hk_file_mapping *, const char *);
    SIGNATURE(void, hk_file_unmap, hk_file_mapping *);

    const hk_file_status all[] = {HK_FILE_OK,           HK_FILE_IO,      HK_FILE_NO_MEMORY,
                                  HK_FILE_TOO_LARGE,    HK_FILE_FOREIGN, HK_FILE_NEWER,
                                  HK_FILE_TRUNCATED,    HK_FILE_DAMAGED, HK_FILE_WRONG_TYPE,
                                  HK_FILE_WRONG_LAYOUT, HK_FILE_NO_ROOM, HK_FILE_DUPLICATE};
    EXPECT(HK_FILE_OK == 0);
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        EXPECT(strlen(hk_file_status_text(all[i])) > 0);
        for (size_t j = 0; j < i; j++)
            EXPECT(all[i] != all[j]);
    }
}

static void test_view(const stock *table, const char *path)
{
    hk_file_mapping file;
    EXPECT(stock_save_path(table, path) == HK_FILE_OK && hk_file_map(&file, path) == HK_FILE_OK);
    stock_view view;
    EXPECT(stock_view_open(&view, file.bytes, file.length) == HK_FILE_OK);
    EXPECT(stock_view_check(&view) == HK_FILE_OK);
    EXPECT(stock_view_size(&view) == 3 && stock_view_bytes(&view) == file.length);

    int32_t count = 0;
    EXPECT(stock_view_get(&view, "pears", &count) && count == 12);
    EXPECT(stock_view_get(&view, "figs", NULL) && !stock_view_get(&view, "fig", &count));
    EXPECT(stock_view_get_slice(&view, "figs!", 4, &count) && count == -3);
    EXPECT(stock_view_number(&view, "figs") == 1 && stock_view_number(&view, "fig") == HK_NO_SLOT);
    EXPECT(stock_view_number_slice(&view, "Pears!", 5) == 2);
    stock_entry entry;
    EXPECT(stock_view_at(&view, 0, &entry) && strcmp(entry.key, "pears") == 0 && entry.value == 12);
    EXPECT(!stock_view_at(&view, 3, &entry));
    hk_file_unmap(&file);

    EXPECT(remove(path) == 0 && hk_file_map(&file, path) == HK_FILE_IO && errno == ENOENT);
}

static void test_streams(stock *table)
{
    numbers set;
    EXPECT(numbers_init(&set, &(hk_options){.slots = 8}) == HK_OK && numbers_insert(&set, 7).inserted);
    FILE *const stream = scratch();
    EXPECT(stock_save(table, stream) == HK_FILE_OK && numbers_save(&set, stream) == HK_FILE_OK);
    numbers_destroy(&set);

    stock loaded = {0};
    EXPECT(stock_insert(&loaded, "stale", 1).inserted && fseek(stream, 0, SEEK_SET) == 0);
    EXPECT(stock_load(&loaded, stream) == HK_FILE_OK && stock_equals(&loaded, table));
    EXPECT(stock_find(&loaded, "figs") == stock_entries(&loaded) + 1);
    EXPECT(numbers_load(&set, stream) == HK_FILE_OK && numbers_contains(&set, 7));
    EXPECT(numbers_load(&set, stream) == HK_FILE_TRUNCATED && numbers_size(&set) == 1);
    numbers_destroy(&set);
    stock_destroy(&loaded);

    const size_t length = keep(stream);
    stock_view first;
    numbers_view second;
    EXPECT(stock_view_open(&first, saved, length) == HK_FILE_OK);
    const size_t start = stock_view_bytes(&first);
    EXPECT(numbers_view_open(&second, saved + start, length - start) == HK_FILE_OK);
    EXPECT(numbers_view_get(&second, 7) && !numbers_view_get(&second, 6));
    EXPECT(numbers_view_open(&second, saved, length) == HK_FILE_WRONG_TYPE);
    EXPECT(numbers_view_size(&second) == 0 && numbers_view_check(&second) == HK_FILE_FOREIGN);
}

static void test_other_kind(stock *table)
{
    caseless other = {0};
    FILE *const stream = scratch();
    EXPECT(stock_save(table, stream) == HK_FILE_OK && fseek(stream, 0, SEEK_SET) == 0);
    EXPECT(caseless_load(&other, stream) == HK_FILE_DUPLICATE && caseless_size(&other) == 0);
    EXPECT(stock_erase(table, "Pears") && fseek(stream, 0, SEEK_SET) == 0);
    EXPECT(stock_save(table, stream) == HK_FILE_OK && fseek(stream, 0, SEEK_SET) == 0);
    EXPECT(caseless_load(&other, stream) == HK_FILE_OK && caseless_contains(&other, "FIGS"));
    fclose(stream);
    caseless_destroy(&other);
}

static void *resize(void *is_exhausted, void *block, size_t old_size, size_t new_size, size_t align)
{
    (void)old_size, (void)align;
    if (new_size > 0)
        return *(bool *)is_exhausted ? NULL : realloc(block, new_size);
    free(block);
    return NULL;
}

static void test_failures(stock *table)
{
    EXPECT(stock_save(table, NULL) == HK_FILE_IO && stock_load(table, NULL) == HK_FILE_IO);
    FILE *const stream = scratch();
    EXPECT(stock_save(table, stream) == HK_FILE_OK);
    const size_t length = keep(stream);

    bool is_exhausted = false;
    const hk_allocator heap = {resize, &is_exhausted};
    stock starved;
    EXPECT(stock_init(&starved, &(hk_options){.allocator = &heap}) == HK_OK);
    is_exhausted = true;
    EXPECT(load(&starved, saved, length) == HK_FILE_NO_MEMORY);
    stock_destroy(&starved);

    /* The magic and the last version that there could be. */
    static const char newer[256] = "\x89HKT\r\n\x1A\n\xFF\xFF\xFF\xFF";
    static const char text[256] = "pears,12";
    EXPECT(load(table, newer, sizeof newer) == HK_FILE_NEWER);
    EXPECT(load(table, text, sizeof text) == HK_FILE_FOREIGN);
    EXPECT(load(table, saved, length - 1) == HK_FILE_TRUNCATED);
    saved[length - 1] ^= 1;
    EXPECT(load(table, saved, length) == HK_FILE_DAMAGED);
    stock_view view;
    EXPECT(stock_view_open(&view, saved, length) == HK_FILE_OK && stock_view_check(&view) == HK_FILE_DAMAGED);
    EXPECT(stock_size(table) == 2 && stock_contains(table, "pears"));
}

static void test_no_room(void)
{
    numbers wide, narrow;
    EXPECT(numbers_init(&wide, &(hk_options){.slots = 8}) == HK_OK && numbers_insert(&wide, 7).inserted);
    EXPECT(numbers_init(&narrow, &(hk_options){.slots = 4, .fixed = true}) == HK_OK);
    FILE *const stream = scratch();
    EXPECT(numbers_save(&wide, stream) == HK_FILE_OK && fseek(stream, 0, SEEK_SET) == 0);
    EXPECT(numbers_load(&narrow, stream) == HK_FILE_NO_ROOM);
    fclose(stream);
    numbers_destroy(&wide);
    numbers_destroy(&narrow);
}

int main(int argc, char **argv)
{
    /* Beside the program, and so in the build directory. */
    char path[4096];
    EXPECT(argc > 0 && snprintf(path, sizeof path, "%s.hk", argv[0]) < (int)sizeof path);

    stock table = {0};
    EXPECT(stock_insert(&table, "pears", 12).inserted && stock_insert(&table, "figs", -3).inserted);
    EXPECT(stock_insert(&table, "Pears", 1).inserted);
    test_names();
    test_view(&table, path);
    test_streams(&table);
    test_other_kind(&table);
    test_failures(&table);
    test_no_room();
    stock_destroy(&table);
    return 0;
}
