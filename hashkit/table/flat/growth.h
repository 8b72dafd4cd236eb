/* How the flat table grows in place. The one step that can fail, resizing the block, comes first. */

/* The hash stays, so the homes keep their order and only spread out. Going from the last slots to the first,
 * an entry's new window has therefore been read already, and memory is read and written once and in order.
 * The few entries for which that fails are left pending.
 *
 * Loading a window right after storing one of its marks would stall, so until the end the overflow bits serve
 * to tell which slots are taken. */
HKI_COLD void hkt_spread_out(const hkt_table table, size_t old_slots)
{
    const size_t homes = HKI_HOMES(table.base.slots);
    uint8_t *const marks = hkt_marks(&table);
    uint8_t *const taken = hkt_overflow_bits(&table);
    hki_put_word_with(taken, table.base.slots, UINT64_MAX << table.base.slots % 64);

    for (size_t end = old_slots; end != 0;) {
        const size_t first = (end - 1) / HKI_STRETCH * HKI_STRETCH;
        uint64_t used = hkt_used_in_stretch(marks + first, end - first);
        for (uint64_t rest = HKI_IS_STRING(HKI_ID_CLASS) ? used : 0; rest != 0; rest &= rest - 1)
            hkt_prefetch_text(&table, table.entries + first + hki_lowest_bit_64(rest));
        for (; used != 0; used &= used - 1) {
            const size_t slot = first + hki_lowest_bit_64(used);
            const hki_window window = hki_home_window(HKI_STORED_HASH(&table, table.entries + slot), homes);
            const uint64_t word = hki_word_with(taken, window.slot);
            const uint64_t vacant = ~word & (uint64_t)UINT16_MAX << window.slot % 64;
            if (HKI_LIKELY(vacant != 0 && window.slot >= end)) {
                const size_t target = window.slot / 64 * 64 + hki_lowest_bit_64(vacant);
                hki_put_word_with(taken, window.slot, word | (vacant & (0 - vacant)));
                table.entries[target] = table.entries[slot];
                marks[target] = (uint8_t)window.tags;
                marks[slot] = HKI_EMPTY;
            } else {
                marks[slot] = HKI_PENDING;
                hki_set_bit(taken, slot);
            }
        }
        end = first;
    }
    HKI_MEMSET(taken, 0, hkt_overflow_size(&table));
}

HKI_INLINE hk_status hkt_extend(hkt_table *table, size_t slots)
{
    HKI_IF_DEBUG(hkt_debug_keys(table);)
    const size_t old_slots = table->base.slots;
    hkt_table grown = hkt_outline(table, slots);
    const hk_status status = hkt_allocate(&grown, hkt_block(table), hkt_block_size(table));
    if (status != HK_OK)
        return status;
    HKI_KEEP_TRACER(&grown, table);
    grown.base.size = table->base.size;
    *table = grown;

    /* The old marks lie where entries are about to go. Tiny entries leave them overlapping the new. */
    HKI_MEMMOVE(hkt_marks(table), (const void *)(table->entries + old_slots), old_slots);
    hkt_wipe_from(table, old_slots);
    /* Within one window, neither a key's place nor its tag depends on the size. */
    if (!hkt_has_one_window(table)) {
        hkt_spread_out(grown, old_slots);
        hkt_settle(table);
    }
    HKI_TRACE(table, HK_EVENT_REHASH, slots, NULL);
    return HK_OK;
}

HKI_INLINE hk_status hkt_rebuild(hkt_table *table, size_t slots)
{
    const bool extends = table->base.size != 0 && slots > table->base.slots &&
                         hkt_align_for(slots) == hkt_align_for(table->base.slots);
    const hk_status status = extends ? hkt_extend(table, slots) : hkt_refill(table, slots, NULL, 0).status;
    if (status == HK_OK)
        hkt_review_seed(table);
    return status;
}
