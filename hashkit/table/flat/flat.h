/* The flat table: the windows of windows/search.h, whose cells are the entries themselves.
 *
 *     marks     | .  t  .  t  t ...
 *     entries   | .  e  .  e  e ...
 */

HKI_HOT bool hkt_has_place(const hkt_table *table, hkt_query *query)
{
    (void)table;
    return query->is_vacant;
}

HKI_HOT hkt_entry *hkt_place(hkt_table *table, const hkt_query *query)
{
    hkt_entry *const stored = table->entries + query->slot;
    uint8_t *const mark = HKI_MARKS_OF(table) + query->slot;
    table->base.size++;
    hkt_fill(stored, query);
    *mark = query->mark;
    HKI_TRACE(table, HK_EVENT_PLACE, query->slot, stored);
    return stored;
}

HKI_HOT void hkt_vacate(hkt_table *table, hkt_entry *entry, size_t slot)
{
    (void)entry;
    HKI_TRACE(table, HK_EVENT_REMOVE, slot, entry);
    uint8_t *const mark = hkt_marks(table) + slot;
    table->base.size--;
    *mark = HKI_EMPTY;
}

HKI_INLINE hkt_entry *hkt_any(hkt_table *table)
{
    hki_upkeep upkeep = {0, 0, 0};
    if (hki_has_one_window(table->base.slots))
        return hkt_rove(table, &upkeep.rover);
    upkeep = hki_read_upkeep(hki_upkeep_place(hkt_windows(table)));
    hkt_entry *const entry = hkt_rove(table, &upkeep.rover);
    HKI_WRITE_UPKEEP(hki_upkeep_place(hkt_windows(table)), upkeep, rover);
    return entry;
}

HKI_INLINE bool hkt_is_sound(const hkt_table *table)
{
    return hki_windows_are_sound(hkt_windows(table)) && table->base.seed % 2 == 1;
}

/* A buffer that served release 1.0 must still do. There the size was rounded as `slots` is, and a slot took
 * 16/15 of a byte beside its entry. The overflow bits take more, so where those bytes are needed for keys or
 * for a large union, a few slots are left out. */
HKI_INLINE size_t hkt_slots_in_buffer(size_t least)
{
    const size_t slots = hkt_exact_slots(least);
    if (slots > HKI_MAX_BYTES / (sizeof(hkt_entry) + 2))
        return slots;
    const size_t bytes = hki_round_up(slots * sizeof(hkt_entry), 16) + slots / 15 * 16;
    const size_t beside_slots =
        HKI_WINDOW + sizeof(uint64_t) + (slots > HKI_WINDOW ? sizeof(hki_upkeep) - 5 : 0);
    const uint64_t eighths_each = 8 * (uint64_t)sizeof(hkt_entry) + (slots > HKI_WINDOW ? 9 : 0);
#ifdef HK_OWN_KEYS
    const bool is_tight = true;
#else
    const bool is_tight = slots > (size_t)8 * HKI_UNION_STACK;
#endif
    return is_tight ? hki_smaller(slots, (size_t)(8 * (uint64_t)(bytes - beside_slots) / eighths_each))
                    : slots;
}
