/* Cut, altered, forged, foreign and newer files. */
#include "files/hostile.h"

/* Offsets in the header, from docs/format.md. */
enum {
    VERSION = 8,
    FLAGS = 12,
    VALUE_TYPE = 49
};

TEST(damage, every_cut_is_reported)
{
    for (size_t shape = 0; shape < HOSTILE_SHAPES; shape++) {
        const saved whole = saved_at(hostile_samples[shape]);
        for (size_t length = 0; length <= whole.length + 1; length++) {
            const saved cut = copy_of(whole, length);
            const verdicts said = try_bytes(shape, cut);
            CHECK_EQ(said.open, length < whole.length ? HK_FILE_TRUNCATED : HK_FILE_OK);
            CHECK_EQ(said.load, said.open);
            CHECK_EQ(said.check == HK_FILE_OK, said.open == HK_FILE_OK);
            free(cut.bytes);
        }
        free(whole.bytes);
    }
}

TEST(damage, every_changed_bit_is_reported)
{
    for (size_t shape = 0; shape < HOSTILE_SHAPES; shape++) {
        const saved file = saved_at(hostile_samples[shape]);
        for (size_t bit = 0; bit < 8 * file.length; bit += bit < 2000 ? 1 : 13) {
            const size_t at = bit / 8;
            file.bytes[at] ^= (uint8_t)(1U << bit % 8);
            const verdicts said = try_bytes(shape, file);
            CHECK_EQ(said.load, at < VERSION ? HK_FILE_FOREIGN : HK_FILE_DAMAGED);
            const bool is_met_by_open =
                at < HKI_HEADER_SIZE || (shape == HOSTILE_INTEGERS && said.open != HK_FILE_OK);
            CHECK_EQ(is_met_by_open ? said.open : said.check, said.load);
            file.bytes[at] ^= (uint8_t)(1U << bit % 8);
        }
        free(file.bytes);
    }
}

TEST(damage, a_forgery_stays_within_its_bytes)
{
    for (size_t shape = 0; shape < HOSTILE_SHAPES; shape++) {
        const saved whole = saved_at(hostile_samples[shape]);
        size_t caught_by_check = 0;
        size_t caught_by_load = 0;
        for (size_t step = 0; step < 3 * hki_smaller(whole.length, 320); step++) {
            const saved file = copy_of(whole, whole.length);
            uint8_t *const byte = &file.bytes[step / 3];
            *byte = step % 3 == 0 ? 0 : step % 3 == 1 ? UINT8_MAX : (uint8_t)(*byte + 1);
            reseal(file);
            const verdicts said = try_bytes(shape, file);
            caught_by_check += said.open == HK_FILE_OK && said.check == HK_FILE_DAMAGED;
            caught_by_load += said.open == HK_FILE_OK && said.load == HK_FILE_DAMAGED;
            free(file.bytes);
        }
        CHECK((caught_by_load != 0 || shape == HOSTILE_INTEGERS) && caught_by_check > caught_by_load);
        free(whole.bytes);
    }
}

TEST(damage, unknown_flags_and_types_are_newer)
{
    static const size_t offsets[] = {VERSION, FLAGS, VALUE_TYPE};
    for (size_t i = 0; i < 3; i++) {
        const saved file = saved_at(hostile_samples[0]);
        file.bytes[offsets[i]] = 32;
        reseal(file);
        CHECK_EQ(try_bytes(0, file).load, HK_FILE_NEWER);
        free(file.bytes);
    }
}

TEST(damage, another_table_is_of_the_wrong_type)
{
    for (size_t sample = 0; sample < HOSTILE_SHAPES; sample++) {
        const saved file = saved_at(hostile_samples[sample]);
        for (size_t shape = 0; shape < HOSTILE_SHAPES; shape++)
            CHECK_EQ(try_bytes(shape, file).load, shape == sample ? HK_FILE_OK : HK_FILE_WRONG_TYPE);
        free(file.bytes);
    }
}

/* try_bytes checks that little is allocated. */
TEST(damage, a_header_that_promises_much_is_not_believed)
{
    for (unsigned bits = 32; bits <= 56; bits += 24) {
        const saved whole = saved_at(hostile_samples[0]);
        const saved file = copy_of(whole, 20000);
        const hki_fields fields = {HKI_FIELD_OF(HKI_CLASS_TEXT, char *),
                                   HKI_FIELD_OF(HKI_CLASS_UNSIGNED, uint32_t)};
        hki_header header;
        CHECK_EQ(hki_read_header(&header, fields, file.bytes, file.length), HK_FILE_OK);
        header.record_bytes = UINT64_C(1) << bits;
        header.length = hki_sections_of(&header, fields).checksum + HKI_CHECKSUM_SIZE;
        hki_write_header(&header, file.bytes);
        const verdicts said = try_bytes(0, file);
        CHECK_EQ(said.open, HK_FILE_TRUNCATED);
        CHECK_EQ(said.load, header.length > HKI_MAX_BYTES ? HK_FILE_TOO_LARGE : HK_FILE_TRUNCATED);
        free(file.bytes);
        free(whole.bytes);
    }
}

TEST(damage, each_status_has_a_sentence_of_its_own)
{
    for (int a = HK_FILE_OK; a <= HK_FILE_DUPLICATE + 1; a++)
        for (int b = HK_FILE_OK; b < a; b++)
            CHECK(strcmp(hk_file_status_text((hk_file_status)a), hk_file_status_text((hk_file_status)b)) !=
                  0);
}
