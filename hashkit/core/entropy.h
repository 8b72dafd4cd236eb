/* Unpredictable bits for seeds. The operating system is asked once in each source file that makes a
 * table; after that, a counter tells the tables apart. */
#ifndef HKI_ENTROPY_H
#define HKI_ENTROPY_H

#include "arithmetic.h"

#if __STDC_HOSTED__ && defined(__linux__) && defined(__has_include)
#if __has_include(<sys/random.h>)
#include <sys/random.h>
#define HKI_HAS_GETRANDOM
#endif
#endif

/* Leaves the bytes as they were where the system has none to give. */
#if defined(HKI_HAS_GETRANDOM)
HKI_INLINE bool hki_system_entropy(size_t *word)
{
    return getrandom(word, sizeof *word, GRND_NONBLOCK) > 0;
}
#elif __STDC_HOSTED__ && defined(_WIN32)
/* <stdlib.h> declares this only if _CRT_RAND_S was defined before its first inclusion. */
#if defined(_MSC_VER) && !defined(_DLL)
HKI_EXTERN int __cdecl rand_s(unsigned int *);
#else
HKI_EXTERN __declspec(dllimport) int __cdecl rand_s(unsigned int *);
#endif

HKI_INLINE bool hki_system_entropy(size_t *word)
{
    unsigned halves[2];
    if (rand_s(&halves[0]) != 0 || rand_s(&halves[1]) != 0)
        return false;
    HKI_MEMCPY(word, halves, sizeof *word);
    return true;
}
#elif __STDC_HOSTED__
#include <stdio.h>

HKI_INLINE bool hki_system_entropy(size_t *word)
{
    FILE *device = fopen("/dev/urandom", "rb");
    if (device == NULL)
        return false;
    const bool filled = fread(word, sizeof *word, 1, device) == 1;
    return fclose(device) == 0 && filled;
}
#else
HKI_INLINE bool hki_system_entropy(const size_t *word)
{
    (void)word;
    return false;
}
#endif

/* The only state that tables share. Any value of it is as good as another, so no order is needed. */
#if HKI_GNU && defined(__GCC_ATOMIC_POINTER_LOCK_FREE) && __GCC_ATOMIC_POINTER_LOCK_FREE == 2
#define HKI_SHARED_LOAD(word) __atomic_load_n(&(word), __ATOMIC_RELAXED)
#define HKI_SHARED_STORE(word, value) __atomic_store_n(&(word), value, __ATOMIC_RELAXED)
#define HKI_SHARED_COUNT(word) __atomic_add_fetch(&(word), 1, __ATOMIC_RELAXED)
#else
/* Without atomics, threads that race here can at worst draw the same count. */
#define HKI_SHARED_LOAD(word) (*(volatile size_t *)&(word))
#define HKI_SHARED_STORE(word, value) (*(volatile size_t *)&(word) = (value))
#define HKI_SHARED_COUNT(word) (++*(volatile size_t *)&(word))
#endif

/* Separate secrets, so that a table's seed, if it leaks, says nothing of another table's SipHash key. */
typedef enum {
    HKI_SECRET_SEEDS,
    HKI_SECRET_KEYS_LOW,
    HKI_SECRET_KEYS_HIGH,
    HKI_SECRETS
} hki_secret;

/* Addresses stand in where the system has no entropy: they vary wherever the loader randomises them. */
HKI_RARE size_t hki_make_secret_word(const size_t *destination)
{
    size_t word = 0;
    if (!hki_system_entropy(&word))
        word = (size_t)hki_scramble(hki_scramble((uintptr_t)destination) + (uintptr_t)&word);
    return word != 0 ? word : 1;
}

/* 64 bits that differ from call to call and cannot be guessed without the secret. */
HKI_INLINE uint64_t hki_fresh_bits(hki_secret which)
{
    static size_t secrets[HKI_SECRETS][sizeof(uint64_t) / sizeof(size_t)];
    static size_t calls;
    uint64_t secret = 0;

    for (size_t i = 0; i < sizeof(uint64_t) / sizeof(size_t); i++) {
        size_t word = HKI_SHARED_LOAD(secrets[which][i]);
        if (HKI_UNLIKELY(word == 0)) {
            word = hki_make_secret_word(&secrets[which][i]);
            HKI_SHARED_STORE(secrets[which][i], word);
        }
        secret = secret << 32 | word;
    }
    return hki_scramble(secret + HKI_SHARED_COUNT(calls) * HKI_GOLDEN);
}

#endif
