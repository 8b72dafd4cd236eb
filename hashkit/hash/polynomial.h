/* Random polynomials of degree k - 1 modulo a prime (Wegman and Carter, 1981): any k different keys get
 * independent values. Linear probing needs k = 5 for constant expected time (Pagh, Pagh and Ruzic, 2007). */
#ifndef HKI_POLYNOMIAL_H
#define HKI_POLYNOMIAL_H

#include "argument.h"
#include "mersenne_89.h"
#include "../core/status.h"

enum {
    HKI_MAX_INDEPENDENCE = 16
};

/* The prime is 2^89 - 1. a[i] goes with the i-th power of the key. */
typedef struct {
    size_t k;
    hk_uint89 a[HKI_MAX_INDEPENDENCE];
} hk_polynomial;

/* HK_INVALID, and the member is left alone, unless k is 1 to 16. */
HKI_INLINE hk_status hk_polynomial_draw_k(hk_polynomial *member, hk_random *source, size_t k)
{
    if (k == 0 || k > HKI_MAX_INDEPENDENCE)
        return HK_INVALID;
    member->k = k;
    for (size_t i = 0; i < k; i++)
        member->a[i] = hki_random_89(source, 0);
    return HK_OK;
}

HKI_INLINE void hk_polynomial_draw(hk_polynomial *member, hk_random *source)
{
    (void)hk_polynomial_draw_k(member, source, 5);
}

HKI_INLINE uint64_t hk_polynomial_hash(const hk_polynomial *member, uint64_t key)
{
    hk_uint89 value = {0, 0};
    for (size_t i = hki_smaller(member->k, HKI_MAX_INDEPENDENCE); i-- > 0;)
        value = hki_multiply_add_89(value, key, member->a[i]);
    return value.low;
}

HKI_EXTEND_FAMILY(polynomial)
#define hk_polynomial_hash(...) HKI_FAMILY_HASH(polynomial, __VA_ARGS__)

HKI_INLINE size_t hki_polynomial_slot(hki_number key, size_t m, const uint64_t *a, size_t k, uint64_t p)
{
    if (m == 0 || k == 0 || p == 0 || !hk_is_prime(p))
        return HK_NO_SLOT;
    uint64_t value = 0;
    while (k-- > 0)
        value = hki_multiply_add_mod(value, hki_number_mod(key, p), a[k], p);
    return (size_t)(value % m);
}

/* ((a[0] + a[1] key + ... + a[k - 1] key^(k - 1)) mod p) mod m. HK_NO_SLOT if m or k is 0, or p is not prime.
 */
#define hk_polynomial_slot(key, m, a, k, p) hki_polynomial_slot(HKI_NUMBER(key), m, a, k, p)

#endif
