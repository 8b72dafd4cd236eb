/* Where a table keeps its copies of string keys: in slabs that never move, linked in a ring.
 *
 *     | hki_slab | record | record | dead record | record | cursor ... end | record | ... |
 *     record:  | dead bit and 15 bits of offset into the slab | length | bytes | NUL | padding to 4 |
 *
 * New records are cut from the hole between `cursor` and `end`. When that is used up, the next run of dead
 * records is the hole, so neighbours merge and lengths may change freely. The table lets go of a slab as soon
 * as none of its keys is there.
 *
 * A key that was taken from the table holds a reference to its slab, and so outlives the table's. Its owner
 * may free it on another thread, which touches only its dead bit and that count. */
#ifndef HKI_SLABS_H
#define HKI_SLABS_H

#include "../core/atomics.h"
#include "../system/checkers.h"
#include "allocator.h"

typedef struct hki_slab {
    struct hki_slab *next, *previous;
    uint32_t references; /* the table's, and one for each taken key */
    uint16_t size;
    uint16_t used; /* by the records of keys in the table */
} hki_slab;

typedef struct {
    hki_slab *current;
    size_t bytes;         /* all that the table holds for its keys, in slabs or not */
    uint16_t cursor, end; /* offsets into the current slab */
    bool has_long_keys;   /* it has had some that lie in no slab */
    bool has_slab_each;   /* see hki_slabs_make_hole */
} hki_slabs;

enum {
    HKI_RECORD_HEADER = 3,
    HKI_DEAD = 0x80,
    HKI_LONG_KEY = UINT8_MAX, /* the shortest that a slab does not take */
    HKI_SMALLEST_SLAB = 64,
    HKI_LARGEST_SLAB = HKI_PAGE - 16 /* a page, with what malloc adds */
};

HKI_HOT size_t hki_record_size(size_t length)
{
    return (HKI_RECORD_HEADER + length + 1 + 3) / 4 * 4;
}

HKI_HOT uint8_t *hki_record_of(const char *key)
{
    return (uint8_t *)((uintptr_t)key - HKI_RECORD_HEADER); /* NOLINT(performance-no-int-to-ptr) */
}

HKI_HOT hki_slab *hki_slab_of(uint8_t *record)
{
    return (hki_slab *)(void *)(record - ((size_t)record[0] << 8 | record[1]));
}

HKI_INLINE void hki_slab_let_go(hki_slab *slab, const hk_allocator *allocator)
{
    if (HKI_SHARED_ADD(slab->references, UINT32_MAX) == 0)
        hki_free(allocator, slab, slab->size, HKI_ALIGNOF(hki_slab));
}

HKI_COLD void hki_slabs_drop(hki_slabs *slabs, hki_slab *slab, const hk_allocator *allocator)
{
    slab->previous->next = slab->next;
    slab->next->previous = slab->previous;
    if (slab == slabs->current) {
        slabs->current = slab->next != slab ? slab->next : NULL;
        slabs->cursor = slabs->end = slabs->current != NULL ? slabs->current->size : 0;
    }
    slabs->bytes -= slab->size;
    hki_slab_let_go(slab, allocator);
}

/* Makes the hole the first run of dead records from `start` on that has `size` bytes. */
HKI_INLINE bool hki_slabs_find_hole(hki_slabs *slabs, size_t start, size_t size)
{
    uint8_t *const bytes = (uint8_t *)slabs->current;
    size_t end = start;
    while (end < slabs->current->size) {
        const bool is_dead = (HKI_SHARED_ACQUIRE(bytes[end]) & HKI_DEAD) != 0;
        if (!is_dead && end - start >= size)
            break;
        end += hki_record_size(bytes[end + 2]);
        start = is_dead ? start : end;
    }
    const bool found = end - start >= size;
    slabs->cursor = (uint16_t)(found ? start : end);
    slabs->end = (uint16_t)end;
    return found;
}

HKI_INLINE bool hki_slabs_add(hki_slabs *slabs, const hk_allocator *allocator, size_t size)
{
    hki_slab *const last = slabs->current;
    hki_slab *const slab = (hki_slab *)hki_allocate(allocator, size, HKI_ALIGNOF(hki_slab));
    if (slab == NULL)
        return false;
    slabs->bytes += size;
    slab->previous = last != NULL ? last : slab;
    slab->next = last != NULL ? last->next : slab;
    slab->previous->next = slab->next->previous = slab;
    slab->references = 1;
    slab->size = (uint16_t)size;
    slab->used = 0;
    slabs->current = slab;
    slabs->cursor = sizeof(hki_slab);
    slabs->end = slab->size;
    return true;
}

/* Looks further on in the current slab. If that fails and the table has no key there, it lets the slab go. */
HKI_INLINE bool hki_slabs_next_hole(hki_slabs *slabs, const hk_allocator *allocator, size_t size)
{
    hki_slab *const slab = slabs->current;
    /* What is left of the hole is smaller than the record that did not fit, so it makes one. */
    uint8_t *const rest = (uint8_t *)slab + slabs->cursor;
    if (slabs->cursor != slabs->end) {
        rest[0] = HKI_DEAD;
        rest[2] = (uint8_t)(slabs->end - slabs->cursor - HKI_RECORD_HEADER - 1);
    }
    if (hki_slabs_find_hole(slabs, slab->used != 0 ? slabs->end : sizeof(hki_slab), size))
        return true;
    if (slab->used == 0)
        hki_slabs_drop(slabs, slab, allocator);
    return false;
}

