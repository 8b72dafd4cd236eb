/* Thorup and Zhang's tabulation (2012): for a key in two parts x and y, A[x] ^ B[y] ^ C[x + y] is
 * 5-independent if A, B and C are.
 *
 * Tables for the halves of a 64-bit key would be too large. So A, B and C are themselves made this way, and
 * so are their parts, which leaves nine triples of small tables. */
#ifndef HKI_THORUP_ZHANG_H
#define HKI_THORUP_ZHANG_H

#include "argument.h"
#include "random.h"

/* For a number below 3 * 2^16, the most that two rounds of sums can give. x is its lowest byte. */
typedef struct {
    uint64_t a[256], b[768], c[1024];
} hki_triple;

typedef struct {
    hki_triple triples[3][3];
} hk_thorup_zhang;

HKI_INLINE void hk_thorup_zhang_draw(hk_thorup_zhang *member, hk_random *source)
{
    for (size_t i = 0; i < 9; i++) {
        hki_triple *const triple = &member->triples[i / 3][i % 3];
        hki_random_fill(source, triple->a, sizeof triple->a / sizeof(uint64_t));
        hki_random_fill(source, triple->b, sizeof triple->b / sizeof(uint64_t));
        hki_random_fill(source, triple->c, sizeof triple->c / sizeof(uint64_t));
    }
}

HKI_HOT uint64_t hki_thorup_zhang_16(const hki_triple *triple, uint64_t number)
{
    const uint64_t x = number & 0xFF;
    const uint64_t y = number >> 8;
    return triple->a[x] ^ triple->b[y] ^ triple->c[x + y];
}

HKI_HOT uint64_t hki_thorup_zhang_32(const hki_triple parts[3], uint64_t number)
{
    const uint64_t x = number & UINT16_MAX;
    const uint64_t y = number >> 16;
    return hki_thorup_zhang_16(&parts[0], x) ^ hki_thorup_zhang_16(&parts[1], y) ^
           hki_thorup_zhang_16(&parts[2], x + y);
}

HKI_INLINE uint64_t hk_thorup_zhang_hash(const hk_thorup_zhang *member, uint64_t key)
{
    const uint64_t x = key & UINT32_MAX;
    const uint64_t y = key >> 32;
    return hki_thorup_zhang_32(member->triples[0], x) ^ hki_thorup_zhang_32(member->triples[1], y) ^
           hki_thorup_zhang_32(member->triples[2], x + y);
}

HKI_EXTEND_FAMILY(thorup_zhang)
#define hk_thorup_zhang_hash(...) HKI_FAMILY_HASH(thorup_zhang, __VA_ARGS__)

#endif
