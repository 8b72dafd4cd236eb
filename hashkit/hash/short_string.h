/* The default hash for strings. Up to 16 bytes it is our own, inline, and the same with or without xxHash. */
#ifndef HKI_SHORT_STRING_H
#define HKI_SHORT_STRING_H

#include "../core/inline_str.h"
#include "bytes.h"

/* Which bits of a hash have to be good. The top ones cost less, and need a seed that is random and odd. */
typedef enum {
    HKI_ALL_BITS,
    HKI_TOP_BITS
} hki_mixing;

/* One folded multiplication. Each factor has a secret of its own, so no fixed key makes it 0 or swaps the
 * two; the constant sees to that for a seed such as 0 too. The length changes a secret, by an amount that no
 * fixed bytes can cancel. Without the steps after the fold, some seeds would leave counters in clumps. */
HKI_HOT uint64_t hki_hash_words(hki_wide words, size_t length, uint64_t seed, hki_mixing mixing)
{
    const uint64_t secret = mixing == HKI_TOP_BITS ? seed : seed ^ UINT64_C(0x94D049BB133111EB);
    const hki_wide product = hki_multiply(words.low ^ secret, words.high ^ (secret + length) * secret);
    const uint64_t folded = product.low ^ product.high;
    if (mixing == HKI_TOP_BITS)
        return folded * seed;
    const uint64_t spread = folded * UINT64_C(0xBF58476D1CE4E5B9);
    return spread ^ spread >> 32;
}

HKI_COLD uint64_t hki_hash_long(const char *bytes, size_t length, uint64_t seed)
{
    return hk_hash_bytes(bytes, length, seed);
}

HKI_HOT hki_wide hki_short_words(hki_quarters quarters)
{
    hki_wide words;
    words.low = (uint64_t)quarters.front << 32 | quarters.second;
    words.high = (uint64_t)quarters.back << 32 | quarters.third;
    return words;
}

HKI_HOT hki_wide hki_tiny_words(uint32_t tiny)
{
    hki_wide words = {0, 0};
    words.low = tiny;
    return words;
}

HKI_HOT uint64_t hki_hash_str(hk_str key, uint64_t seed, hki_mixing mixing)
{
    hki_wide words = {0, 0};
    key.data = hki_unbounded(key.data);
    if (HKI_LIKELY(hki_is_short(key.length)))
        words = hki_short_words(hki_read_short(key.data, key.length));
    else if (hki_is_tiny(key.length))
        words = hki_tiny_words(hki_read_tiny(key.data, key.length));
    else if (key.length != 0)
        return hki_hash_long(key.data, key.length, seed);
    return hki_hash_words(words, key.length, seed, mixing);
}

HKI_COLD uint64_t hki_hash_elsewhere(hk_str key, uint64_t seed, hki_mixing mixing)
{
    return hki_hash_str(key, seed, mixing);
}

/* The words of a short hk_inline_str hold its length already. */
HKI_HOT uint64_t hki_hash_inline(hki_wide words, uint64_t seed, hki_mixing mixing)
{
    if (HKI_UNLIKELY(hki_is_elsewhere(words)))
        return hki_hash_elsewhere(hki_text_elsewhere(words), seed, mixing);
    return hki_hash_words(words, 0, seed, mixing);
}

#endif
