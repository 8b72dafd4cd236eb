/* Horner's rule: a string read as a number, its first byte the highest digit. */
#ifndef HKI_HORNER_H
#define HKI_HORNER_H

#include "argument.h"
#include "random.h"

/* Exact for every radix and modulus. A modulus of 0 gives UINT64_MAX, which no other does. */
HKI_INLINE uint64_t hk_horner(const void *bytes, size_t length, uint64_t radix, uint64_t modulus)
{
    if (modulus == 0)
        return UINT64_MAX;
    uint64_t value = 0;
    for (size_t i = 0; i < length; i++)
        value = hki_multiply_add_mod(value, radix, ((const uint8_t *)bytes)[i], modulus);
    return value;
}

/* A random radix modulo the prime 2^61 - 1. Two strings of at most n bytes collide with probability at most
 * n / (2^61 - 1). Modulo 2^64 there would be pairs, the Thue-Morse strings, that collide for every radix. */
typedef struct {
    uint64_t radix;
} hk_horner_family;

HKI_INLINE void hk_horner_family_draw(hk_horner_family *member, hk_random *source)
{
    member->radix = hk_random_below(source, HKI_MERSENNE_61);
}

/* A digit 1 goes in front, so that leading zero bytes count. */
HKI_INLINE uint64_t hki_horner_message(const hk_horner_family *member, hki_message message)
{
    const uint64_t radix = hki_mod_mersenne(member->radix);
    uint64_t value = 1;
    for (size_t i = 0; i < message.text.length; i++)
        value = hki_multiply_add_mersenne(value, radix, hki_message_bytes(&message)[i]);
    return value;
}

/* The key is a string or a number. */
#define hk_horner_family_hash(member, key) hki_horner_message(member, HKI_MESSAGE(key))
#define HKI_HASHES_STR_hk_horner_family 1

#endif
