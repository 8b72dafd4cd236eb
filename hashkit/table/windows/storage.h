/* The primitives on the storage of a table of windows, and its shape: they hand the types to plain C. */

HKI_INLINE size_t hkt_exact_slots(size_t slots)
{
    return hki_size_product(hki_next_power_of_two(hki_divide_up(slots, 15)), 15);
}

/* As HKI_OVERFLOW_AFTER. */
#define HKI_MARKS_OF(table) /* NOLINTNEXTLINE(performance-no-int-to-ptr) */ \
    ((uint8_t *)((uintptr_t)(table)->HKI_FIRST_ARRAY + (table)->base.slots * sizeof(hkt_cell)))

HKI_HOT uint8_t *hkt_marks(const hkt_table *table)
{
    return HKI_MARKS_OF(table);
}

HKI_HOT hki_windows hkt_windows(const hkt_table *table)
{
    const hki_windows windows = {HKI_MARKS_OF(table), table->base.slots};
    return windows;
}

/* A slot takes a mark and an overflow bit beside its cell. */
#define HKI_CELLS_WITHIN_LIMIT                                                     \
    ((size_t)(8 * (uint64_t)(HKI_MAX_BYTES - HKI_ARRAYS_OFFSET - HKI_CACHE_LINE) / \
              (8 * (uint64_t)sizeof(hkt_cell) + 9)))

HKI_INLINE size_t hkt_arrays_size(const hkt_table *table)
{
    const size_t slots = table->base.slots;
    return slots <= HKI_MOST_CELLS ? slots * sizeof(hkt_cell) + hki_windows_size(slots) : SIZE_MAX;
}

HKI_INLINE void hkt_attach(hkt_table *table, void *arrays)
{
    table->HKI_FIRST_ARRAY = (hkt_cell *)arrays;
}

HKI_INLINE void hkt_wipe(hkt_table *table)
{
    hki_wipe_windows(hkt_windows(table), 0);
}

HKI_INLINE bool hkt_has_remains(const hkt_table *table)
{
    return !hki_has_one_window(table->base.slots) &&
           hki_read_upkeep(hki_upkeep_place(hkt_windows(table))).debt != 0;
}

HKI_HOT const hkt_key *hkt_key_in_lane(const char *entries, uint64_t lanes)
{
    return (const hkt_key *)(const void *)(entries + hki_lowest_bit_64(lanes) * sizeof(hkt_entry));
}

HKI_COLD void hkt_hash_entries(const hki_base *base, const char *entries, uint64_t lanes, uint64_t *hashes)
{
    const hkt_table *const table = HKI_TABLE_OF(base);
    const bool is_elsewhere =
        !HKI_FAVOURS_SIZE && (HKI_ID_CLASS == HKI_CLASS_TEXT || HKI_ID_CLASS == HKI_CLASS_STR);
    for (uint64_t rest = is_elsewhere ? lanes : 0; rest != 0; rest &= rest - 1)
        hkt_prefetch_text(table, hkt_key_in_lane(entries, rest));
    for (; lanes != 0; lanes &= lanes - 1)
        hashes[hki_lowest_bit_64(lanes)] = HKI_STORED_HASH(table, *hkt_key_in_lane(entries, lanes));
}

#if HKI_TRACES || HKI_DEBUG || defined(HK_FAMILY)
HKI_INLINE void hkt_notify(hki_base *base, hki_notice notice)
{
    hkt_table *const table = HKI_TABLE_OF(base);
    if (notice == HKI_HAS_NEW_SEED)
        hkt_adopt_seed(table);
    if (notice == HKI_SWEEPS || notice == HKI_REHASHES)
        HKI_TRACE(table, notice == HKI_SWEEPS ? HK_EVENT_SWEEP : HK_EVENT_REHASH, base->slots, NULL);
    HKI_IF_DEBUG(if (notice == HKI_WILL_MOVE) hkt_debug_keys(table);)
}
#define HKI_NOTIFY hkt_notify
#else
#define HKI_NOTIFY NULL
#endif

HKI_HOT const hki_shape *hkt_shape(void)
{
    static const hki_shape shape = {HKI_SIZING(NULL, HKI_REBUILD_WINDOWS),
                                    hkt_hash_entries,
                                    HKI_PLACE_AGAIN,
                                    HKI_NOTIFY,
                                    sizeof(hkt_entry),
                                    sizeof(hkt_cell),
                                    HKI_MOST_CELLS,
                                    HKI_ARRAYS_OFFSET,
                                    HKI_BLOCK_ALIGN,
                                    HKI_SMALL_ALIGN};
    return &shape;
}

#undef HKI_NOTIFY

HKI_HOT const hki_sizing *hkt_sizing(void)
{
    return &hkt_shape()->sizing;
}

HKI_INLINE hk_status hkt_rebuild(hkt_table *table, size_t slots)
{
    return HKI_REBUILD_WINDOWS(&table->base, hkt_sizing(), slots);
}

HKI_INLINE hkt_result hkt_store(hkt_table *table, hkt_query *query)
{
    /* A copy, or the whole query would have to be in memory. */
    const hkt_key key = query->key;
    hki_claim claim = hki_claim_slot(&table->base, hkt_shape(), (const void *)&key, query->hash);
    HKI_IF_NODES(claim.status =
                     claim.status == HK_OK ? hkt_reserve_nodes(table, table->base.size + 1) : claim.status;)
    if (claim.status != HK_OK)
        return hkt_failure(claim.status);
    query->slot = claim.slot;
    query->mark = claim.tag;
    return hkt_success(hkt_place(table, query), true);
}
