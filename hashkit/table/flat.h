/* The flat table: open addressing over groups of 15 slots, each searched with one SIMD comparison.
 *
 *     entries  | 15 entries of group 0 | 15 entries of group 1 | ...
 *     marks    | 15 marks, overflow    | 15 marks, overflow    | ...
 *
 * The top bits of a hash choose the home group, and its low byte is the tag. A key whose home is full
 * spills into the groups 1, 3, 6, ... further on, which reaches them all, as their number is a power of two.
 * It sets one bit, chosen by its hash, in the overflow byte of each group that it passes, an idea from
 * Boost.Unordered.
 *
 * Invariant: a key's overflow bit is set in every group on its way before the one that holds it. So a miss
 * stops at the first clear bit, and an erase only empties the mark: there are no tombstones.
 *
 * Between locate and vacate, a slot goes by the index of its mark, which saves a division. */

HKI_INLINE double HKI_FN(default_load)(void)
{
    return 0.875;
}

HKI_INLINE double HKI_FN(highest_load)(void)
{
    return 1;
}

HKI_INLINE size_t HKI_FN(natural_slots)(size_t positions)
{
    return hki_size_product(hki_next_power_of_two(hki_divide_up(positions, HKI_LANES)), HKI_LANES);
}

HKI_INLINE size_t HKI_FN(exact_slots)(size_t slots)
{
    return HKI_FN(natural_slots)(slots);
}

HKI_INLINE size_t HKI_FN(positions)(const HKI_TABLE *table)
{
    return table->base.slots;
}

HKI_INLINE size_t HKI_FN(arrays_size)(const HKI_TABLE *table)
{
    const size_t marks = hki_size_product(table->base.slots / HKI_LANES, HKI_GROUP);
    return hki_size_sum(HKI_FN(entries_size)(table->base.slots), marks);
}

HKI_INLINE void HKI_FN(attach)(HKI_TABLE *table, void *arrays)
{
    table->entries = (HKI_ENTRY *)arrays;
    table->marks = (uint8_t *)arrays + HKI_FN(entries_size)(table->base.slots);
    table->groups = table->base.slots / HKI_LANES;
    table->shift = 63 - (unsigned)hki_lowest_bit_64(table->groups);
}

/* Random keys spill about once for each group on the way to the default load. */
HKI_INLINE size_t HKI_FN(spill_allowance)(const HKI_TABLE *table)
{
    return 3 * table->groups + 8;
}

HKI_INLINE void HKI_FN(reset_spills)(HKI_TABLE *table)
{
    table->spills = 0;
    table->spill_limit = HKI_FN(spill_allowance)(table);
}

HKI_INLINE void HKI_FN(wipe)(HKI_TABLE *table)
{
    HKI_MEMSET(table->marks, HKI_EMPTY, table->groups * HKI_GROUP);
    HKI_FN(reset_spills)(table);
}

HKI_HOT uint32_t HKI_FN(used_in_group)(const uint8_t *marks)
{
    return hki_match_lanes(marks, HKI_FOUR_TIMES(HKI_EMPTY)) ^ HKI_LANE_MASK;
}

HKI_HOT size_t HKI_FN(home_group)(const HKI_TABLE *table, uint64_t hash)
{
    /* Two shifts, because a table of one group needs a shift by 64. */
    return (size_t)(hash >> 1 >> table->shift);
}

HKI_HOT size_t HKI_FN(next_group)(const HKI_TABLE *table, size_t group, size_t step)
{
    return (group + step) & (table->groups - 1);
}

HKI_HOT uint8_t *HKI_FN(group_marks)(const HKI_TABLE *table, size_t group)
{
    return table->marks + group * HKI_GROUP;
}

HKI_HOT HKI_ENTRY *HKI_FN(group_entries)(const HKI_TABLE *table, size_t group)
{
    return table->entries + group * HKI_LANES;
}

