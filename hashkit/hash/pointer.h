/* A hash and an equality for object pointers of any type, by address. */
#ifndef HKI_POINTER_H
#define HKI_POINTER_H

#include "integer.h"

HKI_HOT uint64_t hk_hash_pointer(const void *key, uint64_t seed)
{
    return hk_hash_integer((uintptr_t)key, seed);
}

HKI_HOT bool hk_equal_pointer(const void *a, const void *b)
{
    return a == b;
}

#endif
