/* Wide and modular arithmetic, against long arithmetic on bytes. */
#include "hashkit.h"
#include "support/harness.h"

enum {
    DIGITS = 24
};

typedef struct {
    uint8_t digits[DIGITS]; /* lowest first */
} big;

static big big_of(uint64_t low, uint64_t high)
{
    big number = {{0}};
    for (unsigned i = 0; i < 8; i++) {
        number.digits[i] = (uint8_t)(low >> 8 * i);
        number.digits[8 + i] = (uint8_t)(high >> 8 * i);
    }
    return number;
}

static big big_multiply_add(big a, big b, big c)
{
    uint32_t carry = 0;
    for (size_t place = 0; place < DIGITS; place++, carry >>= 8) {
        carry += c.digits[place];
        for (size_t i = 0; i <= place; i++)
            carry += (uint32_t)a.digits[i] * b.digits[place - i];
        c.digits[place] = (uint8_t)carry;
    }
    return c;
}

static big big_mod(big number, big modulus)
{
    big rest = {{0}};
    for (size_t bit = (size_t)8 * DIGITS; bit-- > 0;) {
        big less;
        int carry = number.digits[bit / 8] >> bit % 8 & 1;
        int borrow = 0;
        for (size_t i = 0; i < DIGITS; i++, carry >>= 8) {
            carry += 2 * rest.digits[i];
            rest.digits[i] = (uint8_t)carry;
            less.digits[i] = (uint8_t)(rest.digits[i] - modulus.digits[i] - borrow);
            borrow = rest.digits[i] < modulus.digits[i] + borrow;
        }
        rest = borrow == 0 ? less : rest;
    }
    return rest;
}

static bool big_is(big number, uint64_t low, uint64_t high)
{
    const big expected = big_of(low, high);
    return memcmp(&number, &expected, sizeof number) == 0;
}

static big reference(uint64_t a, uint64_t b, uint64_t c, uint64_t modulus)
{
    return big_mod(big_multiply_add(big_of(a, 0), big_of(b, 0), big_of(c, 0)), big_of(modulus, 0));
}

static const uint64_t extremes[] = {0,
                                    1,
                                    2,
                                    UINT32_MAX,
                                    (uint64_t)1 << 32,
                                    HKI_GOLDEN,
                                    INT64_MAX,
                                    UINT64_MAX,
                                    UINT64_MAX - 1,
                                    (uint64_t)1 << 63,
                                    HKI_MERSENNE_61,
                                    HKI_MERSENNE_61 - 1};

#define EACH_EXTREME(name) \
    for (const uint64_t *name = extremes; name < extremes + COUNT_OF(extremes); name++) /* NOLINT */

TEST(arithmetic, both_wide_products_are_exact)
{
    EACH_EXTREME(a) {
        EACH_EXTREME(b) {
            const big product = big_multiply_add(big_of(*a, 0), big_of(*b, 0), big_of(0, 0));
            CHECK(big_is(product, hki_multiply(*a, *b).low, hki_multiply(*a, *b).high));
            CHECK(big_is(product, hki_multiply_by_halves(*a, *b).low, hki_multiply_by_halves(*a, *b).high));
        }
    }
}

TEST(arithmetic, both_remainders_are_exact)
{
    EACH_EXTREME(a) {
        EACH_EXTREME(b) {
            for (const uint64_t *m = extremes + 1; m < extremes + COUNT_OF(extremes); m++) {
                const hki_wide number = {*a, *b};
                CHECK(big_is(big_mod(big_of(*a, *b), big_of(*m, 0)), hki_remainder_by_bits(number, *m), 0));
                CHECK(big_is(reference(*a, *b, ~*m, *m), hki_multiply_add_mod(*a, *b, ~*m, *m), 0));
            }
        }
    }
}

