/* A hash and an equality for strings that ignore the case of A to Z, whatever the locale. */
#ifndef HKI_CASELESS_H
#define HKI_CASELESS_H

#include "argument.h"
#include "bytes.h"

/* A number is a letter only as a whole: its other bytes are not text. */
HKI_HOT_PUBLIC uint8_t hki_lower_case(const hki_message *message, size_t index)
{
    static const uint8_t zeros[sizeof message->digits - 1] = {0};
    const uint8_t byte = hki_message_bytes(message)[index];
    if (message->is_number && HKI_MEMCMP(message->digits + 1, zeros, sizeof zeros) != 0)
        return byte;
    return (uint8_t)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}

/* The default hash of the lower-case text, a piece at a time, each under the hash of those before. */
HKI_INLINE uint64_t hki_hash_caseless(hki_message message, uint64_t seed)
{
    uint8_t piece[128];
    size_t done = 0;
    do {
        const size_t length = hki_smaller(message.text.length - done, sizeof piece);
        piece[0] = 0;
        for (size_t i = 0; i < length; i++)
            piece[i] = hki_lower_case(&message, done++);
        seed = hk_hash_bytes(piece, length, seed);
    } while (done < message.text.length);
    return seed;
}

HKI_INLINE bool hki_equal_caseless(hki_message a, hki_message b)
{
    if (a.text.length != b.text.length)
        return false;
    for (size_t i = 0; i < a.text.length; i++)
        if (hki_lower_case(&a, i) != hki_lower_case(&b, i))
            return false;
    return true;
}

/* The keys are strings of any type. The equality brings the hash to a table that names none. */
#define hk_hash_caseless(key, seed) hki_hash_caseless(HKI_MESSAGE(key), seed)
#define hk_equal_caseless(a, b) hki_equal_caseless(HKI_MESSAGE(a), HKI_MESSAGE(b))

/* Tells whether HK_EQUAL is a call of one of our functions, while that is defined as HKI_FOUND(n). Unlike
 * pasting, counting commas is safe whatever HK_EQUAL holds. */
#define HKI_FOUND(answer) ~, ~, ~, ~, ~, ~, ~, answer,
#define HKI_EIGHTH(a, b, c, d, e, f, g, eighth, ...) eighth
#define HKI_WHICH(...) HKI_EXPAND(HKI_EIGHTH(__VA_ARGS__, 0, 0, 0, 0, 0, 0, 0, ~))

#endif
