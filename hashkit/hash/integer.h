/* The default hash for integers, which is also how a table mixes a user's hash. */
#ifndef HKI_INTEGER_H
#define HKI_INTEGER_H

#include "../core/arithmetic.h"

/* Good in its top bits, from which tables take a position. One multiplication is not enough: under some
 * seeds it leaves keys such as i << 16 in clumps. The second costs a single instruction. */
HKI_HOT uint64_t hki_spread(uint64_t word, uint64_t seed)
{
    const hki_wide product = hki_multiply(word ^ seed, HKI_GOLDEN);
    return (product.low ^ product.high) * UINT64_C(0xBF58476D1CE4E5B9);
}

/* Good in all its bits. */
HKI_HOT uint64_t hk_hash_integer(uint64_t key, uint64_t seed)
{
    const uint64_t spread = hki_spread(key, seed);
    return spread ^ spread >> 32;
}

#endif
