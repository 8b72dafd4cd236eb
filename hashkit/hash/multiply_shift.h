/* Multiply-shift (Dietzfelbinger, Hagerup, Katajainen and Penttonen, 1997): the top bits of a k mod 2^64,
 * for a random odd a. Two keys collide in m = 2^bits slots with probability at most 2 / m. */
#ifndef HKI_MULTIPLY_SHIFT_H
#define HKI_MULTIPLY_SHIFT_H

#include "argument.h"
#include "random.h"
#include "../core/status.h"
#include "integer.h"

typedef struct {
    uint64_t a;
} hk_multiply_shift;

HKI_INLINE void hk_multiply_shift_draw(hk_multiply_shift *member, hk_random *source)
{
    member->a = hk_random_next(source) | 1;
}

/* Only the top bits are good. */
HKI_INLINE uint64_t hk_multiply_shift_hash(const hk_multiply_shift *member, uint64_t key)
{
    return member->a * key;
}

HKI_EXTEND_FAMILY(multiply_shift)
#define hk_multiply_shift_hash(...) HKI_FAMILY_HASH(multiply_shift, __VA_ARGS__)

/* HK_NO_SLOT unless a is odd and m is a power of two. */
HKI_INLINE size_t hk_multiply_shift_slot(uint64_t key, size_t m, uint64_t a)
{
    return (a & 1) != 0 && hki_is_power_of_two(m) ? hki_scale(a * key, m) : HK_NO_SLOT;
}

/* Modulo 2^64 the formula would see only the low word of a longer key. */
HKI_HOT_PUBLIC size_t hki_multiply_shift_slot(HKI_LEADING_TYPE(HKI_TAKES_NUMBERS) key, size_t m, uint64_t a)
{
    if (key.type_class != HKI_CLASS_DOUBLE)
        return hk_multiply_shift_slot(hki_fold(key, a), m, a);
    const hki_number number = hki_to_number(key);
    return hk_multiply_shift_slot(number.is_negative ? 0 - number.magnitude : number.magnitude, m, a);
}

#define hk_multiply_shift_slot(key, ...) \
    hki_multiply_shift_slot(HKI_LEADING(HKI_TAKES_NUMBERS, key), __VA_ARGS__)

#endif
