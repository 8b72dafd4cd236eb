/* The dense table: entries in one array with no gaps, under an index of windows whose cells are positions.
 *
 *     marks     | .  t  .  t  t  . ...
 *     cells     | .  2  .  0  1  . ...
 *
 *     entries   | e0 | e1 | e2 |  room  |
 *
 * A new entry goes to the end, and the last fills the hole that an erase leaves.
 *
 * Invariant: the used cells hold each position below the size once. */

HKI_HOT hkt_entry *hkt_place(hkt_table *table, const hkt_query *query)
{
    const size_t slot = query->slot;
    const size_t position = table->base.size++;
    hkt_entry *const stored = table->entries + position;
    uint8_t *const mark = HKI_MARKS_OF(table) + slot;
    table->cells[slot] = (hkt_cell)position;
    hkt_fill(stored, query);
    *mark = query->mark;
    HKI_TRACE(table, HK_EVENT_PLACE, slot, stored);
    return stored;
}

HKI_HOT bool hkt_has_place(const hkt_table *table, hkt_query *query)
{
    return query->is_vacant && table->base.size < table->capacity;
}

/* Goes the way of the entry's key, and compares positions. If the key has been changed, that may miss; the
 * last loop does not. */
HKI_HOT size_t hkt_slot_of_entry(const hkt_table *table, const hkt_entry *entry)
{
    const hkt_cell position = (hkt_cell)(entry - table->entries);
    const size_t homes = HKI_HOMES(table->base.slots);
    hki_window window = hki_home_window(HKI_STORED_HASH(table, entry->key), homes);
    HKI_PREFETCH(table->cells + window.slot);
    for (size_t step = 1; step <= hki_most_windows(homes);
         window.slot = hki_next_window(window, step++, homes))
        for (uint32_t lanes = hkt_match(table, window, window.tags); lanes != 0; lanes &= lanes - 1)
            if (HKI_LIKELY(table->cells[window.slot + hki_lowest_bit(lanes)] == position))
                return window.slot + hki_lowest_bit(lanes);

    size_t slot = 0;
    while (hkt_marks(table)[slot] == HKI_EMPTY || table->cells[slot] != position)
        slot++;
    return slot;
}

HKI_HOT void hkt_vacate(hkt_table *table, hkt_entry *entry, size_t slot)
{
    HKI_TRACE(table, HK_EVENT_REMOVE, slot, entry);
    const hkt_entry *const last = table->entries + table->base.size - 1;
    if (entry != last) {
        table->cells[hkt_slot_of_entry(table, last)] = (hkt_cell)(entry - table->entries);
        *entry = *last;
    }
    table->base.size--;
    hkt_marks(table)[slot] = HKI_EMPTY;
}

HKI_INLINE hkt_entry *hkt_any(hkt_table *table)
{
    return table->entries + table->base.size - 1;
}

HKI_INLINE bool hkt_is_sound(const hkt_table *table)
{
    size_t used = 0;
    for (size_t slot = 0; slot < table->base.slots; slot++) {
        if (hkt_marks(table)[slot] == HKI_EMPTY)
            continue;
        if (table->cells[slot] >= table->base.size)
            return false;
        used++;
    }
    return used == table->base.size && used <= table->capacity && hki_windows_are_sound(hkt_windows(table)) &&
           table->base.seed % 2 == 1;
}
