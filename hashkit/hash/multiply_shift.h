/* Multiply-shift (Dietzfelbinger, Hagerup, Katajainen and Penttonen, 1997): the top bits of a k mod 2^64,
 * for a random odd a. Two keys collide in m = 2^bits slots with probability at most 2 / m. */
#ifndef HKI_MULTIPLY_SHIFT_H
#define HKI_MULTIPLY_SHIFT_H

#include "../core/random.h"
#include "../core/status.h"

typedef struct {
    uint64_t a;
} hk_multiply_shift;

HKI_INLINE void hk_multiply_shift_draw(hk_multiply_shift *member, hk_random *source)
{
    member->a = hk_random_next(source) | 1;
}

/* Only the top bits are good. */
HKI_HOT uint64_t hk_multiply_shift_hash(const hk_multiply_shift *member, uint64_t key)
{
    return member->a * key;
}

/* HK_NO_SLOT unless a is odd and m is a power of two. */
HKI_HOT size_t hk_multiply_shift_slot(uint64_t key, size_t m, uint64_t a)
{
    return (a & 1) != 0 && hki_is_power_of_two(m) ? hki_scale(a * key, m) : HK_NO_SLOT;
}

#endif
