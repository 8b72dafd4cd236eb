/* Whether a sanitizer or Valgrind watches the process, and telling it of memory that must not be touched. It
 * is asked at run time, so files that share a table agree however each was built. */
#ifndef HKI_CHECKERS_H
#define HKI_CHECKERS_H

#include "symbols.h"

#if HKI_LINUX && HKI_GNU
#define HKI_FINDS_SANITIZERS 1
/* The first is defined by every sanitizer that replaces malloc, and the others by AddressSanitizer. */
HKI_EXTERN size_t hki_sanitizer_hook(const volatile void *block) HKI_SYMBOL("__sanitizer_get_allocated_size")
    __attribute__((weak));
HKI_EXTERN void hki_asan_poison(const volatile void *bytes, size_t size)
    HKI_SYMBOL("__asan_poison_memory_region") __attribute__((weak));
HKI_EXTERN void hki_asan_unpoison(const volatile void *bytes, size_t size)
    HKI_SYMBOL("__asan_unpoison_memory_region") __attribute__((weak));
#else
#define HKI_FINDS_SANITIZERS 0
#endif

/* Valgrind's client requests. The last two are Memcheck's, which answers them with other than 0. */
typedef enum {
    HKI_RUNNING_ON_VALGRIND = 0x1001,
    HKI_MAKE_MEM_NOACCESS = 0x4D430000,
    HKI_MAKE_MEM_UNDEFINED = 0x4D430001
} hki_valgrind_request;

/* Valgrind looks for these instructions, which do nothing on a real processor and so leave the answer 0. On
 * x86 they are bytes, to suit either syntax of assembly. */
HKI_INLINE size_t hki_ask_valgrind(hki_valgrind_request request, const void *bytes, size_t size)
{
    const size_t words[6] = {(size_t)request, (uintptr_t)bytes, size, 0, 0, 0};
#if HKI_LINUX && HKI_GNU && defined(__x86_64__)
    size_t answer = 0;
    __asm__ volatile(".byte 0x48, 0xC1, 0xC7, 3, 0x48, 0xC1, 0xC7, 13, 0x48, 0xC1, 0xC7, 61, "
                     "0x48, 0xC1, 0xC7, 51, 0x48, 0x87, 0xDB"
                     : "+d"(answer)
                     : "a"(words)
                     : "cc", "memory");
#elif HKI_LINUX && HKI_GNU && defined(__i386__)
    size_t answer = 0;
    __asm__ volatile(".byte 0xC1, 0xC7, 3, 0xC1, 0xC7, 13, 0xC1, 0xC7, 29, 0xC1, 0xC7, 19, 0x87, 0xDB"
                     : "+d"(answer)
                     : "a"(words)
                     : "cc", "memory");
#elif HKI_LINUX && HKI_GNU && defined(__aarch64__)
    size_t answer;
    __asm__ volatile("mov x3, #0; mov x4, %1; ror x12, x12, #3; ror x12, x12, #13; ror x12, x12, #51; "
                     "ror x12, x12, #61; orr x10, x10, x10; mov %0, x3"
                     : "=r"(answer)
                     : "r"(words)
                     : "x3", "x4", "cc", "memory");
#elif HKI_LINUX && HKI_GNU && defined(__s390x__)
    size_t answer;
    __asm__ volatile("lghi %%r3, 0; lgr %%r2, %1; lr %%r15, %%r15; lr %%r1, %%r1; lr %%r2, %%r2; "
                     "lr %%r3, %%r3; lr %%r2, %%r2; lgr %0, %%r3"
                     : "=d"(answer)
                     : "a"(words)
                     : "r2", "r3", "cc", "memory");
#elif defined(VALGRIND_DO_CLIENT_REQUEST_EXPR) /* the program has included <valgrind/valgrind.h> */
    const size_t answer = VALGRIND_DO_CLIENT_REQUEST_EXPR(0, words[0], words[1], words[2], 0, 0, 0);
#else
    const size_t answer = 0;
    (void)words;
#endif
    return answer;
}

/* Such tools follow only what malloc gives: they would miss a leaked mapping, or report the keys that a live
 * one holds. */
HKI_INLINE bool hki_heap_is_watched(void)
{
#if HKI_FINDS_SANITIZERS
    if (hki_sanitizer_hook != NULL)
        return true;
#endif
    return hki_ask_valgrind(HKI_RUNNING_ON_VALGRIND, NULL, 0) != 0;
}

/* Makes a read or write of these bytes an error, or allows it again. False if no tool checks that, as under
 * Valgrind's profilers, which should see the library as it really runs. */
HKI_RARE bool hki_set_forbidden(const void *bytes, size_t size, bool is_forbidden)
{
#if HKI_FINDS_SANITIZERS
    if (hki_asan_poison != NULL) {
        (is_forbidden ? hki_asan_poison : hki_asan_unpoison)(bytes, size);
        return true;
    }
#endif
    return hki_ask_valgrind(is_forbidden ? HKI_MAKE_MEM_NOACCESS : HKI_MAKE_MEM_UNDEFINED, bytes, size) != 0;
}

HKI_INLINE bool hki_accesses_are_checked(void)
{
    return hki_set_forbidden(NULL, 0, false);
}

#endif
