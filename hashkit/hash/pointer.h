/* A hash and an equality for object pointers of any type, by address. */
#ifndef HKI_POINTER_H
#define HKI_POINTER_H

#include "integer.h"

HKI_INLINE uint64_t hk_hash_pointer(const void *key, uint64_t seed)
{
    return (hk_hash_integer)((uintptr_t)key, seed);
}

HKI_INLINE bool hk_equal_pointer(const void *a, const void *b)
{
    return a == b;
}

HKI_HOT_PUBLIC hki_argument hki_as_address(hki_argument key)
{
    return key.type_class == HKI_CLASS_TEXT ? hki_from_address(NULL, key.text.data) : key;
}

HKI_HOT_PUBLIC uint64_t hki_hash_pointer(HKI_LEADING_TYPE(HKI_TAKES_POINTERS) key, uint64_t seed)
{
    return hki_hash_number(hki_as_address(key), seed);
}

/* What a table under hk_equal_pointer hashes with if it names nothing else. It mixes the result itself, as it
 * does a void *. */
HKI_HOT_PUBLIC uint64_t hki_address_as_hash(HKI_LEADING_TYPE(HKI_TAKES_POINTERS) key, uint64_t seed)
{
    return hki_fold(hki_as_address(key), seed);
}
#define HKI_ADDRESS_AS_HASH(key, seed) hki_address_as_hash(HKI_LEADING(HKI_TAKES_POINTERS, key), seed)

HKI_HOT_PUBLIC bool hki_equal_pointer(hki_argument a, hki_argument b)
{
    const hki_wide first = hki_as_address(a).words;
    const hki_wide second = hki_as_address(b).words;
    return ((first.low ^ second.low) | (first.high ^ second.high)) == 0;
}

/* A number given for a pointer is not cut to the width of one. */
#define hk_hash_pointer(key, ...) hki_hash_pointer(HKI_LEADING(HKI_TAKES_POINTERS, key), __VA_ARGS__)
#define hk_equal_pointer(a, ...)                               \
    hki_equal_pointer(HKI_KEY_ARGUMENT(HKI_TAKES_POINTERS, a), \
                      HKI_KEY_ARGUMENT(HKI_TAKES_POINTERS, (__VA_ARGS__)))

#endif
