/* The operating system's random bytes: from its own call, or else from /dev/urandom. And for want of both,
 * what tells runs apart, and a forked child from its parent. */
#ifndef HKI_ENTROPY_H
#define HKI_ENTROPY_H

#include "../core/arithmetic.h"
#include "symbols.h"

#if HKI_LINUX && defined(__has_include)
#if __has_include(<sys/random.h>)
#include <sys/random.h>
#define HKI_HAS_SYS_RANDOM
#endif
#endif

#if __STDC_HOSTED__ && !defined(_WIN32) && !(HKI_GNU && defined(HKI_HAS_SYS_RANDOM))
#include <stdio.h>
#define HKI_HAS_STDIO
#endif

enum {
    /* A call may be interrupted, or give one byte of the sixteen. A count needs no <errno.h>, and ends. */
    HKI_ENTROPY_TRIES = 16
};

/* hki_entropy_call gives up to `size` bytes, and returns how many. Android has arc4random_buf at every API
 * level, whereas its <sys/random.h> is empty before 28. */
#if __STDC_HOSTED__ && HKI_GNU &&                                                                 \
    (defined(__ANDROID__) || defined(__APPLE__) || defined(__FreeBSD__) || defined(__NetBSD__) || \
     defined(__OpenBSD__) || defined(__DragonFly__))
HKI_EXTERN void hki_arc4random_buf(void *bytes, size_t size) HKI_SYMBOL("arc4random_buf");

HKI_INLINE size_t hki_entropy_call(void *bytes, size_t size)
{
    hki_arc4random_buf(bytes, size);
    return size;
}
#elif __STDC_HOSTED__ && HKI_GNU && defined(__wasi__)
HKI_EXTERN int hki_getentropy(void *bytes, size_t size) HKI_SYMBOL("getentropy");

HKI_INLINE size_t hki_entropy_call(void *bytes, size_t size)
{
    return hki_getentropy(bytes, size) == 0 ? size : 0;
}
#elif defined(HKI_HAS_SYS_RANDOM)
/* Does not wait for the kernel's pool, since an insert must not hang early in a boot. */
HKI_INLINE size_t hki_entropy_call(void *bytes, size_t size)
{
    const ptrdiff_t given = getrandom(bytes, size, GRND_NONBLOCK);
    return given > 0 ? (size_t)given : 0;
}
#elif __STDC_HOSTED__ && defined(_WIN32)
/* <stdlib.h> declares this only if _CRT_RAND_S was defined before its first inclusion. */
#if defined(_MSC_VER) && !defined(_DLL)
HKI_EXTERN int __cdecl rand_s(unsigned int *);
#else
HKI_EXTERN __declspec(dllimport) int __cdecl rand_s(unsigned int *);
#endif

HKI_INLINE size_t hki_entropy_call(void *bytes, size_t size)
{
    unsigned word = 0;
    if (rand_s(&word) != 0)
        return 0;
    const size_t given = size < sizeof word ? size : sizeof word;
    memcpy(bytes, &word, given);
    return given;
}
#else
HKI_INLINE size_t hki_entropy_call(const void *bytes, size_t size)
{
    (void)bytes, (void)size;
    return 0;
}
#endif

#ifdef HKI_HAS_STDIO
typedef FILE hki_stream;
#define hki_fopen fopen
#define hki_setbuf setbuf
#define hki_fread fread
#define hki_fclose fclose
#elif defined(HKI_HAS_SYS_RANDOM)
#if defined(__BIONIC__)
typedef struct __sFILE hki_stream;
#elif defined(__UCLIBC__)
typedef struct __STDIO_FILE_STRUCT hki_stream;
#else
typedef struct _IO_FILE hki_stream;
#endif
HKI_EXTERN hki_stream *hki_fopen(const char *path, const char *mode) HKI_SYMBOL("fopen");
HKI_EXTERN void hki_setbuf(hki_stream *stream, char *buffer) HKI_SYMBOL("setbuf");
HKI_EXTERN size_t hki_fread(void *items, size_t size, size_t count, hki_stream *stream) HKI_SYMBOL("fread");
HKI_EXTERN int hki_fclose(hki_stream *stream) HKI_SYMBOL("fclose");
#endif

#if defined(HKI_HAS_STDIO) || defined(HKI_HAS_SYS_RANDOM)
HKI_INLINE bool hki_entropy_device(uint8_t *bytes, size_t size)
{
    hki_stream *const device = hki_fopen("/dev/urandom", HKI_LINUX ? "rbe" : "rb");
    if (device == NULL)
        return false;
    /* A buffer would leave a copy of the secret on the heap. */
    hki_setbuf(device, NULL); /* NOLINT(cert-msc24-c, cert-msc33-c, bugprone-unsafe-functions) */
    /* So short a read is never interrupted. */
    const size_t filled = hki_fread(bytes, 1, size, device);
    (void)hki_fclose(device);
    return filled == size;
}
#else
HKI_INLINE bool hki_entropy_device(const uint8_t *bytes, size_t size)
{
    (void)bytes, (void)size;
    return false;
}
#endif

/* False if the system could not fill them all. */
HKI_INLINE bool hki_system_entropy(uint8_t *bytes, size_t size)
{
    size_t filled = 0;
    for (int tries = 0; filled < size && tries < HKI_ENTROPY_TRIES; tries++)
        filled += hki_entropy_call(bytes + filled, size - filled);
    return filled == size || hki_entropy_device(bytes, size);
}

#if HKI_GNU && (HKI_LINUX || (__STDC_HOSTED__ && defined(__wasi__)))
struct timeval;
HKI_EXTERN int hki_gettimeofday(struct timeval *now, void *zone) HKI_SYMBOL("gettimeofday");

HKI_INLINE uint64_t hki_clock_bits(void)
{
    uint64_t now[2] = {0, 0}; /* room for the struct in either width */
    (void)hki_gettimeofday((struct timeval *)(void *)now, NULL);
    return now[0] * HKI_GOLDEN + now[1];
}
#else
#define hki_clock_bits() UINT64_C(0)
#endif

#if HKI_GNU && HKI_LINUX
HKI_EXTERN int hki_getpid(void) HKI_SYMBOL("getpid");
#else
#define hki_getpid() 0
#endif

#endif
