/* Where memory comes from: the caller's allocator, or malloc. */
#ifndef HKI_ALLOCATOR_H
#define HKI_ALLOCATOR_H

#include "arithmetic.h"

typedef struct {
    /* block NULL: allocate. new_size 0: free. On failure returns NULL and leaves the block as it was. */
    void *(*resize)(void *context, void *block, size_t old_size, size_t new_size, size_t align);
    void *context;
} hk_allocator;

/* The largest block that a table asks for. No machine has more; anything beyond is HK_TOO_LARGE. */
#if SIZE_MAX > UINT32_MAX
#define HKI_MAX_BYTES ((size_t)1 << 47)
#else
#define HKI_MAX_BYTES ((size_t)PTRDIFF_MAX)
#endif

#if __STDC_HOSTED__

#if defined(__linux__) && HKI_GNU && !defined(HK_NO_HUGE_PAGES)
/* Strict C modes hide madvise and its constants, so it is declared here under a private name. */
HKI_EXTERN int hki_madvise(void *address, size_t length, int advice) __asm__("madvise");

enum {
    HKI_MADV_HUGEPAGE = 14,
    HKI_PAGE = 4096,
    HKI_HUGE_PAGE = 2 << 20,
    HKI_MALLOC_HEADER_ROOM = 64
};

/* A large table misses the TLB on nearly every lookup unless it lies in huge pages. */
HKI_INLINE void *hki_realloc(void *block, size_t size)
{
    if (size < 2 * (size_t)HKI_HUGE_PAGE)
        return realloc(block, size);
    /* The kernel aligns a mapping to huge pages, also when it moves it, if its length is a multiple. */
    size = hki_round_up(size + HKI_MALLOC_HEADER_ROOM, HKI_HUGE_PAGE) - HKI_MALLOC_HEADER_ROOM;
    void *const resized = realloc(block, size);
    if (resized != NULL) {
        /* Advice for only a part would split the mapping, and the next realloc would have to copy. */
        const uintptr_t lead = (uintptr_t)resized % HKI_PAGE;
        void *const first_page = (void *)((uintptr_t)resized - lead); /* NOLINT(performance-no-int-to-ptr) */
        (void)hki_madvise(first_page, lead + size, HKI_MADV_HUGEPAGE);
    }
    return resized;
}
#else
#define hki_realloc realloc
#endif

/* What every malloc guarantees. */
#define HKI_MALLOC_ALIGN (2 * sizeof(void *))

/* C has no aligned realloc. So the block starts some way into a plain one, and records how far in the word
 * just before it. */
HKI_COLD void *hki_heap_resize_aligned(void *block, size_t old_size, size_t new_size, size_t align)
{
    size_t old_offset = 0;
    char *start = NULL;
    if (block != NULL) {
        memcpy(&old_offset, (char *)block - sizeof old_offset, sizeof old_offset);
        start = (char *)block - old_offset;
    }
    if (new_size == 0) {
        free(start);
        return NULL;
    }
    start = (char *)hki_realloc(start, new_size + align + sizeof old_offset);
    if (start == NULL)
        return NULL;

    const size_t offset = sizeof offset + ((0 - ((uintptr_t)start + sizeof offset)) & (align - 1));
    if (block != NULL && offset != old_offset)
        memmove(start + offset, start + old_offset, hki_smaller(old_size, new_size));
    memcpy(start + offset - sizeof offset, &offset, sizeof offset);
    return start + offset;
}

HKI_INLINE void *hki_heap_resize(void *block, size_t old_size, size_t new_size, size_t align)
{
    if (align > HKI_MALLOC_ALIGN)
        return hki_heap_resize_aligned(block, old_size, new_size, align);
    if (new_size != 0)
        return hki_realloc(block, new_size);
    free(block);
    return NULL;
}

#else

/* A freestanding program has no heap: a table there needs a buffer or an allocator. */
HKI_INLINE void *hki_heap_resize(void *block, size_t old_size, size_t new_size, size_t align)
{
    (void)block, (void)old_size, (void)new_size, (void)align;
    return NULL;
}

#endif

/* A NULL allocator is the heap. */
HKI_INLINE void *hki_resize(const hk_allocator *allocator, void *block, size_t old_size, size_t new_size,
                            size_t align)
{
    if (allocator == NULL)
        return hki_heap_resize(block, old_size, new_size, align);
    return allocator->resize(allocator->context, block, old_size, new_size, align);
}

HKI_INLINE void *hki_allocate(const hk_allocator *allocator, size_t size, size_t align)
{
    return size == 0 || size > HKI_MAX_BYTES ? NULL : hki_resize(allocator, NULL, 0, size, align);
}

HKI_INLINE void hki_free(const hk_allocator *allocator, void *block, size_t size, size_t align)
{
    if (block != NULL)
        (void)hki_resize(allocator, block, size, 0, align);
}

#endif
