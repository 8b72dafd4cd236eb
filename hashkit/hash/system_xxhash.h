/* Settles HK_USE_XXHASH, and includes the system's xxHash inline, so that there is nothing to link. */
#ifndef HKI_SYSTEM_XXHASH_H
#define HKI_SYSTEM_XXHASH_H

#include "../core/platform.h"

#ifdef XXH_VERSION_NUMBER
#define HKI_USER_INCLUDED_XXHASH
#endif

/* Plainly at first, to learn the version: inline, an old one needs files that are not installed. XXH3's
 * values are fixed from 0.8.0 on, so only those are chosen unasked. */
#ifdef HK_USE_XXHASH
#if HK_USE_XXHASH
#include <xxhash.h>
#endif
#elif __STDC_HOSTED__ && defined(__has_include)
#if __has_include(<xxhash.h>)
#include <xxhash.h>
#if defined(XXH_VERSION_NUMBER) && XXH_VERSION_NUMBER >= 800
#define HK_USE_XXHASH 1
#endif
#endif
#endif

#ifndef HK_USE_XXHASH
#define HK_USE_XXHASH 0
#elif HK_USE_XXHASH && (!defined(XXH_VERSION_NUMBER) || XXH_VERSION_NUMBER < 703)
#error "hashkit: HK_USE_XXHASH needs xxHash 0.7.3 or later; define it as 0, or not at all"
#undef HK_USE_XXHASH
#define HK_USE_XXHASH 0
#endif

#if HK_USE_XXHASH && !defined(XXH_INLINE_ALL) && !defined(XXH_PRIVATE_API) && !defined(XXH_IMPLEMENTATION)

#if defined(HKI_USER_INCLUDED_XXHASH) && !defined(XXH128_hash_t)
#define HKI_KEEPS_XXH128
typedef XXH128_hash_t hki_xxh128;
#endif

/* Its own form would bring in <assert.h>, and so take that name from the program. */
#ifndef XXH_STATIC_ASSERT
#define XXH_STATIC_ASSERT(condition) ((void)sizeof(char[(condition) ? 1 : -1]))
#endif

/* Where it sees AVX2 it includes <immintrin.h>, which takes several times as long to compile as a table, for
 * the sake of keys of over 240 bytes. So it sees only SSE2, unless the program has a use of its own for it.
 */
#if HKI_GNU && defined(__AVX2__) && !defined(XXH_VECTOR) && !defined(HKI_USER_INCLUDED_XXHASH)
#include <emmintrin.h>
#define HKI_HIDES_AVX2
#pragma push_macro("__AVX2__")
#pragma push_macro("__AVX512F__")
#undef __AVX2__
#undef __AVX512F__
#endif

/* Unoptimised, GCC would emit all of its static functions, used or not. */
#if HKI_GNU && !defined(__clang__) && !defined(__OPTIMIZE__) && !defined(__cplusplus)
#define HKI_OPTIMISES_XXHASH
#pragma GCC push_options
#pragma GCC optimize("O1", "toplevel-reorder")
#endif

#define XXH_INLINE_ALL
#include <xxhash.h>
#undef XXH_INLINE_ALL

#ifdef HKI_OPTIMISES_XXHASH
#pragma GCC pop_options
#endif
#ifdef HKI_HIDES_AVX2
#pragma pop_macro("__AVX2__")
#pragma pop_macro("__AVX512F__")
#endif

/* That inclusion renames xxHash's types, but the user's earlier declarations mean the first XXH128_hash_t.
 * So the name goes back to that type, and the calls that pass one are wrapped to match. */
#ifdef HKI_KEEPS_XXH128

HKI_INLINE hki_xxh128 hki_xxh128_out(XXH128_hash_t hash)
{
    const hki_xxh128 result = {hash.low64, hash.high64};
    return result;
}

HKI_INLINE int hki_XXH128_isEqual(hki_xxh128 a, hki_xxh128 b)
{
    return a.low64 == b.low64 && a.high64 == b.high64;
}

HKI_INLINE void hki_XXH128_canonicalFromHash(XXH128_canonical_t *out, hki_xxh128 hash)
{
    const XXH128_hash_t inner = {hash.low64, hash.high64};
    XXH128_canonicalFromHash(out, inner);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): lists */
#define HKI_WRAP_XXH128(name, parameters, arguments) \
    HKI_INLINE hki_xxh128 hki_##name parameters      \
    {                                                \
        return hki_xxh128_out(name arguments);       \
    }
/* NOLINTEND(bugprone-macro-parentheses) */
HKI_WRAP_XXH128(XXH128, (const void *bytes, size_t length, XXH64_hash_t seed), (bytes, length, seed))
HKI_WRAP_XXH128(XXH3_128bits, (const void *bytes, size_t length), (bytes, length))
HKI_WRAP_XXH128(XXH3_128bits_withSeed, (const void *bytes, size_t length, XXH64_hash_t seed),
                (bytes, length, seed))
HKI_WRAP_XXH128(XXH3_128bits_withSecret, (const void *bytes, size_t length, const void *secret, size_t size),
                (bytes, length, secret, size))
HKI_WRAP_XXH128(XXH128_hashFromCanonical, (const XXH128_canonical_t *canonical), (canonical))
#ifndef XXH_NO_STREAM
HKI_WRAP_XXH128(XXH3_128bits_digest, (const XXH3_state_t *state), (state))
#undef XXH3_128bits_digest
#define XXH3_128bits_digest hki_XXH3_128bits_digest
#endif
#if XXH_VERSION_NUMBER >= 801
HKI_WRAP_XXH128(XXH3_128bits_withSecretandSeed,
                (const void *bytes, size_t length, const void *secret, size_t size, XXH64_hash_t seed),
                (bytes, length, secret, size, seed))
#undef XXH3_128bits_withSecretandSeed
#define XXH3_128bits_withSecretandSeed hki_XXH3_128bits_withSecretandSeed
#endif

#undef XXH128_hash_t
#undef XXH128
#define XXH128 hki_XXH128
#undef XXH3_128bits
#define XXH3_128bits hki_XXH3_128bits
#undef XXH3_128bits_withSeed
#define XXH3_128bits_withSeed hki_XXH3_128bits_withSeed
#undef XXH3_128bits_withSecret
#define XXH3_128bits_withSecret hki_XXH3_128bits_withSecret
#undef XXH128_hashFromCanonical
#define XXH128_hashFromCanonical hki_XXH128_hashFromCanonical
#undef XXH128_canonicalFromHash
#define XXH128_canonicalFromHash hki_XXH128_canonicalFromHash
#undef XXH128_isEqual
#define XXH128_isEqual hki_XXH128_isEqual

#endif
#endif

#endif