/* A group fills from its first lane, so these lines are the likeliest to be read. */
HKI_HOT void HKI_FN(prefetch_entries)(const HKI_TABLE *table, size_t group)
{
    const char *const entries = (const char *)HKI_FN(group_entries)(table, group);
    HKI_PREFETCH(entries);
    HKI_PREFETCH(entries + HKI_CACHE_LINE);
}

HKI_HOT HKI_ENTRY *HKI_FN(search_group)(const HKI_TABLE *table, size_t group, HKI_QUERY *query)
{
    HKI_TRACE(table, HK_EVENT_BUCKET, group, NULL);
    uint32_t candidates = hki_match_lanes(HKI_FN(group_marks)(table, group), hki_flat_tags(query->hash));
    if (candidates == 0)
        return NULL;
    /* Where searches mostly hit, this runs on speculation, while the marks are still on their way. */
    if (!query->is_insert)
        HKI_FN(prefetch_entries)(table, group);
    HKI_ENTRY *const entries = HKI_FN(group_entries)(table, group);
    do {
        const size_t lane = hki_lowest_bit(candidates);
        if (HKI_LIKELY(HKI_FN(matches)(&entries[lane], query))) {
            query->slot = group * HKI_GROUP + lane;
            HKI_TRACE(table, HK_EVENT_FOUND, group * HKI_LANES + lane, &entries[lane]);
            HKI_ASSUME(&entries[lane] != NULL);
            return &entries[lane];
        }
        HKI_TRACE(table, HK_EVENT_TAKEN, group * HKI_LANES + lane, &entries[lane]);
        candidates &= candidates - 1;
    } while (candidates != 0);
    return NULL;
}

HKI_HOT bool HKI_FN(has_overflowed)(const HKI_TABLE *table, size_t group, uint64_t hash)
{
    return ((unsigned)HKI_FN(group_marks)(table, group)[HKI_LANES] >> hki_overflow_index(hash) & 1) != 0;
}

/* The home group stands outside the loop, which few searches enter, so it pays for none of its registers. */
HKI_HOT HKI_ENTRY *HKI_FN(locate)(const HKI_TABLE *table, HKI_QUERY *query)
{
    size_t group = HKI_FN(home_group)(table, query->hash);
    /* An insert touches the entries whether it hits or misses. */
    if (query->is_insert)
        HKI_FN(prefetch_entries)(table, group);
    HKI_ENTRY *entry = HKI_FN(search_group)(table, group, query);
    if (entry != NULL || HKI_LIKELY(!HKI_FN(has_overflowed)(table, group, query->hash)))
        return entry;
    for (size_t step = 1; step < table->groups; step++) {
        group = HKI_FN(next_group)(table, group, step);
        entry = HKI_FN(search_group)(table, group, query);
        if (entry != NULL || HKI_LIKELY(!HKI_FN(has_overflowed)(table, group, query->hash)))
            return entry;
    }
    return NULL;
}

HKI_HOT void HKI_FN(prefetch)(const HKI_TABLE *table, const HKI_QUERY *query)
{
    const size_t group = HKI_FN(home_group)(table, query->hash);
    HKI_PREFETCH(HKI_FN(group_marks)(table, group));
    HKI_FN(prefetch_entries)(table, group);
    /* Small entries fit three lines, so the whole group is worth having. */
    if (sizeof(HKI_ENTRY) * HKI_LANES <= (size_t)2 * HKI_CACHE_LINE)
        HKI_PREFETCH(HKI_FN(group_entries)(table, group) + HKI_LANES - 1);
}

HKI_HOT HKI_RESULT HKI_FN(occupy)(HKI_TABLE *table, size_t group, size_t lane, uint64_t hash,
                                  const HKI_ENTRY *entry)
{
    HKI_ENTRY *const stored = HKI_FN(group_entries)(table, group) + lane;
    uint8_t *const marks = HKI_FN(group_marks)(table, group);
    table->base.size++;
    *stored = *entry;
    marks[lane] = (uint8_t)hki_flat_tags(hash);
    HKI_TRACE(table, HK_EVENT_PLACE, group * HKI_LANES + lane, stored);
    return HKI_FN(success)(stored, true);
}

