/* What all kinds share that keep their entries in an array, with a mark for each. */

/* The used slots among one group of marks. */
HKI_HOT uint32_t HKI_FN(used_in_group)(const uint8_t *marks);

HKI_HOT HKI_ITER HKI_FN(start)(const HKI_TABLE *table)
{
    const HKI_ITER it = {NULL, table, NULL, 0, 0, table->base.epoch};
    return it;
}

/* Reads four groups at once: the end of each stretch costs a mispredicted branch. */
HKI_HOT bool HKI_FN(advance)(HKI_ITER *it)
{
    const size_t stride = HKI_KIND == HK_FLAT ? (size_t)HKI_LANES : (size_t)HKI_GROUP;
    while (HKI_UNLIKELY(it->waiting == 0)) {
        const HKI_TABLE *const table = it->table;
        if (it->next_group >= table->groups)
            return false;
        it->stretch = table->entries + it->next_group * stride;
        for (size_t i = 0; i < 4 && it->next_group < table->groups; i++, it->next_group++)
            it->waiting |= (uint64_t)HKI_FN(used_in_group)(table->marks + it->next_group * HKI_GROUP)
                           << i * stride;
    }
    it->entry = it->stretch + hki_lowest_bit_64(it->waiting);
    it->waiting &= it->waiting - 1;
    return true;
}

HKI_INLINE size_t HKI_FN(entries_size)(size_t entries)
{
    return hki_round_up(hki_size_product(entries, sizeof(HKI_ENTRY)), HKI_GROUP);
}

/* The block is the whole table, so there is no more to copy, reserve or trim. */

HKI_INLINE hk_status HKI_FN(mirror)(HKI_TABLE *copy, const HKI_TABLE *table)
{
    (void)copy, (void)table;
    return HK_OK;
}

HKI_INLINE hk_status HKI_FN(reserve_nodes)(HKI_TABLE *table, size_t entries)
{
    (void)table, (void)entries;
    return HK_OK;
}

HKI_INLINE size_t HKI_FN(node_capacity)(const HKI_TABLE *table)
{
    (void)table;
    return SIZE_MAX;
}

HKI_INLINE size_t HKI_FN(node_bytes)(size_t entries)
{
    (void)entries;
    return 0;
}

HKI_INLINE void HKI_FN(trim_nodes)(HKI_TABLE *table)
{
    (void)table;
}

#if HKI_KIND != HK_PERFECT

HKI_HOT size_t HKI_FN(slot_of_entry)(const HKI_TABLE *table, const HKI_ENTRY *entry)
{
    const size_t slot = (size_t)(entry - table->entries);
    return HKI_KIND == HK_FLAT ? slot + slot / HKI_LANES : slot;
}

HKI_HOT void HKI_FN(swap)(HKI_ENTRY *a, HKI_ENTRY *b)
{
    const HKI_ENTRY held = *a;
    *a = *b;
    *b = held;
}

/* Stores an entry whose key is absent, without growing. The kind supplies it. */
HKI_HOT HKI_RESULT HKI_FN(lodge)(HKI_TABLE *table, const HKI_ENTRY *entry);

/* A rebuild into a new block under a new hash, with one more entry if `newcomer` is given. The old block
 * is only read until the new one is complete. */
HKI_COLD hk_status HKI_FN(refill)(HKI_TABLE *table, size_t slots, const HKI_ENTRY *newcomer, unsigned attempt)
{
    HKI_FN(debug_keys)(table);
    HKI_TABLE fresh = HKI_FN(outline)(table, slots);
    if (HKI_KIND != HK_DIRECT && HKI_FN(positions)(&fresh) < table->base.size)
        return HK_FULL;
    hk_status status = HKI_FN(open)(&fresh, table, attempt);
    for (HKI_ITER it = HKI_FN(start)(table); status == HK_OK && HKI_FN(advance)(&it);)
        status = HKI_FN(lodge)(&fresh, it.entry).status;
    if (status == HK_OK && newcomer != NULL)
        status = HKI_FN(lodge)(&fresh, newcomer).status;

    if (status == HK_OK)
        HKI_FN(replace)(table, &fresh);
    else
        HKI_FN(free_block)(&fresh);
    return status;
}

#endif
