/* Large blocks in mappings of their own, on Linux. A large table misses the TLB on nearly every lookup
 * unless it lies in huge pages. The advice to use them cannot be taken back, so it must not be given for
 * memory that malloc will hand out again. A mapping also grows without a copy, under any malloc. */
#ifndef HKI_MAPPING_H
#define HKI_MAPPING_H

#include "../core/arithmetic.h"
#include "../system/checkers.h"
#include "../system/pages.h"

enum {
    HKI_PAGE = 4096, /* or a multiple */
    HKI_HUGE_PAGE = 2 << 20,
    HKI_LARGE_BLOCK = 2 * HKI_HUGE_PAGE
};

HKI_INLINE bool hki_is_large(size_t size)
{
    return HKI_LINUX && size >= HKI_LARGE_BLOCK;
}

HKI_INLINE bool hki_may_be_mapped(size_t size, size_t align)
{
    return hki_is_large(size) && align < HKI_PAGE;
}

/* Files that make no mappings may be handed one, so the block itself must tell. Those from malloc are
 * kept off the start of a page. */
HKI_INLINE bool hki_is_mapped(const void *block, size_t size, size_t align)
{
    return hki_may_be_mapped(size, align) && (uintptr_t)block % HKI_PAGE == 0;
}

HKI_INLINE size_t hki_mapping_length(size_t size)
{
    return (size + HKI_HUGE_PAGE - 1) & ~((size_t)HKI_HUGE_PAGE - 1);
}

#if HKI_LINUX && HKI_GNU && !defined(HK_NO_HUGE_PAGES) && !HKI_FAVOURS_SIZE
#define HKI_MAKES_MAPPINGS 1

/* Older kernels do not align to huge pages, so both calls below map one such page more than they need. This
 * unmaps what lies before the first boundary, and the `length` bytes after it. The rest is never empty. */
HKI_INLINE char *hki_unmap_to_boundary(char *start, size_t length)
{
    const size_t unwanted = (0 - (uintptr_t)start) % HKI_HUGE_PAGE + length;
    if (unwanted != 0)
        (void)hki_munmap(start, unwanted);
    return start + unwanted;
}

/* NULL leaves the job to malloc. */
HKI_INLINE void *hki_map(size_t size)
{
    const size_t length = hki_mapping_length(size);
    char *const start =
        hki_heap_is_watched() ? NULL : hki_map_pages(length + HKI_HUGE_PAGE, HKI_PROT_READ | HKI_PROT_WRITE);
    if (start == NULL)
        return NULL;
    char *const block = hki_unmap_to_boundary(start, 0);
    (void)hki_munmap(block + length, (size_t)(start + HKI_HUGE_PAGE - block));
    (void)hki_madvise(block, length, HKI_MADV_HUGEPAGE);
    return block;
}

/* The pages move with their advice, and huge ones stay whole if their new place is aligned. The kernel takes
 * the top of the highest gap that fits, so this leaves it one with an aligned top, under a few pages that
 * cannot be touched and so cost no memory, even where all of it is locked.
 *
 * Naming the place would be simpler. But a move that fails may or may not have unmapped it, and another
 * thread may have taken it since, so it could not be given back. */
HKI_INLINE void *hki_grow_mapping(void *block, size_t old_size, size_t new_size)
{
    const size_t old_length = hki_mapping_length(old_size);
    const size_t length = hki_mapping_length(new_size);
    if (length == old_length)
        return block;
    char *const gap = hki_map_pages(length + HKI_HUGE_PAGE, HKI_PROT_NONE);
    char *const lid = gap != NULL ? hki_unmap_to_boundary(gap, length) : NULL;
    void *const grown = hki_mapped_or_null(hki_mremap(block, old_length, length, HKI_MREMAP_MAYMOVE));
    if (gap != NULL)
        (void)hki_munmap(lid, (size_t)(gap + length + HKI_HUGE_PAGE - lid));
    return grown;
}

#else
#define HKI_MAKES_MAPPINGS 0
#define hki_map(size) ((void *)0)
#define hki_grow_mapping(block, old_size, new_size) ((void *)0)
#endif

#endif
