/* Carter and Wegman's family (1979): ((a k + b) mod p) mod m, with a not 0. Two different keys below p
 * collide with probability at most 1 / m. */
#ifndef HKI_CARTER_WEGMAN_H
#define HKI_CARTER_WEGMAN_H

#include "argument.h"
#include "mersenne_89.h"
#include "draw.h"
#include "../core/status.h"

/* p is 2^89 - 1. Under any p below 2^64, the keys k and k + p would always collide. */
typedef struct {
    hk_uint89 a, b;
} hk_carter_wegman;

HKI_INLINE void hk_carter_wegman_draw(hk_carter_wegman *member, hk_random *source)
{
    member->a = hki_random_89(source, 1);
    member->b = hki_random_89(source, 0);
}

/* The formula with m = 2^64. */
HKI_INLINE uint64_t hk_carter_wegman_hash(const hk_carter_wegman *member, uint64_t key)
{
    return hki_multiply_add_89(member->a, key, member->b).low;
}

HKI_EXTEND_FAMILY(carter_wegman)
#define hk_carter_wegman_hash(...) HKI_FAMILY_HASH(carter_wegman, __VA_ARGS__)

/* a and b for the caller's own p. Both are 0, which is no member, if p is not prime. */
HKI_INLINE hk_draw hk_carter_wegman_draw_mod(hk_random *source, uint64_t p)
{
    const hk_draw none = {0, 0};
    return hk_is_prime(p) ? hki_random_draw(source, p) : none;
}

HKI_INLINE size_t hki_carter_wegman_slot(hki_number key, size_t m, uint64_t a, uint64_t b, uint64_t p)
{
    if (m == 0 || p == 0 || !hk_is_prime(p) || a % p == 0)
        return HK_NO_SLOT;
    return (size_t)(hki_multiply_add_mod(a, hki_number_mod(key, p), b, p) % m);
}

/* The formula as on paper. HK_NO_SLOT if m is 0, p is not prime, or a is 0 modulo p. */
#define hk_carter_wegman_slot(key, m, a, b, p) hki_carter_wegman_slot(HKI_NUMBER(key), m, a, b, p)

#endif
