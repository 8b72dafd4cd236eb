/* Carter and Wegman's family for tuples: (a0 + a1 x1 + ... + ad xd) mod p. Two different tuples of the same
 * length, with components below p, get independent and uniform values. */
#ifndef HKI_VECTOR_H
#define HKI_VECTOR_H

#include "../core/modular.h"
#include "random.h"
#include "../core/status.h"

/* p is 2^61 - 1, so each component counts as its two halves. The coefficients follow from the seed, which
 * lets a tuple have any length. */
HKI_INLINE uint64_t hk_hash_vector(const uint64_t *components, size_t count, uint64_t seed)
{
    hk_random source = hki_random_from(seed);
    uint64_t sum = hk_random_below(&source, HKI_MERSENNE_61);
    for (size_t i = 0; i < count; i++) {
        sum = hki_multiply_add_mersenne(hk_random_below(&source, HKI_MERSENNE_61), components[i] >> 32, sum);
        sum = hki_multiply_add_mersenne(hk_random_below(&source, HKI_MERSENNE_61), components[i] & UINT32_MAX,
                                        sum);
    }
    return sum;
}

/* The formula as on paper, then mod m. `a` has count + 1 coefficients. HK_NO_SLOT if m is 0 or p is not
 * prime. */
HKI_INLINE size_t hk_vector_slot(const uint64_t *components, size_t count, size_t m, const uint64_t *a,
                                 uint64_t p)
{
    if (m == 0 || p == 0 || !hk_is_prime(p))
        return HK_NO_SLOT;
    uint64_t sum = a[0] % p;
    for (size_t i = 0; i < count; i++)
        sum = hki_multiply_add_mod(a[i + 1], components[i], sum, p);
    return (size_t)(sum % m);
}

#endif
