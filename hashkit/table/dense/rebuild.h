/* The dense table's index follows from its entries, so it is rebuilt without reading the old one. */
#ifndef HKI_DENSE_REBUILD_H
#define HKI_DENSE_REBUILD_H

#include "../windows/upkeep.h"

/* A group's cache misses overlap. */
HKI_COLD void hki_place_dense_again(hki_base *base, const hki_shape *shape, bool all)
{
    (void)all;
    const hki_windows index = hki_windows_of(base, shape);
    const size_t homes = HKI_HOMES(index.slots);
    const char *const entries = hki_pointer_at(HKI_HEAD_FIELD(base, entries));
    uint32_t *const cells = (uint32_t *)(void *)hki_cells_of(base);
    uint64_t hashes[HKI_GROUP];
    hki_window windows[HKI_GROUP];
    hki_wipe_windows(index, 0);
    base->epoch++;
    for (size_t first = 0; first < base->size; first += HKI_GROUP) {
        const size_t count = hki_smaller(base->size - first, HKI_GROUP);
        shape->hash(base, entries + first * shape->entry_size, ~(UINT64_MAX << count), hashes);
        for (size_t i = 0; i < count; i++) {
            windows[i] = hki_home_window(hashes[i], homes);
            HKI_PREFETCH(index.marks + windows[i].slot);
            HKI_PREFETCH(cells + windows[i].slot);
        }
        for (size_t i = 0; i < count; i++) {
            const uint32_t empty = hki_match_group(index.marks + windows[i].slot, HKI_FOUR_TIMES(HKI_EMPTY));
            const size_t slot = HKI_LIKELY(empty != 0) ? windows[i].slot + hki_lowest_bit(empty)
                                                       : hki_spill(index, windows[i]);
            cells[slot] = (uint32_t)(first + i);
            index.marks[slot] = (uint8_t)windows[i].tags;
        }
    }
}

HKI_COLD hk_status hki_rebuild_dense(hki_base *base, const hki_sizing *sizing, size_t slots)
{
    const hki_shape *const shape = (const hki_shape *)sizing;
    char *const old_cells = hki_cells_of(base);
    const size_t old_slots = base->slots;
    const hk_status status = hki_begin_rebuild(base, shape, slots, false);
    if (status != HK_OK)
        return status;
    if (old_cells != NULL)
        (void)hki_resize_block(base, shape, old_cells, old_slots, 0);
    hki_draw_multiplier(base, shape, hki_salt_for(base, base->size, 0));
    hki_place_dense_again(base, shape, true);
    hki_end_rebuild(base, shape, old_cells != NULL);
    return HK_OK;
}

#endif
