/* Arithmetic modulo the prime 2^89 - 1, the smallest of Mersenne's form above every 64-bit key. */
#ifndef HKI_MERSENNE_89_H
#define HKI_MERSENNE_89_H

#include "random.h"

/* A number below the prime: `high` has 25 bits. */
typedef struct {
    uint64_t low, high;
} hk_uint89;

#define HKI_HIGH_25 ((UINT64_C(1) << 25) - 1)

HKI_HOT hk_uint89 hki_add_word(hk_uint89 sum, uint64_t word)
{
    sum.low += word;
    sum.high += sum.low < word ? 1 : 0;
    return sum;
}

/* (a * k + b) mod (2^89 - 1). 2^89 is 1 there, so the bits from 89 up are added to those below. */
HKI_HOT hk_uint89 hki_multiply_add_89(hk_uint89 a, uint64_t k, hk_uint89 b)
{
    const hki_wide lower = hki_multiply(a.low, k);
    const hki_wide upper = hki_multiply(a.high, k);
    const uint64_t middle = lower.high + upper.low;
    const uint64_t top = upper.high + (middle < upper.low ? 1 : 0);

    hk_uint89 sum = {lower.low, (middle & HKI_HIGH_25) + b.high};
    sum = hki_add_word(hki_add_word(sum, b.low), top << 39 | middle >> 25);
    const uint64_t excess = sum.high >> 25;
    sum.high &= HKI_HIGH_25;
    sum = hki_add_word(sum, excess);

    hk_uint89 reduced = hki_add_word(sum, 1);
    if (HKI_LIKELY(reduced.high <= HKI_HIGH_25))
        return sum;
    reduced.high = 0;
    return reduced;
}

/* Uniform over [lowest, 2^89 - 1), by rejection. */
HKI_INLINE hk_uint89 hki_random_89(hk_random *source, uint64_t lowest)
{
    for (;;) {
        hk_uint89 number;
        number.low = hk_random_next(source);
        number.high = hk_random_next(source) & HKI_HIGH_25;
        if (hki_add_word(number, 1).high <= HKI_HIGH_25 && (number.high != 0 || number.low >= lowest))
            return number;
    }
}

#endif
