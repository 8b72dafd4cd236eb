/* Placing the entries again in place: to clear the deleted marks, or under a new hash. */

/* Moves a pending entry to the first empty slot of its sequence, if one comes before its own. The entry is
 * settled once all before it are, since only a pending slot can still become empty. */
HKI_HOT bool hkt_move_up(hkt_table *table, size_t slot)
{
    const hkt_query query = hkt_query_to_move(table, &table->entries[slot]);
    uint8_t mark = hki_classic_tag(query.hash);
    hkt_probe probe = hkt_first_probe(table, &query);
    for (; probe.slot != slot && table->marks[probe.slot] != HKI_EMPTY && probe.count < table->base.slots;
         hkt_next_probe(table, &probe))
        if (table->marks[probe.slot] == HKI_PENDING)
            mark = HKI_PENDING;

    const size_t target = probe.count < table->base.slots ? probe.slot : slot;
    table->entries[target] = table->entries[slot];
    table->marks[slot] = HKI_EMPTY;
    table->marks[target] = mark;
    return target != slot;
}

/* Clears the deleted marks in place. Every move shortens a search, so this ends; and an entry may always
 * stay where it is, so it cannot fail, whatever the sequence. */
HKI_COLD void hkt_sweep(hkt_table *table)
{
    hkt_begin_sweep(table);
    for (bool moved = true; moved;) {
        moved = false;
        for (size_t first = 0; first < table->base.slots; first += HKI_GROUP) {
            uint32_t pending = hki_match_group(table->marks + first, HKI_FOUR_TIMES(HKI_PENDING));
            for (; pending != 0; pending &= pending - 1)
                moved |= hkt_move_up(table, first + hki_lowest_bit(pending));
        }
    }
    /* What is still pending only waits for others that wait too. */
    for (size_t slot = 0; slot < table->base.slots; slot++)
        if (table->marks[slot] == HKI_PENDING)
            table->marks[slot] = hki_classic_tag(hkt_query_to_move(table, &table->entries[slot]).hash);
}

/* What is beyond four times the mean of a miss, in units of that mean. Deleted slots count as used ones. */
HKI_INLINE size_t hkt_debt_of(const hkt_table *table, size_t probes)
{
    const size_t empty = table->base.slots - table->base.size - table->deleted;
    const double gap = (double)table->base.slots / (double)(empty + 1);
    const double mean = HKI_KIND == HK_LINEAR || HKI_KIND == HK_BINARY ? (1 + gap * gap) / 2 : gap;
    const double excess = (double)probes / mean - 4;
    return excess > 0 ? (size_t)(excess + 0.5) : 0; /* NOLINT(bugprone-incorrect-roundings) */
}

/* Puts the pending entry in the first slot of its sequence that holds no settled one. If another pending
 * entry is there, the two change places, and that one is next. */
HKI_INLINE void hkt_settle(hkt_table *table, size_t slot)
{
    while (table->marks[slot] == HKI_PENDING) {
        const hkt_query query = hkt_query_to_move(table, &table->entries[slot]);
        hkt_probe probe = hkt_first_probe(table, &query);
        while (table->marks[probe.slot] >= HKI_USED)
            hkt_next_probe(table, &probe);
        hkt_exchange(table, slot, probe.slot, query.hash);
    }
}

/* In place, which cannot be undone, only if every key is sure to reach a free slot. */
HKI_INLINE void hkt_reshuffle(hkt_table *table)
{
    if (table->base.size <= hkt_sure_reach(table->base.slots)) {
        hkt_begin_reshuffle(table);
        for (size_t slot = 0; slot < table->base.slots; slot++)
            hkt_settle(table, slot);
    } else if (!table->base.keep_size) {
        const int saved_errno = hki_errno();
        (void)hkt_rebuild(table, table->base.slots);
        hki_restore_errno(saved_errno);
    }
}