/* Then it tries the next two slabs, if they are a quarter free. So each new slab follows two that are nearly
 * full, or whose holes are all too small, and memory stays in proportion to the keys. */
HKI_INLINE bool hki_slabs_make_hole(hki_slabs *slabs, const hk_allocator *allocator, size_t size)
{
    /* A memory checker sees that a key was freed only if its block was. And without an atomic addition, taken
     * keys cannot share a count of references. */
    slabs->has_slab_each = !HKI_ADDS_ATOMICALLY || (allocator == NULL && hki_accesses_are_checked());
    if (slabs->has_slab_each)
        return hki_slabs_add(slabs, allocator, sizeof(hki_slab) + size);
    const size_t last_size = slabs->current != NULL ? slabs->current->size : 0U;
    if (slabs->current != NULL && hki_slabs_next_hole(slabs, allocator, size))
        return true;
    for (int tries = 0; tries < 2 && slabs->current != NULL; tries++) {
        hki_slab *const slab = slabs->current = slabs->current->next;
        slabs->cursor = slabs->end = slab->size;
        if (slab->used <= slab->size / 4 * 3 && hki_slabs_find_hole(slabs, sizeof(hki_slab), size))
            return true;
    }
    /* Doubling keeps a table with a few keys small. */
    const size_t doubled = hki_smaller(hki_larger(2 * last_size, HKI_SMALLEST_SLAB), HKI_LARGEST_SLAB);
    return hki_slabs_add(slabs, allocator, hki_larger(doubled, sizeof(hki_slab) + size));
}

/* For a key that is not long. */
HKI_HOT bool hki_slabs_have_room(const hki_slabs *slabs, size_t length)
{
    return slabs->cursor + hki_record_size(length) <= slabs->end;
}

/* Takes that room, for the key and its NUL. */
HKI_HOT char *hki_slabs_cut(hki_slabs *slabs, size_t length)
{
    const size_t size = hki_record_size(length);
    const size_t offset = slabs->cursor;
    HKI_ASSUME(slabs->current != NULL);
    uint8_t *const record = (uint8_t *)slabs->current + offset;
    slabs->cursor = (uint16_t)(offset + size);
    slabs->current->used = (uint16_t)(slabs->current->used + size);
    record[0] = (uint8_t)(offset >> 8);
    record[1] = (uint8_t)offset;
    record[2] = (uint8_t)length;
    return (char *)record + HKI_RECORD_HEADER;
}

/* The table no longer counts the record as its own. */
HKI_HOT hki_slab *hki_slabs_leave(uint8_t *record)
{
    hki_slab *const slab = hki_slab_of(record);
    slab->used = (uint16_t)(slab->used - hki_record_size(record[2]));
    return slab;
}

/* The current slab stays, or one key that comes and goes would allocate each time. */
HKI_COLD void hki_slabs_drop_emptied(hki_slabs *slabs, hki_slab *slab, const hk_allocator *allocator)
{
    if (slab != slabs->current || slabs->has_slab_each)
        hki_slabs_drop(slabs, slab, allocator);
}

HKI_HOT void hki_slabs_erase(hki_slabs *slabs, const hk_allocator *allocator, uint8_t *record)
{
    hki_slab *const slab = hki_slabs_leave(record);
    record[0] = HKI_DEAD;
    if (HKI_UNLIKELY(slab->used == 0))
        hki_slabs_drop_emptied(slabs, slab, allocator);
}

HKI_INLINE void hki_slabs_take(hki_slabs *slabs, const hk_allocator *allocator, uint8_t *record)
{
    hki_slab *const slab = hki_slabs_leave(record);
    (void)HKI_SHARED_ADD(slab->references, 1);
    if (slab->used == 0)
        hki_slabs_drop_emptied(slabs, slab, allocator);
}

HKI_INLINE void hki_slabs_free_taken(const hk_allocator *allocator, uint8_t *record)
{
    hki_slab *const slab = hki_slab_of(record);
    HKI_SHARED_RELEASE(record[0], HKI_DEAD);
    hki_slab_let_go(slab, allocator);
}

/* Frees the current slab if it is empty, as any other is at once. */
HKI_INLINE void hki_slabs_trim(hki_slabs *slabs, const hk_allocator *allocator)
{
    if (slabs->current != NULL && slabs->current->used == 0)
        hki_slabs_drop(slabs, slabs->current, allocator);
}

HKI_INLINE void hki_slabs_free_all(hki_slabs *slabs, const hk_allocator *allocator)
{
    while (slabs->current != NULL)
        hki_slabs_drop(slabs, slabs->current, allocator);
    slabs->has_long_keys = false;
}

#endif
