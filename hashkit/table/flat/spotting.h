/* The quickest way to an owned string of 1 to 16 bytes: try the first candidate of its first window.
 *
 * In a large table a search waits for memory twice, for the entry and then for the key. A processor overlaps
 * those waits with the next searches' only as far as it looks ahead, which is a few hundred instructions. So
 * each class of length has a straight path, which reads the key once and keeps nothing for a miss. */

HKI_HOT hkt_entry *hkt_spot(const hkt_table *table, hk_str text, bool is_short)
{
    const uint64_t hash = hki_hash_words(is_short ? hki_short_words(text) : hki_tiny_words(text), text.length,
                                         table->base.seed, HKI_MIXING);
    size_t homes = HKI_MANY_HOMES(table->base.slots);
    /* One test for both no storage and a single window. */
    if (HKI_UNLIKELY(table->base.size <= HKI_WINDOW)) {
        if (!HKI_HAS_STORAGE(table))
            return NULL;
        homes = HKI_HOMES(table->base.slots);
    }
    const hki_window window = hki_home_window(hash, homes);
    hkt_cell *const home = table->HKI_FIRST_ARRAY + window.slot;
    HKI_PREFETCH(home);
    /* Larger cells often put the key in the next cache line. */
    if (sizeof(hkt_cell) > 16)
        HKI_PREFETCH((const char *)(home + 1) + sizeof(hkt_key));
    const uint32_t lanes = hkt_match(table, window, window.tags);
    if (HKI_UNLIKELY(lanes == 0))
        return NULL;

    hkt_entry *const entry = HKI_ENTRY_IN(table, home + hki_lowest_bit(lanes));
    if (HKI_UNLIKELY(!hki_surely_has_length(&table->base, HKI_KEY_OBJECT(entry->key), text.length)))
        return NULL;
    const char *const stored = hki_object_text(HKI_KEY_OBJECT(entry->key));
    const bool is_equal = is_short ? hki_short_equal(stored, text.data, text.length)
                                   : hki_tiny_equal(stored, text.data, text.length);
    return HKI_LIKELY(is_equal) ? entry : NULL;
}
