/* The slot array of the classic kinds:
 *
 *     entries  | e0 | e1 | e2 | ...           one for each position
 *     marks    | m0 | m1 | m2 | ... | 0 ... |  empty, deleted, or a tag; padded to whole groups
 *
 * A kind with further arrays puts them after the marks. */

HKI_HOT uint8_t *hkt_marks(const hkt_table *table)
{
    return table->marks;
}

HKI_INLINE size_t hkt_mark_count(const hkt_table *table)
{
    return hki_round_up(hkt_positions(table), HKI_GROUP);
}

HKI_INLINE size_t hkt_entries_size(size_t entries)
{
    return hki_round_up(hki_size_product(entries, sizeof(hkt_entry)), HKI_GROUP);
}

HKI_INLINE size_t hkt_slot_arrays_size(const hkt_table *table)
{
    return hki_size_sum(hkt_entries_size(hkt_positions(table)), hkt_mark_count(table));
}

/* Returns the end of the marks. */
HKI_INLINE void *hkt_attach_slot_arrays(hkt_table *table, void *arrays)
{
    const size_t positions = hkt_positions(table);
    table->entries = (hkt_entry *)arrays;
    table->marks = (uint8_t *)arrays + hkt_entries_size(positions);
    return table->marks + hkt_mark_count(table);
}

HKI_INLINE void hkt_wipe_marks(hkt_table *table)
{
    HKI_MEMSET(table->marks, HKI_EMPTY, hkt_mark_count(table));
}

#ifdef HK_INSPECT
HKI_INLINE void hkt_trace_probe(const hkt_table *table, size_t slot, bool found)
{
    const uint8_t mark = table->marks[slot];
    if (mark >= HKI_USED)
        HKI_TRACE(table, found ? HK_EVENT_FOUND : HK_EVENT_TAKEN, slot, &table->entries[slot]);
    else
        HKI_TRACE(table, mark == HKI_DELETED ? HK_EVENT_DELETED : HK_EVENT_EMPTY, slot, NULL);
}
#endif

/* Whether the slot holds the query's key. */
HKI_HOT bool hkt_holds(const hkt_table *table, size_t slot, const hkt_query *query)
{
    const bool found = table->marks[slot] == hki_classic_tag(query->hash) &&
                       hkt_matches(table, &table->entries[slot], query);
    HKI_TRACE_PROBE(table, slot, found);
    return found;
}

HKI_HOT void hkt_prefetch_slot(const hkt_table *table, size_t slot)
{
    if (slot != HK_NO_SLOT) {
        HKI_PREFETCH(&table->marks[slot]);
        HKI_PREFETCH(&table->entries[slot]);
    }
}

HKI_HOT hkt_entry *hkt_occupy(hkt_table *table, size_t slot, const hkt_query *query)
{
    hkt_entry *const stored = &table->entries[slot];
    hkt_fill(stored, query);
    table->base.size++;
    table->marks[slot] = hki_classic_tag(query->hash);
    HKI_TRACE(table, HK_EVENT_PLACE, slot, stored);
    HKI_ASSUME(stored != NULL);
    return stored;
}

HKI_HOT void hkt_mark_empty(hkt_table *table, size_t slot)
{
    HKI_TRACE(table, HK_EVENT_REMOVE, slot, &table->entries[slot]);
    table->base.size--;
    table->marks[slot] = HKI_EMPTY;
}

#if HKI_ADDS
HKI_INLINE hkt_entry *hkt_any(hkt_table *table)
{
    return hkt_rove(table, &table->rover);
}
#endif

/* Whether there are this many deleted marks, and every other is empty or a tag. */
HKI_INLINE bool hkt_marks_are_sound(const hkt_table *table, size_t deleted)
{
    const size_t positions = hkt_positions(table);
    for (size_t slot = 0; slot < hkt_mark_count(table); slot++) {
        const uint8_t mark = table->marks[slot];
        if (mark == HKI_DELETED)
            deleted--;
        else if (mark != HKI_EMPTY && (mark < HKI_USED || slot >= positions))
            return false;
    }
    return deleted == 0;
}

#ifndef HKI_OWN_STORAGE
/* The slot array is all that the table has. */

HKI_INLINE size_t hkt_arrays_size(const hkt_table *table)
{
    return hkt_slot_arrays_size(table);
}

HKI_INLINE void hkt_attach(hkt_table *table, void *arrays)
{
    (void)hkt_attach_slot_arrays(table, arrays);
}

HKI_INLINE void hkt_wipe(hkt_table *table)
{
    hkt_wipe_marks(table);
}

HKI_INLINE bool hkt_is_sound(const hkt_table *table)
{
    return hkt_marks_are_sound(table, 0);
}
#endif
