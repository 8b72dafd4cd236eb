/* A function ((a k + b) mod p) mod m, as its a and b. */
#ifndef HKI_DRAW_H
#define HKI_DRAW_H

#include "../core/modular.h"
#include "random.h"

typedef struct {
    uint64_t a, b;
} hk_draw;

/* For m_build_with. Zero always means the default. */
typedef struct {
    uint64_t prime;       /* p; if given, integer keys are used as they are, with no hashing first */
    const hk_draw *draws; /* used in order, one for each attempt; random ones follow when they run out */
    size_t draw_count;
    size_t *duplicate; /* on HK_DUPLICATE, receives the index of an entry that repeats an earlier key */
} hk_build_options;

/* A prime of 0 stands for 2^61 - 1. */
HKI_INLINE hk_draw hki_random_draw(hk_random *source, uint64_t prime)
{
    const uint64_t p = prime != 0 ? prime : HKI_MERSENNE_61;
    hk_draw draw;
    draw.a = 1 + hk_random_below(source, p - 1);
    draw.b = hk_random_below(source, p);
    return draw;
}

#endif
