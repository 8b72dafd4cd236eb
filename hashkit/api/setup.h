/* Starting a table with options, or in a caller's buffer. */

/* A table that is built in one call gets its storage then. */
HKI_INLINE hk_status hkt_set_up(hkt_table *table, hk_options options, size_t slots)
{
    options.fixed = options.fixed || (HKI_ADDS && !HKI_GROWS);
    hk_status status = hki_configure(&table->base, &options, slots, HKI_DEFAULT_LOAD, HKI_HIGHEST_LOAD);
#if HKI_ADDS
    if (status == HK_OK && table->base.slots != 0)
        status = hki_prepare(&table->base, hkt_sizing());
#endif
    return status;
}

HKI_INLINE size_t hkt_buffer_slots(size_t entries)
{
#if HKI_ADDS
    const hkt_table blank = hkt_blank();
#ifdef HKI_OWN_BUFFER_SLOTS
    return hki_larger(entries,
                      hkt_slots_in_buffer(hki_slots_for(&blank.base, hkt_sizing(), hki_larger(entries, 1))));
#else
    return hki_slots_for(&blank.base, hkt_sizing(), hkt_with_margin(hki_larger(entries, 1)));
#endif
#else
    return hki_larger(entries, 1);
#endif
}

#if HKI_ADDS
/* The block, any nodes, and the bit for each entry that a large union needs. */
HKI_INLINE size_t hkt_buffer_shares(size_t entries)
{
    hkt_table outline = hkt_blank();
    outline.base.slots = hkt_buffer_slots(entries);
    size_t shares = hki_buffer_share(hkt_block_size(&outline), HKI_BLOCK_ALIGN);
    HKI_IF_NODES(shares = hki_size_sum(shares, hki_buffer_share(hkt_node_bytes(entries), HKI_BLOCK_ALIGN));)
    const size_t bits = hkt_positions(&outline);
    return hki_size_sum(shares, bits > (size_t)8 * HKI_UNION_STACK ? hki_buffer_share(bits / 8, 1) : 0);
}
#endif

HKI_DEFINE hk_status hkm_init(hkt_table *table, const hk_options *options)
{
    const hk_options chosen = hki_options_or_defaults(options);
    *table = hkt_blank();
    if (chosen.slots > HKI_MAX_BYTES)
        return HK_TOO_LARGE;
    return hkt_set_up(table, chosen, chosen.slots != 0 ? hkt_exact_slots(chosen.slots) : 0);
}

HKI_DEFINE size_t hkm_buffer_size(size_t entries)
{
    const size_t size = hki_buffer_size(hkt_buffer_shares(entries));
    return size <= HKI_MAX_BYTES ? size : SIZE_MAX;
}

HKI_DEFINE hk_status hkm_init_buffer(hkt_table *table, void *buffer, size_t bytes, size_t entries,
                                     const hk_options *options)
{
    hk_options chosen = hki_options_or_defaults(options);
    const size_t needed = hkm_buffer_size(entries);
    *table = hkt_blank();
    if (buffer == NULL || chosen.allocator != NULL || chosen.slots != 0 ||
        !hki_loads_are_valid(&chosen, 0, 0))
        return HK_INVALID;
    if (needed == SIZE_MAX)
        return HK_TOO_LARGE;
    if (bytes < needed)
        return HK_NO_MEMORY;

    chosen.allocator = hki_buffer_start(buffer, bytes);
    chosen.fixed = true;
    const hk_status status = hkt_set_up(table, chosen, hkt_buffer_slots(entries));
    table->base.in_buffer = status == HK_OK;
#if HKI_HAS_NODES
    if (status == HK_OK && entries != 0)
        return hkt_grow_nodes(table, entries);
#endif
    return status;
}
