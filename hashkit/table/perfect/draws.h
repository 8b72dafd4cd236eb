/* The functions of a perfect table, ((a * k + b) mod p) mod m, and the buckets that choose among them. */
#ifndef HKI_PERFECT_DRAWS_H
#define HKI_PERFECT_DRAWS_H

#include "../../hash/draw.h"

typedef struct {
    uint32_t first; /* its first slot */
    uint16_t keys;  /* it has the square of this many slots */
    uint16_t draw;
} hki_bucket;

enum {
    /* An attempt succeeds at least half of the time, so this many do not all fail by chance. */
    HKI_RANDOM_DRAWS = 64,
    HKI_MAX_GIVEN_DRAWS = UINT16_MAX - HKI_RANDOM_DRAWS
};

/* A prime of 0 stands for 2^61 - 1. `k` is already below the prime. */
HKI_HOT size_t hki_apply_draw(hk_draw draw, uint64_t prime, uint64_t k, size_t m)
{
    const uint64_t value = HKI_LIKELY(prime == 0) ? hki_multiply_add_mersenne(draw.a, k, draw.b)
                                                  : hki_multiply_add_mod(draw.a, k, draw.b, prime);
    return (size_t)(value % m);
}

HKI_INLINE bool hki_build_options_are_valid(const hk_build_options *options)
{
    const uint64_t p = options->prime != 0 ? options->prime : HKI_MERSENNE_61;
    if (options->prime != 0 && !hk_is_prime(p))
        return false;
    if (options->draw_count > HKI_MAX_GIVEN_DRAWS || (options->draw_count != 0 && options->draws == NULL))
        return false;
    for (size_t i = 0; i < options->draw_count; i++)
        if (options->draws[i].a == 0 || options->draws[i].a >= p || options->draws[i].b >= p)
            return false;
    return true;
}

#endif
