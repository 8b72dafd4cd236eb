/* Exact arithmetic modulo any 64-bit number, and primes. */
#ifndef HKI_MODULAR_H
#define HKI_MODULAR_H

#include "arithmetic.h"

#define HKI_MERSENNE_61 ((UINT64_C(1) << 61) - 1)

/* Both terms are already below the modulus. */
HKI_HOT uint64_t hki_add_mod(uint64_t a, uint64_t b, uint64_t modulus)
{
    return a >= modulus - b ? a - (modulus - b) : a + b;
}

/* Binary long division, for compilers with no 128-bit remainder. */
HKI_INLINE uint64_t hki_remainder_by_bits(hki_wide number, uint64_t modulus)
{
    if (number.high == 0 || modulus == 1)
        return number.low % modulus;
    uint64_t remainder = number.high % modulus;
    for (unsigned bit = 64; bit-- > 0;)
        remainder = hki_add_mod(hki_add_mod(remainder, remainder, modulus), number.low >> bit & 1, modulus);
    return remainder;
}

#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
HKI_INLINE uint64_t hki_remainder(hki_wide number, uint64_t modulus)
{
    return (uint64_t)(((hki_uint128)number.high << 64 | number.low) % modulus);
}
#else
#define hki_remainder hki_remainder_by_bits
#endif

/* (a * b + c) mod `modulus`, for any a, b and c. The modulus is not 0. */
HKI_INLINE uint64_t hki_multiply_add_mod(uint64_t a, uint64_t b, uint64_t c, uint64_t modulus)
{
    hki_wide sum = hki_multiply(a, b);
    sum.low += c;
    sum.high += sum.low < c ? 1 : 0;
    return hki_remainder(sum, modulus);
}

/* 2^61 is 1 modulo 2^61 - 1, so the high bits are added to the low ones and nothing is divided. */
HKI_HOT uint64_t hki_mod_mersenne(uint64_t number)
{
    const uint64_t sum = (number & HKI_MERSENNE_61) + (number >> 61);
    return sum >= HKI_MERSENNE_61 ? sum - HKI_MERSENNE_61 : sum;
}

/* (a * b + c) mod (2^61 - 1), for a, b and c below 2^61. */
HKI_HOT uint64_t hki_multiply_add_mersenne(uint64_t a, uint64_t b, uint64_t c)
{
    const hki_wide product = hki_multiply(a, b);
    return hki_mod_mersenne((product.low & HKI_MERSENNE_61) + (product.high << 3 | product.low >> 61) + c);
}

HKI_INLINE uint64_t hki_power_mod(uint64_t base, uint64_t exponent, uint64_t modulus)
{
    uint64_t power = 1;
    for (; exponent != 0; exponent >>= 1) {
        if ((exponent & 1) != 0)
            power = hki_multiply_add_mod(power, base, 0, modulus);
        base = hki_multiply_add_mod(base, base, 0, modulus);
    }
    return power;
}

/* One round of Miller and Rabin's test on an odd number. */
HKI_INLINE bool hki_proves_composite(uint64_t witness, uint64_t number)
{
    uint64_t exponent = number - 1;
    while ((exponent & 1) == 0)
        exponent >>= 1;
    uint64_t power = hki_power_mod(witness, exponent, number);
    if (power == 1)
        return false;
    for (; exponent != number - 1; exponent <<= 1) {
        if (power == number - 1)
            return false;
        power = hki_multiply_add_mod(power, power, 0, number);
    }
    return true;
}

/* Exact: no composite below 2^64 passes for the first twelve primes (Sorenson and Webster, 2017). */
HKI_INLINE bool hk_is_prime(uint64_t number)
{
    static const uint8_t witnesses[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    if (number < 2)
        return false;
    for (size_t i = 0; i < sizeof witnesses; i++)
        if (number % witnesses[i] == 0)
            return number == witnesses[i];
    if (number < (uint64_t)41 * 41)
        return true;
    for (size_t i = 0; i < sizeof witnesses; i++)
        if (hki_proves_composite(witnesses[i], number))
            return false;
    return true;
}

/* The smallest prime that is at least `number`, or 0 if it would not fit in 64 bits. */
HKI_INLINE uint64_t hk_next_prime(uint64_t number)
{
    for (; number != UINT64_MAX; number++)
        if (hk_is_prime(number))
            return number;
    return 0;
}

/* A prime number of slots, from 11 up, or SIZE_MAX for a size that no table can have. */
HKI_INLINE size_t hki_prime_size(size_t slots)
{
    return slots > SIZE_MAX / 2 ? SIZE_MAX : (size_t)hk_next_prime(hki_larger(slots, 11));
}

/* Whether a coefficient is an integer that fits 32 bits. */
HKI_HOT bool hki_is_whole(double number)
{
    return number > INT32_MIN && number <= INT32_MAX && !((double)(int32_t)number < number) &&
           !((double)(int32_t)number > number);
}

/* A coefficient, which may be negative, as a number in [0, modulus). One that is not whole gives 0. */
HKI_HOT size_t hki_residue(double number, size_t modulus)
{
    HKI_ASSUME(modulus != 0);
    const size_t magnitude = hki_is_whole(number) ? (size_t)(number < 0 ? -number : number) : 0;
    const size_t remainder = magnitude < modulus ? magnitude : magnitude % modulus;
    return number < 0 && remainder != 0 ? modulus - remainder : remainder;
}

#endif
