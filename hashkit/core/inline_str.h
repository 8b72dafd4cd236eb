/* A string that holds up to 15 bytes itself. Read as two little-endian words, it is one of:
 *
 *     short   | the bytes, and then zeros           | 15 - length |    so even 15 bytes end in a NUL
 *     long    | its address      | its length       | a top bit   |
 *
 * All zeros would be 15 NULs, but should be the empty string, so those two have changed places. Each short
 * string has one form, and so is hashed and compared as its two words. */
#ifndef HKI_INLINE_STR_H
#define HKI_INLINE_STR_H

#include "byte_order.h"
#include "str.h"

/* Aligned to 4 bytes only, so that an entry with a 4-byte value takes 20. */
#pragma pack(push, 4)
typedef struct {
    uint64_t hki_low, hki_high;
} hk_inline_str;
#pragma pack(pop)

#define HKI_INLINE_ROOM ((size_t)15)
#define HKI_INLINE_NULS ((uint64_t)HKI_INLINE_ROOM << 56)

HKI_HOT uint64_t hki_little_endian(uint64_t word)
{
    return hki_read_number((const uint8_t *)&word, sizeof word);
}

HKI_HOT hki_wide hki_inline_words(const hk_inline_str *string)
{
    const hki_wide words = {hki_little_endian(string->hki_low), hki_little_endian(string->hki_high)};
    return words;
}

HKI_HOT bool hki_is_elsewhere(hki_wide words)
{
    return words.high >> 63 != 0;
}

/* Of a long string. */
HKI_HOT hk_str hki_text_elsewhere(hki_wide words)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    const hk_str text = {(const char *)(uintptr_t)words.low, (size_t)(words.high & INT64_MAX)};
    return text;
}

/* Of a short string. */
HKI_HOT size_t hki_inline_length(hki_wide words)
{
    const size_t length = HKI_INLINE_ROOM - (size_t)(words.high >> 56);
    return (words.low | words.high << 8) == 0 && length % HKI_INLINE_ROOM == 0 ? HKI_INLINE_ROOM - length
                                                                               : length;
}

/* For 4 to 15 bytes. As in str.h, four overlapping loads cover them with no branch: two for the first word,
 * and two for the last 8 bytes, from which those of the first word are shifted out. */
HKI_HOT hki_wide hki_pack_short(const uint8_t *bytes, size_t length)
{
    const size_t first = hki_smaller(length, 8);
    const size_t rest = length - first;
    const uint64_t last = hki_read_number(bytes + rest, 4) | hki_read_number(bytes + length - 4, 4) << 32;
    const hki_wide words = {hki_read_number(bytes, 4) | hki_read_number(bytes + first - 4, 4)
                                                            << 8 * (first - 4),
                            last >> 8 >> (56 - 8 * rest) | (uint64_t)(HKI_INLINE_ROOM - length) << 56};
    return words;
}

HKI_HOT_PUBLIC hk_inline_str hk_inline_str_from(hk_str text)
{
    const uint8_t *const bytes = (const uint8_t *)hki_unbounded(text.data);
    const size_t length = text.length;
    hki_wide words = {0, 0};
    if (HKI_LIKELY(length - 4 <= HKI_INLINE_ROOM - 4)) {
        words = hki_pack_short(bytes, length);
        if (HKI_UNLIKELY(words.high == 0) && words.low == 0)
            words.high = HKI_INLINE_NULS;
    } else if (hki_is_tiny(length)) {
        words.low = bytes[0] | (uint64_t)bytes[length / 2] << 8 * (length / 2) |
                    (uint64_t)bytes[length - 1] << 8 * (length - 1);
        words.high = (uint64_t)(HKI_INLINE_ROOM - length) << 56;
    } else if (length != 0) {
        words.low = (uintptr_t)bytes;
        words.high = (uint64_t)length | UINT64_C(1) << 63;
    }
    const hk_inline_str string = {hki_little_endian(words.low), hki_little_endian(words.high)};
    return string;
}

/* A short string's text ends in a NUL, and may lie in the string itself. */
HKI_HOT_PUBLIC hk_str hk_inline_str_view(const hk_inline_str *string)
{
    const hki_wide words = hki_inline_words(string);
    if (hki_is_elsewhere(words))
        return hki_text_elsewhere(words);
    const hk_str text = {words.high != HKI_INLINE_NULS ? (const char *)string
                                                       : "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                         hki_inline_length(words)};
    return text;
}

HKI_HOT bool hki_inline_equal(hki_wide a, hki_wide b)
{
    if (a.high != b.high)
        return false;
    return HKI_LIKELY(a.low == b.low) ||
           (hki_is_elsewhere(b) && HKI_MEMCMP(hki_text_elsewhere(a).data, hki_text_elsewhere(b).data,
                                              hki_text_elsewhere(b).length) == 0);
}

#endif