/* Records that a key passes a full group, and returns the next on its way. */
HKI_HOT size_t HKI_FN(spill)(HKI_TABLE *table, size_t group, size_t step, uint64_t hash)
{
    table->spills++;
    HKI_FN(group_marks)(table, group)[HKI_LANES] |= (uint8_t)(1U << hki_overflow_index(hash));
    return HKI_FN(next_group)(table, group, step);
}

HKI_HOT HKI_RESULT HKI_FN(lodge_hashed)(HKI_TABLE *table, uint64_t hash, const HKI_ENTRY *entry)
{
    size_t group = HKI_FN(home_group)(table, hash);
    for (size_t step = 1;; step++) {
        const uint32_t empty = hki_match_lanes(HKI_FN(group_marks)(table, group), HKI_FOUR_TIMES(HKI_EMPTY));
        if (empty != 0)
            return HKI_FN(occupy)(table, group, hki_lowest_bit(empty), hash, entry);
        group = HKI_FN(spill)(table, group, step, hash);
    }
}

HKI_HOT HKI_RESULT HKI_FN(lodge)(HKI_TABLE *table, const HKI_ENTRY *entry)
{
    return HKI_FN(lodge_hashed)(table, HKI_FN(hash)(table, entry->key), entry);
}

HKI_COLD void HKI_FN(tidy)(HKI_TABLE *table);

HKI_COLD HKI_RESULT HKI_FN(place_slowly)(HKI_TABLE *table, uint64_t hash, HKI_ENTRY entry)
{
    const uint64_t seed = table->base.seed;
    if (table->base.size >= table->base.limit) {
        const hk_status status = HKI_FN(grow)(table);
        if (status != HK_OK)
            return HKI_FN(failure)(status);
    } else if (table->spills > table->spill_limit) {
        HKI_FN(tidy)(table);
    }
    return HKI_FN(lodge_hashed)(table, table->base.seed == seed ? hash : HKI_FN(hash)(table, entry.key),
                                &entry);
}

HKI_HOT HKI_RESULT HKI_FN(place)(HKI_TABLE *table, const HKI_QUERY *query, const HKI_ENTRY *entry)
{
    const size_t group = HKI_FN(home_group)(table, query->hash);
    const uint32_t empty = hki_match_lanes(HKI_FN(group_marks)(table, group), HKI_FOUR_TIMES(HKI_EMPTY));
    if (HKI_UNLIKELY(empty == 0 || table->base.size >= table->base.limit))
        return HKI_FN(place_slowly)(table, query->hash, *entry);
    return HKI_FN(occupy)(table, group, hki_lowest_bit(empty), query->hash, entry);
}

HKI_HOT void HKI_FN(vacate)(HKI_TABLE *table, HKI_ENTRY *entry, size_t slot)
{
    (void)entry;
    HKI_TRACE(table, HK_EVENT_REMOVE, (size_t)(entry - table->entries), entry);
    const size_t size = --table->base.size;
    table->marks[slot] = HKI_EMPTY;
    /* In an empty table every overflow bit is stale. The spills that set them pay for the wipe. */
    if (HKI_UNLIKELY(size == 0) && table->spills > table->groups / 16)
        HKI_FN(wipe)(table);
}

HKI_INLINE bool HKI_FN(is_sound)(const HKI_TABLE *table)
{
    for (size_t group = 0; group < table->groups; group++)
        if (hki_match_lanes(HKI_FN(group_marks)(table, group), HKI_FOUR_TIMES(HKI_PENDING)) != 0)
            return false;
    return hki_is_power_of_two(table->groups) && table->groups * HKI_LANES == table->base.slots;
}
