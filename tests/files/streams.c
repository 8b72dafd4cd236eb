/* Pipes, streams that fail, and views of bytes wherever they lie. */
#define _DEFAULT_SOURCE
#define _FILE_OFFSET_BITS 64
#include <sys/mman.h>

#include "files/squares.h"

TEST(streams, tables_follow_one_another_through_a_pipe)
{
    int ends[2];
    CHECK(pipe(ends) == 0);
    FILE *const in = fdopen(ends[0], "rb");
    FILE *const out = fdopen(ends[1], "wb");
    squares large = squares_below(1000);
    squares small = squares_below(3);
    CHECK(squares_save(&large, out) == HK_FILE_OK && squares_save(&small, out) == HK_FILE_OK);
    CHECK(fputc('!', out) == '!' && fclose(out) == 0);

    squares loaded = {0};
    CHECK(squares_load(&loaded, in) == HK_FILE_OK && squares_equals(&loaded, &large));
    CHECK(squares_load(&loaded, in) == HK_FILE_OK && squares_equals(&loaded, &small));
    CHECK(fgetc(in) == '!' && squares_load(&loaded, in) == HK_FILE_TRUNCATED &&
          squares_equals(&loaded, &small));
    fclose(in);
    squares_destroy(&loaded);
    squares_destroy(&large);
    squares_destroy(&small);
}

TEST(streams, a_view_needs_no_alignment)
{
    squares table = squares_below(100);
    const saved file = squares_saved(&table);
    for (size_t offset = 1; offset < 8; offset++) {
        const saved shifted = copy_of(file, file.length + offset);
        squares_view view;
        uint64_t square = 0;
        memcpy(shifted.bytes + offset, file.bytes, file.length);
        CHECK_EQ(squares_view_open(&view, shifted.bytes + offset, file.length), HK_FILE_OK);
        CHECK(squares_view_get(&view, 99, &square) && square == 9801 &&
              squares_view_check(&view) == HK_FILE_OK);
        free(shifted.bytes);
    }
    free(file.bytes);
    squares_destroy(&table);
}

TEST(streams, a_failed_read_or_write_is_reported)
{
    squares table = squares_below(3);
    FILE *const full = fopen("/dev/full", "wb");
    CHECK_EQ(squares_save(&table, full), HK_FILE_IO);
    CHECK_EQ(squares_load(&table, full), HK_FILE_IO);
    CHECK(squares_save(&table, NULL) == HK_FILE_IO && squares_load(&table, NULL) == HK_FILE_IO);
    CHECK_EQ(squares_size(&table), 3);
    fclose(full);
    squares_destroy(&table);

    ledger_reset();
    ledger.fail_after = 1;
    FILE *const stream = new_stream();
    CHECK_EQ(squares_init(&table, &(hk_options){.allocator = &ledger_allocator}), HK_OK);
    CHECK(squares_save(&table, stream) == HK_FILE_NO_MEMORY && ftell(stream) == 0);
    fclose(stream);
}

#if SIZE_MAX > UINT32_MAX
#define HK_SET names, hk_str
#define HK_KIND HK_LINKED
#define HK_FILES
#include "hashkit.h"
SAVES(names)

/* The first of two keys is stretched to 5 GB, in memory that is never touched. */
TEST(streams, a_view_reaches_beyond_four_gigabytes)
{
    names table = {0};
    CHECK(names_insert(&table, hk_str_from("")).inserted &&
          names_insert(&table, hk_str_from("far")).inserted);
    const saved small = names_saved(&table);
    const hki_fields fields = {HKI_FIELD_OF(HKI_CLASS_STR, hk_str), {HKI_STORED_NOTHING, HKI_CLASS_OTHER, 0}};
    hki_header header;
    CHECK_EQ(hki_read_header(&header, fields, small.bytes, small.length), HK_FILE_OK);
    const uint64_t far = UINT64_C(5000000000);
    header.record_bytes = far + sizeof "far";
    const hki_sections at = hki_sections_of(&header, fields);
    header.length = at.checksum + HKI_CHECKSUM_SIZE;

    uint8_t *const bytes =
        mmap(NULL, header.length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    CHECK(bytes != MAP_FAILED);
    memcpy(bytes, small.bytes, at.bounds);
    hki_write_header(&header, bytes);
    hki_write_number(bytes + at.bounds + 5, far, 5);
    hki_write_number(bytes + at.bounds + 10, header.record_bytes, 5);
    memcpy(bytes + at.records + far, "far", sizeof "far");
    names_view view;
    names_entry entry;
    CHECK_EQ(names_view_open(&view, bytes, header.length), HK_FILE_OK);
    CHECK(names_view_number_slice(&view, "far", 3) == 1 && names_view_at(&view, 0, &entry));
    CHECK_EQ(entry.key.length, far - 1);
    munmap(bytes, header.length);
    free(small.bytes);
    names_destroy(&table);
}
#endif
