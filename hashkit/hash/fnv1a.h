/* 64-bit FNV-1a (Fowler, Noll and Vo): short and widely known, but a byte at a time and easy to attack. */
#ifndef HKI_FNV1A_H
#define HKI_FNV1A_H

#include "argument.h"

HKI_INLINE uint64_t hki_fnv1a(hki_message message, uint64_t seed)
{
    uint64_t hash = UINT64_C(0xCBF29CE484222325) ^ seed;
    for (size_t i = 0; i < message.text.length; i++)
        hash = (hash ^ hki_message_bytes(&message)[i]) * UINT64_C(0x100000001B3);
    return hash;
}

/* The key is a string or a number. Seed 0 gives the published function. */
#define hk_hash_fnv1a(key, seed) hki_fnv1a(HKI_MESSAGE(key), seed)

#endif
