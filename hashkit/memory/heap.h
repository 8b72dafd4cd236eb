/* The default allocator. A block is one of three sorts, which its size, alignment and address tell apart:
 *
 *     plain    | block |                          from malloc; small, and aligned as malloc does
 *     padded   | offset bytes | block | offset |  from malloc; aligned further, or large and not mapped
 *     mapped   | block |                          large; see mapping.h
 *
 * The offset comes last so that it can be 0: Valgrind doubts a block that is held only by its middle. */
#ifndef HKI_HEAP_H
#define HKI_HEAP_H

#include "../system/error_number.h"
#include "mapping.h"

#if __STDC_HOSTED__

/* What every malloc guarantees. */
#define HKI_MALLOC_ALIGN (2 * sizeof(void *))

HKI_INLINE bool hki_is_plain(size_t size, size_t align)
{
    return align <= HKI_MALLOC_ALIGN && !hki_is_large(size);
}

HKI_INLINE void *hki_plain_resize(void *block, size_t size)
{
    if (size != 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

/* Frees, makes or grows a block from malloc. C has no aligned realloc, hence the padding. */
HKI_RARE void *hki_padded_resize(void *block, size_t old_size, size_t new_size, size_t align)
{
    size_t old_offset = 0;
    char *start = (char *)block;
    if (block != NULL && !hki_is_plain(old_size, align)) {
        memcpy(&old_offset, start + old_size, sizeof old_offset);
        start -= old_offset;
    }
    if (new_size == 0 || hki_is_plain(new_size, align))
        return hki_plain_resize(start, new_size);
    start = (char *)realloc(start, new_size + (hki_is_large(new_size) ? 2 * align : align) + sizeof(size_t));
    if (start == NULL)
        return NULL;

    size_t offset = (0 - (uintptr_t)start) & (align - 1);
    if (hki_is_mapped(start + offset, new_size, align))
        offset += align;
    if (old_size != 0 && offset != old_offset)
        memmove(start + offset, start + old_offset, old_size);
    memcpy(start + offset + new_size, &offset, sizeof offset);
    return start + offset;
}

/* A large block grows as the sort that it is, if it can. Anything else takes a new block and a copy. */
HKI_INLINE void *hki_resize_any_sort(void *block, size_t old_size, size_t new_size, size_t align)
{
    const bool is_mapped = hki_is_mapped(block, old_size, align);
    void *fresh = NULL;
    if (new_size >= old_size) {
        fresh = is_mapped ? hki_grow_mapping(block, old_size, new_size) : NULL;
        if (fresh != NULL)
            return fresh;
        if (hki_may_be_mapped(new_size, align) && (is_mapped || !hki_is_large(old_size)))
            fresh = hki_map(new_size);
        if (!is_mapped && fresh == NULL)
            return hki_padded_resize(block, old_size, new_size, align);
    }
    if (fresh == NULL && new_size != 0) {
        fresh = hki_padded_resize(NULL, 0, new_size, align);
        if (fresh == NULL)
            return NULL;
    }
    if (fresh != NULL && block != NULL)
        memcpy(fresh, block, hki_smaller(old_size, new_size));
    if (is_mapped)
        (void)hki_munmap(block, hki_mapping_length(old_size));
    else
        (void)hki_padded_resize(block, old_size, 0, align);
    return fresh;
}

/* A call of the system may fail on the way to a block. */
HKI_RARE void *hki_general_resize(void *block, size_t old_size, size_t new_size, size_t align)
{
    if (!HKI_MAKES_MAPPINGS)
        return hki_resize_any_sort(block, old_size, new_size, align);
    const int saved_errno = hki_errno();
    void *const resized = hki_resize_any_sort(block, old_size, new_size, align);
    if (resized != NULL || new_size == 0)
        hki_restore_errno(saved_errno);
    return resized;
}

/* `old_size` must be exact, and 0 for no block. */
HKI_INLINE void *hki_heap_resize(void *block, size_t old_size, size_t new_size, size_t align)
{
    if (hki_is_plain(hki_larger(old_size, new_size), align))
        return hki_plain_resize(block, new_size);
    return hki_general_resize(block, old_size, new_size, align);
}

#else

/* A freestanding program has no heap: a table there needs a buffer or an allocator. */
HKI_INLINE void *hki_plain_resize(void *block, size_t size)
{
    (void)block, (void)size;
    return NULL;
}

HKI_INLINE void *hki_heap_resize(void *block, size_t old_size, size_t new_size, size_t align)
{
    (void)old_size, (void)align;
    return hki_plain_resize(block, new_size);
}

#endif

#endif
