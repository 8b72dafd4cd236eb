/* The primitives of primitives.h that a kind has not supplied. */

#ifndef HKI_OWN_POSITIONS
HKI_INLINE size_t hkt_positions(const hkt_table *table)
{
    return HKI_POSITIONS_PER_SLOT == 1 ? table->base.slots
                                       : hki_size_product(table->base.slots, HKI_POSITIONS_PER_SLOT);
}
#endif

#ifndef HKI_OWN_HAS_REMAINS
HKI_INLINE bool hkt_has_remains(const hkt_table *table)
{
#if HKI_MARKS_DELETED
    return table->deleted != 0;
#else
    (void)table;
    return false;
#endif
}
#endif

#ifndef HKI_OWN_EXACT_SLOTS
HKI_INLINE size_t hkt_exact_slots(size_t slots)
{
    return slots;
}
#endif

#if HKI_HAS_NODES
/* A table in a buffer gets all its nodes at the start. */
HKI_INLINE hk_status hkt_reserve_nodes(hkt_table *table, size_t entries)
{
    if (entries <= hkt_node_capacity(table))
        return HK_OK;
    return table->base.in_buffer ? HK_FULL : hkt_grow_nodes(table, entries);
}
#endif

/* An initialiser, from the traits. */
#define HKI_SIZING(natural_slots, rebuild)                                                                  \
    {                                                                                                       \
        HKI_DEFAULT_LOAD, HKI_SURE_LOAD, natural_slots, rebuild, HKI_POSITIONS_PER_SLOT, HKI_FIRST_ENTRIES, \
            HKI_FULL_UP_TO, HKI_GROWS, (HKI_HIGHEST_LOAD > 1)                                               \
    }

#if HKI_ADDS && !HKI_HAS_WINDOWS

HKI_INLINE hk_status hkt_rebuild_base(hki_base *base, const hki_sizing *sizing, size_t slots)
{
    (void)sizing;
    return hkt_rebuild(HKI_TABLE_OF(base), slots);
}

HKI_HOT const hki_sizing *hkt_sizing(void)
{
    static const hki_sizing sizing = HKI_SIZING(hkt_natural_slots, hkt_rebuild_base);
    return &sizing;
}

#ifndef HKI_OWN_NATURAL_SLOTS
/* A prime under a formula, as textbooks advise, else any size at all. */
HKI_INLINE size_t hkt_natural_slots(size_t positions)
{
    if (!HKI_GROWS)
        return positions;
    return HKI_BY_FORMULA ? hki_prime_size(positions) : hki_larger(positions, HKI_HAS_NODES ? 4 : 8);
}
#endif

#ifndef HKI_OWN_ADMITS
HKI_HOT bool hkt_admits(const hkt_table *table, const hkt_query *query)
{
    return !HKI_BY_FORMULA || !hkt_strays(hkt_home(table, query, 0));
}
#endif

#ifndef HKI_OWN_PLACE_SLOWLY
HKI_INLINE hkt_result hkt_place_slowly(hkt_table *table, hkt_query *query)
{
    return hkt_lodge(table, query);
}
#endif

#ifndef HKI_OWN_REBUILD
HKI_INLINE hk_status hkt_rebuild(hkt_table *table, size_t slots)
{
    return hkt_refill(table, slots, NULL, 0).status;
}
#endif

#ifndef HKI_OWN_REBUILD_WITH
HKI_INLINE hkt_result hkt_rebuild_with(hkt_table *table, size_t slots, hkt_query *newcomer)
{
    const hk_status status = hkt_rebuild(table, slots);
    if (status != HK_OK)
        return hkt_failure(status);
    hkt_hash_again(table, newcomer);
    return hkt_lodge(table, newcomer);
}
#endif

HKI_INLINE hkt_result hkt_store(hkt_table *table, hkt_query *query)
{
    if (!hkt_admits(table, query))
        return hkt_failure(HK_INVALID);
    hkt_result result =
        table->base.size < table->base.limit ? hkt_place_slowly(table, query) : hkt_failure(HK_FULL);
    for (size_t slots = table->base.slots; result.status == HK_FULL;) {
        const hk_status status = hki_enlarge(&table->base, hkt_sizing(), &slots);
        if (status != HK_OK)
            return hkt_failure(status);
        result = hkt_rebuild_with(table, slots, query);
    }
    return result;
}

#endif
