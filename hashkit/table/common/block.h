/* The table's one block, | family member, if any | the kind's arrays |, and how it is replaced. */

/* Large entries start on a cache line, so that reading one touches as few lines as it can. */
HKI_HOT size_t hkt_block_align(void)
{
    const size_t least =
        sizeof(hkt_entry) % (HKI_CACHE_LINE / 2) == 0 ? (size_t)HKI_CACHE_LINE : (size_t)HKI_GROUP;
    return hki_larger(hki_larger(HKI_ALIGNOF(hkt_entry), hkt_member_align), least);
}

/* In a block of a few slots, the padding would cost more than it saves. */
HKI_INLINE size_t hkt_align_for(size_t slots)
{
    const bool is_small = slots <= HKI_FULL_UP_TO && hkt_member_size == 0;
    return is_small ? hki_larger(HKI_ALIGNOF(hkt_entry), HKI_GROUP) : hkt_block_align();
}

HKI_HOT size_t hkt_arrays_offset(void)
{
    return hki_round_up(hkt_member_size, hkt_block_align());
}

HKI_HOT void *hkt_block(const hkt_table *table)
{
    return (char *)table->HKI_FIRST_ARRAY - hkt_arrays_offset();
}

HKI_COLD size_t hkt_block_size(const hkt_table *table)
{
    return hki_size_sum(hkt_arrays_offset(), hkt_arrays_size(table));
}

HKI_INLINE hkt_table hkt_blank(void)
{
    hkt_table table;
    HKI_MEMSET(&table, 0, sizeof table);
    return table;
}

/* A table with the same options, context and copies of keys, `slots` slots, and no storage. */
HKI_COLD hkt_table hkt_outline(const hkt_table *table, size_t slots)
{
    hkt_table outline = hkt_blank();
    outline.base = table->base;
    HKI_IF_CONTEXT(outline.context = table->context;)
    HKI_IF_OWN_KEYS(outline.slabs = table->slabs;)
    outline.base.size = 0;
    outline.base.limit = 0;
    outline.base.slots = slots;
    outline.base.keep_size = false;
    outline.base.misfits = 0;
    HKI_IF_DEBUG(outline.base.is_in_hook = false;)
    outline.base.epoch++;
    return outline;
}

HKI_INLINE double hkt_max_load(const hkt_table *table)
{
    return hki_max_load(&table->base, HKI_DEFAULT_LOAD);
}

HKI_INLINE bool hkt_fills_up(const hkt_table *table, size_t positions)
{
    return positions <= HKI_FULL_UP_TO && !(table->base.max_load > 0);
}

HKI_INLINE size_t hkt_limit(const hkt_table *table)
{
    if (!HKI_ADDS)
        return 0;
    if (table->base.fixed || !HKI_GROWS || hkt_fills_up(table, table->base.slots))
        return HKI_HIGHEST_LOAD > 1 ? SIZE_MAX : hkt_positions(table);
    return hki_entries_at_load(hkt_positions(table), hkt_max_load(table));
}

/* Gives the table a block of its size: a new one, or `old_block` resized. */
HKI_COLD hk_status hkt_allocate(hkt_table *table, void *old_block, size_t old_size)
{
    const size_t size = hkt_block_size(table);
    if (size > HKI_MAX_BYTES)
        return HK_TOO_LARGE;
    char *const block = (char *)hki_resize(table->base.allocator, old_block, old_size, size,
                                           hkt_align_for(table->base.slots));
    if (block == NULL)
        return HK_NO_MEMORY;
    hkt_attach(table, block + hkt_arrays_offset());
    table->base.limit = hkt_limit(table);
    return HK_OK;
}

HKI_COLD void hkt_free_block(const hkt_table *table)
{
    if (HKI_HAS_STORAGE(table))
        hki_free(table->base.allocator, hkt_block(table), hkt_block_size(table),
                 hkt_align_for(table->base.slots));
}

/* Completes the hash that the table's seed stands for. */
HKI_INLINE void hkt_adopt_seed(hkt_table *table)
{
    if (HKI_MULTIPLIES)
        table->base.seed |= 1;
#ifdef HK_FAMILY
    hkt_draw_member(hkt_block(table), table->base.repeatable ? table->base.seed : 0);
#endif
    table->base.uses_xxhash = HK_USE_XXHASH != 0;
}

/* Leaves the entries where they are, for the caller to place again. */
HKI_INLINE void hkt_draw_hash(hkt_table *table, uint64_t salt)
{
    hki_draw_seed(&table->base, salt);
    hkt_adopt_seed(table);
}

/* Makes `fresh` the empty successor of `table`, with a new hash. A repeatable hash depends on m too: keys
 * copied in order from a larger table with the same hash would pile up at the start of this one. */
HKI_INLINE hk_status hkt_open(hkt_table *fresh, const hkt_table *table, unsigned attempt)
{
    const hk_status status = hkt_allocate(fresh, NULL, 0);
    if (status != HK_OK)
        return status;
    hkt_draw_hash(fresh, hki_scramble(fresh->base.slots) + ((uint64_t)table->base.size << 8 | attempt));
    hkt_wipe(fresh);
    return HK_OK;
}

/* The step after which nothing can fail: `fresh` takes the table's place. */
HKI_INLINE void hkt_replace(hkt_table *table, hkt_table *fresh)
{
    HKI_KEEP_TRACER(fresh, table);
    const bool is_rehash = HKI_HAS_STORAGE(table) && HKI_HAS_STORAGE(fresh);
    hkt_free_block(table);
    *table = *fresh;
    /* Only now, so that a callback which reads the table finds it whole. */
    if (is_rehash)
        HKI_TRACE(table, HK_EVENT_REHASH, table->base.slots, NULL);
}

/* Frees the table's own memory and keeps its options. */
HKI_INLINE void hkt_discard(hkt_table *table)
{
    HKI_IF_NODES(hkt_free_nodes(table);)
    HKI_IF_OWN_KEYS(hki_slabs_free_all(&table->slabs, table->base.allocator);)
    hkt_table outline = hkt_outline(table, hki_first_slots(&table->base));
    outline.base.was_shrunk = false;
    hkt_replace(table, &outline);
}