TEST(arithmetic, modulo_2_61_minus_1)
{
    EACH_EXTREME(a) {
        CHECK_EQ(hki_mod_mersenne(*a), *a % HKI_MERSENNE_61);
        EACH_EXTREME(b) {
            const uint64_t x = *a & HKI_MERSENNE_61;
            const uint64_t y = *b & HKI_MERSENNE_61;
            CHECK(big_is(reference(x, y, x, HKI_MERSENNE_61), hki_multiply_add_mersenne(x, y, x), 0));
        }
    }
}

static void check_89(hk_uint89 a, uint64_t k, hk_uint89 b)
{
    const big whole = big_multiply_add(big_of(a.low, a.high), big_of(k, 0), big_of(b.low, b.high));
    const hk_uint89 result = hki_multiply_add_89(a, k, b);
    CHECK(big_is(big_mod(whole, big_of(UINT64_MAX, HKI_HIGH_25)), result.low, result.high));
}

TEST(arithmetic, modulo_2_89_minus_1)
{
    const hk_uint89 edges[] = {
        {0, 0}, {1, 0}, {UINT64_MAX, 0}, {0, HKI_HIGH_25}, {UINT64_MAX - 1, HKI_HIGH_25}};
    for (size_t i = 0; i < COUNT_OF(edges) * COUNT_OF(edges); i++)
        EACH_EXTREME(k)
            check_89(edges[i / COUNT_OF(edges)], *k, edges[i % COUNT_OF(edges)]);
    hk_random source = hk_random_start(1);
    for (int i = 0; i < 300; i++) {
        const hk_uint89 a = hki_random_89(&source, 0);
        const hk_uint89 b = hki_random_89(&source, 0);
        check_89(a, hk_random_next(&source), b);
    }
}

TEST(arithmetic, horner_is_exact_for_any_radix_and_modulus)
{
    const uint8_t bytes[] = {0xFF, 0x80};
    EACH_EXTREME(radix) {
        for (const uint64_t *m = extremes + 1; m < extremes + COUNT_OF(extremes); m++)
            CHECK(big_is(reference(0xFF, *radix, 0x80, *m), hk_horner(bytes, 2, *radix, *m), 0));
    }
}

TEST(primes, agree_with_trial_division)
{
    for (uint32_t number = 0; number < 20000; number++) {
        bool is_prime = number >= 2;
        for (uint32_t divisor = 2; divisor * divisor <= number; divisor++)
            is_prime &= number % divisor != 0;
        CHECK_EQ(hk_is_prime(number), is_prime);
    }
}

TEST(primes, strong_pseudoprimes_are_composite)
{
    CHECK(!hk_is_prime((uint64_t)151 * 751 * 28351));
    CHECK(!hk_is_prime((uint64_t)10670053 * 32010157));
    CHECK(!hk_is_prime((uint64_t)149491 * 747451 * 34233211));
}

TEST(primes, next_prime_up_to_the_last)
{
    CHECK_EQ(hk_next_prime(0), 2);
    CHECK_EQ(hk_next_prime(23), 23);
    CHECK_EQ(hk_next_prime(24), 29);
    CHECK_EQ(hk_next_prime((uint64_t)1 << 32), ((uint64_t)1 << 32) + 15);
    CHECK_EQ(hk_next_prime(UINT64_MAX - 81), UINT64_MAX - 58);
    CHECK_EQ(hk_next_prime(UINT64_MAX - 57), 0);
}

TEST(random, a_seed_repeats_and_zero_does_not)
{
    hk_random sources[4];
    for (size_t i = 0; i < 4; i++)
        sources[i] = hk_random_start(i < 2 ? 7 : 0);
    CHECK_EQ(hk_random_next(&sources[0]), hk_random_below(&sources[1], 0));
    CHECK(hk_random_next(&sources[2]) != hk_random_next(&sources[3]));
}

/* A bare remainder would put half of the draws in the first third. */
TEST(random, a_bound_brings_no_bias)
{
    hk_random source = hk_random_start(3);
    unsigned in_first_third = 0;
    for (int i = 0; i < 9000; i++)
        in_first_third += hk_random_below(&source, (uint64_t)3 << 62) < (uint64_t)1 << 62;
    CHECK(in_first_third > 2800 && in_first_third < 3200);
}
