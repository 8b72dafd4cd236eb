/* The rows and probes of a table of windows. */

HKI_INLINE hki_cells hkt_cell_as_row(const void *address, size_t slot)
{
    const hkt_table *const table = (const hkt_table *)address;
    const uint8_t *const mark = hkt_marks(table) + slot;
    const hkt_entry *const entry =
        *mark != HKI_EMPTY ? HKI_ENTRY_IN(table, table->HKI_FIRST_ARRAY + slot) : NULL;
    return hki_cells_in_array(entry != NULL ? (const void *)entry : mark, 0, mark, 1);
}

/* Where the entry is, if not in the slot itself, and whether the window has overflowed. */
HKI_INLINE hki_label hkt_slot_note(const void *address, size_t slot)
{
    const hkt_table *const table = (const hkt_table *)address;
    const bool has_overflowed = hkt_has_overflowed(table, slot);
    hki_label note = hki_plain_label(has_overflowed ? "overflow" : "");
    if (HKI_HAS_NODES && hkt_marks(table)[slot] != HKI_EMPTY)
        snprintf(note.text, sizeof note.text, "entry %zu%s",
                 (size_t)(HKI_ENTRY_IN(table, table->HKI_FIRST_ARRAY + slot) - table->entries),
                 has_overflowed ? ", overflow" : "");
    return note;
}

HKI_INLINE void hkt_describe(const hkt_table *table, hki_view *view)
{
    (void)table;
    view->row = hkt_cell_as_row;
    view->row_note = hkt_slot_note;
    view->bucket_word = "window";
    view->counts_buckets = true;
    view->counts_slots = false;
}

HKI_INLINE size_t hkt_probes_of_miss(const hkt_table *table, uint64_t hash)
{
    const size_t homes = HKI_HOMES(table->base.slots);
    hki_window window = hki_home_window(hash, homes);
    size_t step = 1;
    while (hkt_has_overflowed(table, window.slot) && step < hki_most_windows(homes))
        window.slot = hki_next_window(window, step++, homes);
    return step;
}

/* Each pass sets an overflow bit, which may be set already. */
HKI_INLINE hki_expectation hkt_expect(const hkt_table *table, size_t taken)
{
    const double load = (double)taken / (double)table->base.slots;
    const double passes = hki_has_one_window(table->base.slots) ? 0 : hki_usual_passes(load);
    return hki_expectation_of(1 + passes, hki_exp(passes * load), "windows searched");
}
