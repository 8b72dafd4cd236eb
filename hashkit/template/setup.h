/* Starting a table with options, or in a caller's buffer. */

/* Takes the options and allocates nothing. */
HKI_INLINE hk_status HKI_FN(configure)(HKI_TABLE *table, const hk_options *options)
{
    if (options->slots > HKI_MAX_BYTES)
        return HK_TOO_LARGE;
    const bool fixed = options->fixed || HKI_KIND == HK_DIRECT;
    const size_t slots = options->slots != 0 ? HKI_FN(exact_slots)(options->slots) : 0;
    if ((slots == 0 && (fixed || options->slots != 0)) ||
        (options->allocator != NULL && options->allocator->resize == NULL) ||
        !hki_loads_are_valid(options, HKI_FN(default_load)(), HKI_FN(highest_load)()))
        return HK_INVALID;

    table->base.slots = slots;
    table->base.first_slots = slots;
    table->base.seed = options->seed;
    table->base.repeatable = options->seed != 0;
    table->base.allocator = options->allocator;
    table->base.max_load = (float)options->max_load;
    table->base.min_load = (float)options->min_load;
    table->base.fixed = fixed;
    return HK_OK;
}

HKI_INLINE hk_options HKI_FN(options_or_defaults)(const hk_options *options)
{
    const hk_options defaults = {0, NULL, 0, false, 0, 0};
    return options != NULL ? *options : defaults;
}

#if HKI_KIND == HK_PERFECT

/* A perfect table gets its storage from build. */
HKI_INLINE hk_status HKI_FN(set_up)(const HKI_TABLE *table, size_t entries)
{
    (void)table, (void)entries;
    return HK_OK;
}

HKI_INLINE size_t HKI_FN(buffer_slots)(size_t entries)
{
    return hki_larger(entries, 1);
}

#else

HKI_INLINE hk_status HKI_FN(set_up)(HKI_TABLE *table, size_t entries)
{
    const hk_status status = table->base.slots != 0 ? HKI_FN(prepare)(table) : HK_OK;
    return status == HK_OK ? HKI_FN(reserve_nodes)(table, entries) : status;
}

HKI_INLINE size_t HKI_FN(buffer_slots)(size_t entries)
{
    const HKI_TABLE blank = HKI_FN(blank)();
    return HKI_FN(slots_for)(&blank, HKI_FN(with_margin)(hki_larger(entries, 1)));
}

/* The block, the nodes, and the bit for each entry that a union needs. */
HKI_INLINE size_t HKI_FN(buffer_shares)(size_t entries)
{
    HKI_TABLE outline = HKI_FN(blank)();
    outline.base.slots = HKI_FN(buffer_slots)(entries);
    const size_t block = hki_buffer_share(HKI_FN(block_size)(&outline), HKI_FN(block_align)());
    const size_t nodes = hki_buffer_share(HKI_FN(node_bytes)(entries), HKI_FN(block_align)());
    return hki_size_sum(hki_size_sum(block, nodes), hki_buffer_share(HKI_FN(positions)(&outline) / 8, 1));
}

#endif

HKI_DEFINE hk_status HKI_API(init)(HKI_TABLE *table, const hk_options *options)
{
    const hk_options chosen = HKI_FN(options_or_defaults)(options);
    *table = HKI_FN(blank)();
    const hk_status status = HKI_FN(configure)(table, &chosen);
    return status == HK_OK ? HKI_FN(set_up)(table, 0) : status;
}

HKI_DEFINE size_t HKI_API(buffer_size)(size_t entries)
{
    const size_t size = hki_buffer_size(HKI_FN(buffer_shares)(entries));
    return size <= HKI_MAX_BYTES ? size : SIZE_MAX;
}

HKI_DEFINE hk_status HKI_API(init_buffer)(HKI_TABLE *table, void *buffer, size_t bytes, size_t entries,
                                          const hk_options *options)
{
    hk_options chosen = HKI_FN(options_or_defaults)(options);
    const size_t needed = HKI_API(buffer_size)(entries);
    *table = HKI_FN(blank)();
    if (buffer == NULL || chosen.allocator != NULL || chosen.slots != 0 ||
        !hki_loads_are_valid(&chosen, 0, 0))
        return HK_INVALID;
    if (needed == SIZE_MAX)
        return HK_TOO_LARGE;
    if (bytes < needed)
        return HK_NO_MEMORY;

    chosen.allocator = hki_buffer_start(buffer, bytes);
    chosen.slots = HKI_FN(buffer_slots)(entries);
    chosen.fixed = true;
    hk_status status = HKI_FN(configure)(table, &chosen);
    if (status == HK_OK)
        status = HKI_FN(set_up)(table, entries);
    table->base.in_buffer = status == HK_OK;
    return status;
}
