/* The random numbers from which a member of a family is drawn. */
#ifndef HKI_RANDOM_H
#define HKI_RANDOM_H

#include "seeds.h"

/* Two SplitMix64 streams (Steele, Lea and Flood, 2014) taken in turn. Any two consecutive numbers are a
 * bijection of the state, so a 128-bit key drawn from it loses no entropy. Its output predicts its
 * future: it is not a cryptographic generator. */
typedef struct {
    uint64_t current, waiting;
} hk_random;

HKI_INLINE hk_random hki_random_from(uint64_t seed)
{
    const hk_random source = {hki_scramble(seed), hki_scramble(seed + HKI_GOLDEN)};
    return source;
}

/* The same seed gives the same numbers on every machine. Seed 0 asks the system for 128 bits. */
HKI_INLINE hk_random hk_random_start(uint64_t seed)
{
    if (seed != 0)
        return hki_random_from(seed);
    const hki_wide secret = hki_draw_secret();
    const hk_random source = {secret.low, secret.high};
    return source;
}

HKI_INLINE uint64_t hk_random_next(hk_random *source)
{
    const uint64_t state = source->current + HKI_GOLDEN;
    source->current = source->waiting;
    source->waiting = state;
    return hki_scramble(state);
}

/* Uniform over [0, bound), with no bias. A bound of 0 stands for 2^64. */
HKI_INLINE uint64_t hk_random_below(hk_random *source, uint64_t bound)
{
    if (bound == 0)
        return hk_random_next(source);
    /* The numbers from here up fill whole multiples of the bound. */
    const uint64_t first_fair = (0 - bound) % bound;
    uint64_t number = hk_random_next(source);
    while (number < first_fair)
        number = hk_random_next(source);
    return number % bound;
}

HKI_INLINE void hki_random_fill(hk_random *source, uint64_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        words[i] = hk_random_next(source);
}

#endif
