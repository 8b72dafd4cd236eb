/* Unpredictable bits, in two grades. A secret is asked of the system each time. Seeds must be cheap, so
 * they follow from a counter and one secret for each source file, which is used for nothing else. */
#ifndef HKI_SEEDS_H
#define HKI_SEEDS_H

#include "../core/arithmetic.h"
#include "../core/atomics.h"
#include "../system/entropy.h"
#include "../system/error_number.h"

/* 128 bits that say nothing of any others. Where the system has none to give, the last resort differs from
 * call to call, but can be guessed. Its addresses vary wherever the loader randomises them. */
HKI_RARE hki_wide hki_draw_secret(void)
{
    static size_t calls;
    const int saved_errno = hki_errno();
    hki_wide secret = {0, 0};
    if (!hki_system_entropy((uint8_t *)&secret, sizeof secret)) {
        secret.low ^= hki_scramble(hki_clock_bits() + (uintptr_t)&secret) + (uint64_t)hki_getpid();
        secret.low = hki_scramble(secret.low) + HKI_SHARED_COUNT(calls);
        secret.high ^= hki_scramble(secret.low + (uintptr_t)&calls);
    }
    hki_restore_errno(saved_errno);
    return secret;
}

/* 64 bits that differ from call to call, with no system call but the first. One result predicts the rest,
 * and a forked child continues its parent's sequence, so they are no use as a key. */
HKI_INLINE uint64_t hki_fresh_bits(void)
{
    static size_t words[sizeof(uint64_t) / sizeof(size_t)];
    static size_t calls;
    uint64_t start = 0;

    for (size_t i = 0; i < sizeof(uint64_t) / sizeof(size_t); i++) {
        size_t word = HKI_SHARED_LOAD(words[i]);
        if (HKI_UNLIKELY(word == 0)) {
            word = (size_t)hki_draw_secret().low | 1;
            HKI_SHARED_STORE(words[i], word);
        }
        start = start << 32 | word;
    }
    return hki_scramble(start + HKI_SHARED_COUNT(calls) * HKI_GOLDEN);
}

#endif
