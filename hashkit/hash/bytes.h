/* The default hash for strings: XXH3 where the system has xxHash, else SipHash-1-3.
 *
 * The two give different values, so files that share a table must agree on HK_USE_XXHASH. */
#ifndef HKI_BYTES_H
#define HKI_BYTES_H

#include "siphash.h"

#if !defined(HK_USE_XXHASH) && __STDC_HOSTED__ && defined(__has_include)
#if __has_include(<xxhash.h>)
#define HK_USE_XXHASH 1
#endif
#endif
#ifndef HK_USE_XXHASH
#define HK_USE_XXHASH 0
#endif

#if HK_USE_XXHASH

/* Inlined, so there is nothing to link. xxHash allows this after a plain inclusion too. */
#ifdef XXH_INLINE_ALL
#include <xxhash.h>
#else
#define XXH_INLINE_ALL
#include <xxhash.h>
#undef XXH_INLINE_ALL
#endif

HKI_HOT uint64_t hk_hash_bytes(const void *bytes, size_t length, uint64_t seed)
{
    return XXH3_64bits_withSeed(bytes, length, seed);
}

#else

HKI_HOT uint64_t hk_hash_bytes(const void *bytes, size_t length, uint64_t seed)
{
    const hk_siphash member = {seed, seed * HKI_GOLDEN};
    return hk_siphash_bytes(&member, bytes, length);
}

#endif

#endif
