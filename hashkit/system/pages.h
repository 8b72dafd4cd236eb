/* The calls that map memory. */
#ifndef HKI_PAGES_H
#define HKI_PAGES_H

#include "symbols.h"

#if (HKI_POSIX || HKI_LINUX) && HKI_HAS_SYMBOLS
HKI_EXTERN void *hki_mmap(void *address, size_t length, int protection, int flags, int file, int64_t offset)
    HKI_SYMBOL(HKI_LARGE_FILES("mmap"));
HKI_EXTERN int hki_munmap(void *address, size_t length) HKI_SYMBOL("munmap");
HKI_EXTERN int hki_madvise(void *address, size_t length, int advice) HKI_SYMBOL("madvise");
#elif HKI_LINUX
/* Any compiler must be able to free what a file from another has mapped. */
HKI_INLINE int hki_munmap(void *address, size_t length)
{
    extern int munmap(void *, size_t);
    return munmap(address, length);
}
#else
#define hki_munmap(address, length) 0
#endif

/* These are the same on all POSIX systems. */
enum {
    HKI_PROT_NONE = 0,
    HKI_PROT_READ = 1,
    HKI_PROT_WRITE = 2,
    HKI_MAP_SHARED = 1,
    HKI_MAP_PRIVATE = 2
};

/* What mmap or mremap gave, or NULL if it failed. */
HKI_INLINE char *hki_mapped_or_null(void *result)
{
    return (intptr_t)result != -1 ? (char *)result : NULL;
}

#if HKI_LINUX && HKI_HAS_SYMBOLS
HKI_EXTERN void *hki_mremap(void *address, size_t old_length, size_t new_length, int flags, ...)
    HKI_SYMBOL("mremap");

enum {
#ifdef __mips__
    HKI_MAP_ANONYMOUS = 0x800,
#else
    HKI_MAP_ANONYMOUS = 0x20,
#endif
    HKI_MREMAP_MAYMOVE = 1,
    HKI_MADV_NORMAL = 0,
    HKI_MADV_RANDOM = 1,
    HKI_MADV_HUGEPAGE = 14
};

HKI_INLINE char *hki_map_pages(size_t length, int protection)
{
    const int flags = (int)HKI_MAP_PRIVATE | (int)HKI_MAP_ANONYMOUS;
    return hki_mapped_or_null(hki_mmap(NULL, length, protection, flags, -1, 0));
}
#endif

#endif
