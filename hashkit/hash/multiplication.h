/* The multiplication method: floor(m * frac(k A)). A double would lose the low bits of a large key, so
 * this is all in integers. */
#ifndef HKI_MULTIPLICATION_H
#define HKI_MULTIPLICATION_H

#include "argument.h"
#include "../core/status.h"

/* frac(k A) in units of 2^-64, for A = (sqrt(5) - 1) / 2. Each word of the key uses up a word of A, so it has
 * three. */
HKI_HOT_PUBLIC uint64_t hki_golden_fraction(hki_number key)
{
    const uint64_t second = UINT64_C(0xF39CC0605CEDC834);
    uint64_t fraction = key.magnitude * HKI_GOLDEN + hki_multiply(key.magnitude, second).high;
    if (key.high != 0)
        fraction += key.high * second + hki_multiply(key.high, UINT64_C(0x1082276BF3A27251)).high;
    return key.is_negative ? ~fraction : fraction;
}

HKI_HOT_PUBLIC size_t hki_multiplication(hki_number key, size_t m)
{
    return m != 0 ? hki_scale(hki_golden_fraction(key), m) : HK_NO_SLOT;
}

HKI_HOT_PUBLIC size_t hki_multiplication_step(hki_number key, size_t m)
{
    return m != 0 ? 1 + hki_scale(hki_golden_fraction(key), m - 1) : HK_NO_SLOT;
}

/* floor(m * part / whole) for part < whole, by long multiplication, so that nothing overflows. */
HKI_INLINE size_t hki_share_of(size_t m, uint64_t part, uint64_t whole)
{
    size_t quotient = 0;
    uint64_t remainder = 0;
    for (size_t bit = ~(SIZE_MAX >> 1); bit != 0; bit >>= 1) {
        const uint64_t term = (m & bit) != 0 ? part : 0;
        const uint64_t doubled = hki_add_mod(remainder, remainder, whole);
        const uint64_t sum = hki_add_mod(doubled, term, whole);
        quotient = 2 * quotient + (doubled < remainder ? 1 : 0) + (sum < doubled ? 1 : 0);
        remainder = sum;
    }
    return quotient;
}

HKI_INLINE size_t hki_multiplication_by(hki_number key, size_t m, uint64_t numerator, uint64_t denominator)
{
    if (m == 0 || denominator == 0)
        return HK_NO_SLOT;
    const uint64_t part = hki_multiply_add_mod(hki_number_mod(key, denominator), numerator, 0, denominator);
    return hki_share_of(m, part, denominator);
}

/* Each is HK_NO_SLOT if m, or the denominator, is 0. */

/* With the golden ratio, as Knuth advises. */
#define hk_multiplication(key, m) hki_multiplication(HKI_NUMBER(key), m)
/* 1 + floor((m - 1) * frac(k A)), which is never 0: a step for double hashing. */
#define hk_multiplication_step(key, m) hki_multiplication_step(HKI_NUMBER(key), m)
/* With A = numerator / denominator, exactly: 0.618 is 618, 1000. */
#define hk_multiplication_by(key, m, numerator, denominator) \
    hki_multiplication_by(HKI_NUMBER(key), m, numerator, denominator)

#endif
