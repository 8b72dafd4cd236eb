/* Marks, and how to compare sixteen of them at once: with SSE2, with NEON, or a word at a time.
 *
 * Every kind that keeps its entries in an array has one byte for each slot, its mark. The mark of a used
 * slot is a tag, some bits of the key's hash, which rules out most keys without reading them. Each match
 * returns a mask whose bit i stands for mark i. All three forms give the same masks, so files that share
 * a table need not agree on HK_NO_SIMD. */
#ifndef HKI_GROUP_H
#define HKI_GROUP_H

#include "arithmetic.h"

enum {
    HKI_GROUP = 16,
    HKI_STRETCH = 64, /* the marks that a mask of one word stands for */
    HKI_EMPTY = 0,
    HKI_PENDING = 1, /* used, but yet to be put in its place; seen only during a rebuild */
    HKI_DELETED = 2, /* every tag is higher */
    HKI_USED = 0x80  /* set in every tag of the classic kinds */
};

/* A mark in each byte of a word. */
#define HKI_FOUR_TIMES(mark) ((uint32_t)(mark)*UINT32_C(0x01010101))

#if !defined(HK_NO_SIMD) && HKI_GNU && defined(__SSE2__) && __STDC_HOSTED__

/* The compiler's own vectors: unoptimised, the intrinsics take three times the instructions. */
typedef char hki_16_bytes __attribute__((vector_size(16)));
typedef char hki_16_bytes_anywhere __attribute__((vector_size(16), aligned(1), may_alias));
typedef uint32_t hki_4_words __attribute__((vector_size(16)));
typedef uint64_t hki_2_words __attribute__((vector_size(16)));

HKI_HOT uint32_t hki_match_group(const uint8_t *marks, uint32_t four_marks)
{
    const hki_4_words wanted = {four_marks, four_marks, four_marks, four_marks};
    return (uint32_t)__builtin_ia32_pmovmskb128(
        (hki_16_bytes)(*(const hki_16_bytes_anywhere *)marks == (hki_16_bytes)wanted));
}

HKI_HOT uint32_t hki_match_word(uint64_t marks, uint32_t four_marks)
{
    const hki_2_words group = {marks, 0};
    return hki_match_group((const uint8_t *)&group, four_marks) & 0xFF;
}

#elif !defined(HK_NO_SIMD) && defined(_MSC_VER) && __STDC_HOSTED__ && \
    (defined(_M_X64) || (defined(_M_IX86_FP) && _M_IX86_FP >= 2))
#include <emmintrin.h>

HKI_HOT uint32_t hki_match_vector(__m128i marks, uint32_t four_marks)
{
    return (uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(marks, _mm_set1_epi32((int)four_marks)));
}

HKI_HOT uint32_t hki_match_group(const uint8_t *marks, uint32_t four_marks)
{
    return hki_match_vector(_mm_loadu_si128((const __m128i *)(const void *)marks), four_marks);
}

HKI_HOT uint32_t hki_match_word(uint64_t marks, uint32_t four_marks)
{
    return hki_match_vector(_mm_set_epi64x(0, (long long)marks), four_marks) & 0xFF;
}

#elif !defined(HK_NO_SIMD) && (defined(__aarch64__) && defined(__ARM_NEON) || defined(_M_ARM64)) && \
    !defined(__AARCH64EB__)
#include <arm_neon.h>

/* NEON cannot gather one bit from each byte, so each byte keeps its own bit and the bytes are added. */
HKI_HOT uint32_t hki_gather_bits(uint8x8_t equal)
{
    return vaddv_u8(vand_u8(equal, vcreate_u8(UINT64_C(0x8040201008040201))));
}

HKI_HOT uint32_t hki_match_group(const uint8_t *marks, uint32_t four_marks)
{
    const uint8x16_t equal = vceqq_u8(vld1q_u8(marks), vreinterpretq_u8_u32(vdupq_n_u32(four_marks)));
    return hki_gather_bits(vget_low_u8(equal)) | hki_gather_bits(vget_high_u8(equal)) << 8;
}

HKI_HOT uint32_t hki_match_word(uint64_t marks, uint32_t four_marks)
{
    return hki_gather_bits(vceq_u8(vcreate_u8(marks), vreinterpret_u8_u32(vdup_n_u32(four_marks))));
}

#else

HKI_HOT uint32_t hki_match_word(uint64_t marks, uint32_t four_marks)
{
    const uint64_t low_bits = UINT64_C(0x7F7F7F7F7F7F7F7F);
    const uint64_t difference = marks ^ ((uint64_t)four_marks << 32 | four_marks);
    /* No carry leaves a byte, so this sets the top bit of exactly the bytes that are 0. */
    const uint64_t zero_bytes = ~(((difference & low_bits) + low_bits) | difference | low_bits);
    /* The product gathers those eight bits in its top byte. */
    return (uint32_t)((zero_bytes >> 7) * UINT64_C(0x0102040810204080) >> 56);
}

HKI_HOT uint32_t hki_match_group(const uint8_t *marks, uint32_t four_marks)
{
    return hki_match_word(hki_read_64(marks), four_marks) | hki_match_word(hki_read_64(marks + 8), four_marks)
                                                                << 8;
}

#endif

/* The used slots of a stretch, as bits. `count` slots are left, which is not 0. The marks may be read up to a
 * whole number of groups. */
HKI_HOT uint64_t hki_used_in_stretch(const uint8_t *marks, size_t count, bool has_deleted)
{
    uint64_t used = 0;
    for (size_t first = 0; first < count && first < HKI_STRETCH; first += HKI_GROUP) {
        const uint32_t unused =
            hki_match_group(marks + first, HKI_FOUR_TIMES(HKI_EMPTY)) |
            (has_deleted ? hki_match_group(marks + first, HKI_FOUR_TIMES(HKI_DELETED)) : 0);
        used |= (uint64_t)(unused ^ UINT16_MAX) << first;
    }
    return count < HKI_STRETCH ? used & ~(UINT64_MAX << count) : used;
}

HKI_COLD uint64_t hki_nonempty_slots(const uint8_t *marks, size_t count)
{
    return hki_used_in_stretch(marks, count, false);
}

HKI_COLD uint64_t hki_tagged_slots(const uint8_t *marks, size_t count)
{
    return hki_used_in_stretch(marks, count, true);
}

/* From `first` on, passes each whole stretch below `end` in which no byte has any of these bits. */
HKI_INLINE size_t hki_skip_blank(const void *bytes, size_t first, size_t end, uint8_t bits)
{
    for (; first + HKI_STRETCH <= end; first += HKI_STRETCH) {
        uint64_t words[HKI_STRETCH / sizeof(uint64_t)];
        HKI_MEMCPY(words, (const uint8_t *)bytes + first, sizeof words);
        const uint64_t any =
            words[0] | words[1] | words[2] | words[3] | words[4] | words[5] | words[6] | words[7];
        if ((any & bits * UINT64_C(0x0101010101010101)) != 0)
            break;
    }
    return first;
}

HKI_HOT uint8_t hki_classic_tag(uint64_t hash)
{
    return (uint8_t)(hash | HKI_USED);
}

#endif
