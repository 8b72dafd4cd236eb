/* The calls that change a table's size and not its contents. */

HKI_INLINE size_t hkt_with_margin(size_t entries)
{
    return hki_size_sum(entries, HKI_MARGIN(entries));
}

HKI_INLINE hk_status hkt_make_room(hkt_table *table, size_t entries)
{
    if (HKI_IS_REENTERED(table))
        return HK_INVALID;
    if (entries == 0)
        return HK_OK;
    if (entries > HKI_MAX_BYTES / sizeof(hkt_entry) HKI_IF_NODES(|| hkt_node_bytes(entries) > HKI_MAX_BYTES))
        return HK_TOO_LARGE;

    hk_status status = HK_OK;
    if (table->base.fixed || !HKI_GROWS) {
        if (!HKI_HAS_STORAGE(table))
            status = hkt_prepare(table);
        if (status == HK_OK && entries > table->base.limit)
            status = HK_FULL;
    } else if (hkt_with_margin(entries) > hkt_sure_limit(table)) {
        const size_t slots = hkt_slots_for(table, hkt_with_margin(entries));
        /* Growing by at least a constant factor keeps a series of small reserves, or of unions, amortised. */
        const size_t least = HKI_HAS_STORAGE(table)
                                 ? hkt_natural_slots(HKI_LEAST_GROWTH(hkt_positions(table)))
                                 : table->base.slots;
        status = hkt_resize(table, hki_larger(slots, least));
    }
    HKI_IF_NODES(status = status == HK_OK ? hkt_reserve_nodes(table, entries) : status;)
    return status;
}

HKI_DEFINE hk_status hkm_reserve(hkt_table *table, size_t entries)
{
    const hk_status status = hkt_make_room(table, entries);
    if (status == HK_OK && entries >= table->base.size)
        table->base.keep_size = true;
    return status;
}

/* Takes the smallest size, of at most `most` slots, that is meant for `entries` and holds what there is.
 * Under a formula there may be none. The next try then waits for far fewer keys, and the third is the last.
 */
HKI_INLINE hk_status hkt_shrink_to(hkt_table *table, size_t entries, size_t most)
{
    const unsigned misfits = table->base.misfits;
    if (misfits != 0 && (misfits == 3 || table->base.size > table->base.limit >> 2 * misfits))
        return HK_OK;
    for (size_t slots = hkt_slots_for(table, entries); slots <= most; slots = hkt_doubled(table, slots)) {
        const hk_status status = hkt_rebuild(table, slots);
        if (status != HK_FULL)
            return status;
        table->base.misfits = (misfits + 1) & 3U;
    }
    return HK_OK;
}

/* The first call takes the smallest size. Later ones leave a sixteenth spare, and act only to save an
 * eighth, so that calling this after every insert or erase costs amortised constant time. */
HKI_DEFINE hk_status hkm_shrink(hkt_table *table)
{
    if (HKI_IS_REENTERED(table))
        return HK_INVALID;
    HKI_IF_OWN_KEYS(hki_slabs_trim(&table->slabs, table->base.allocator);)
    if (table->base.fixed || !HKI_GROWS)
        return HK_OK;
    const size_t size = table->base.size;
    const size_t slots = table->base.slots;
    if (size == 0) {
        hkt_discard(table);
        return HK_OK;
    }
    hk_status status = table->base.was_shrunk ? hkt_shrink_to(table, size + size / 16, slots - 1 - slots / 8)
                                              : hkt_shrink_to(table, size, slots - 1);
    HKI_IF_NODES(status = status == HK_OK ? hkt_trim_nodes(table) : status;)
    if (status == HK_OK) {
        table->base.keep_size = false;
        table->base.was_shrunk = true;
    }
    return status;
}

/* Shrinks only below 0.4 of the limit, and to at most 0.8 of the new one. A resize in either direction is
 * so always followed by a number of operations proportional to the size. The sizes that fill up are too
 * close together for that. */
HKI_RARE void hkt_apply_min_load(hkt_table *table)
{
    const size_t size = table->base.size;
    if (table->base.fixed || table->base.keep_size ||
        hki_real(size) >= (double)table->base.min_load * hki_real(hkt_positions(table)) ||
        size > hkt_sure_limit(table) / 5 * 2)
        return;
    const size_t slots = table->base.slots;
    /* The erase has succeeded whatever happens here. Only a lack of memory is worth another try. */
    const int saved_errno = hki_errno();
    const hk_status status =
        hkt_shrink_to(table, hki_larger(size + size / 4 + 1, HKI_FULL_UP_TO * 3 / 2), slots - 1);
    table->base.keep_size = status != HK_OK && status != HK_NO_MEMORY;
#if HKI_HAS_NODES
    if (table->base.slots != slots)
        (void)hkt_trim_nodes(table);
#endif
    hki_restore_errno(saved_errno);
}

HKI_HOT void hkt_after_erase(hkt_table *table)
{
    if (HKI_UNLIKELY(hki_has_min_load(&table->base)) && HKI_HAS_STORAGE(table))
        hkt_apply_min_load(table);
}

HKI_DEFINE hk_status hkm_rehash(hkt_table *table, size_t slots)
{
    if (slots > HKI_MAX_BYTES)
        return HK_TOO_LARGE;
    slots = slots != 0 ? hkt_exact_slots(slots) : 0;
    if (HKI_IS_REENTERED(table) || slots == 0 || table->base.in_buffer)
        return HK_INVALID;
    return hkt_rebuild(table, slots);
}
