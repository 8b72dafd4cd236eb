/* What all kinds share that keep their entries in an array, with a mark for each. */

/* The marks, which may be read up to a whole number of groups. */
HKI_HOT uint8_t *hkt_marks(const hkt_table *table);

HKI_HOT uint64_t hkt_used_in_stretch(const uint8_t *marks, size_t count)
{
    return HKI_MARKS_DELETED ? hki_tagged_slots(marks, count) : hki_nonempty_slots(marks, count);
}

HKI_HOT hkt_iter hkt_start(const hkt_table *table)
{
    const hkt_iter it = {NULL, table, NULL, 0, 0, table->base.epoch};
    return it;
}

/* Reads several groups at once: the end of each stretch costs a mispredicted branch. */
HKI_HOT bool hkt_advance(hkt_iter *it)
{
    while (HKI_UNLIKELY(it->waiting == 0)) {
        const hkt_table *const table = it->table;
        if (!HKI_HAS_STORAGE(table) || table->base.size == 0 || it->next_slot >= hkt_positions(table))
            return false;
        it->stretch = table->entries + it->next_slot;
        it->waiting =
            hkt_used_in_stretch(hkt_marks(table) + it->next_slot, hkt_positions(table) - it->next_slot);
        it->next_slot += HKI_STRETCH;
    }
    it->entry = it->stretch + hki_lowest_bit_64(it->waiting);
    it->waiting &= it->waiting - 1;
    return true;
}

HKI_HOT size_t hkt_slot_of_entry(const hkt_table *table, const hkt_entry *entry)
{
    return (size_t)(entry - table->entries);
}

HKI_HOT size_t hkt_places(const hkt_table *table)
{
    return hkt_positions(table);
}

HKI_HOT hkt_entry *hkt_entry_at(const hkt_table *table, size_t place)
{
    return hkt_marks(table)[place] > HKI_DELETED ? table->entries + place : NULL;
}

HKI_HOT void hkt_swap(hkt_entry *a, hkt_entry *b)
{
    hki_swap_bytes((void *)a, (void *)b, sizeof(hkt_entry));
}

#if HKI_ADDS && HKI_HAS_SLOTS

/* A rebuild into a new block under a new hash, with one more key if `newcomer` is given. The old block is
 * only read until the new one is complete. */
HKI_COLD hkt_result hkt_refill(hkt_table *table, size_t slots, hkt_query *newcomer, unsigned attempt)
{
    HKI_IF_DEBUG(hkt_debug_keys(table);)
    hkt_table fresh = hkt_outline(table, slots);
    if (HKI_GROWS && hkt_positions(&fresh) < table->base.size)
        return hkt_failure(HK_FULL);
    hkt_result result = hkt_failure(hkt_open(&fresh, table, attempt));
    for (hkt_iter it = hkt_start(table); result.status == HK_OK && hkt_advance(&it);) {
        const hkt_query query = hkt_query_to_move(&fresh, it.entry);
        result = hkt_lodge(&fresh, &query);
    }
    if (result.status == HK_OK && newcomer != NULL) {
        hkt_hash_again(&fresh, newcomer);
        result = hkt_lodge(&fresh, newcomer);
    }

    if (result.status == HK_OK)
        hkt_replace(table, &fresh);
    else
        hkt_free_block(&fresh);
    return result;
}

#endif

#ifdef HK_INSPECT

HKI_INLINE hki_cells hkt_cells_from(const hkt_table *table, size_t first, size_t count)
{
    return hki_cells_in_array(table->entries + first, sizeof(hkt_entry), hkt_marks(table) + first, count);
}

/* For a view in which each slot is a row. */
HKI_INLINE hki_cells hkt_slot_as_row(const void *table, size_t row)
{
    return hkt_cells_from((const hkt_table *)table, row, 1);
}

#endif
