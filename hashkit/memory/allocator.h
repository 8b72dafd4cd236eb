/* Where memory comes from: the caller's allocator, or the heap. */
#ifndef HKI_ALLOCATOR_H
#define HKI_ALLOCATOR_H

#include "heap.h"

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
