/* The first look of an insert of an owned string: try the first candidate of its first window.
 *
 * In a large table a search waits for memory twice, for the entry and then for the key. A processor overlaps
 * those waits with the next searches' only as far as it looks ahead, which is a few hundred instructions. So
 * each class of length has a straight path, which reads the key once, and keeps only the window for a miss.
 */

/* Whether the hash has a candidate whose key is not NULL. */
HKI_HOT bool hkt_candidate(const hkt_table *table, uint64_t hash, hkt_entry **entry, hki_clue *clue)
{
    size_t homes = HKI_MANY_HOMES(table->base.slots);
    /* One test for both no storage and a single window. */
    if (HKI_UNLIKELY(table->base.size <= HKI_WINDOW)) {
        if (!HKI_HAS_STORAGE(table))
            return false;
        homes = HKI_HOMES(table->base.slots);
    }
    const hki_window window = hki_home_window(hash, homes);
    hkt_cell *const home = table->HKI_FIRST_ARRAY + window.slot;
    HKI_PREFETCH(home);
    /* Larger cells often put the key in the next cache line. */
    if (sizeof(hkt_cell) > 16)
        HKI_PREFETCH((const char *)(home + 1) + sizeof(hkt_key));
    const uint32_t lanes = hkt_match(table, window, window.tags);
    if (HKI_UNLIKELY(lanes == 0)) {
        clue->slot = window.slot;
        clue->tags = window.tags;
        return false;
    }
    *entry = HKI_ENTRY_IN(table, home + hki_lowest_bit(lanes));
    return HKI_KEY_CLASS == HKI_CLASS_STR ||
           HKI_LIKELY(hki_object_text(HKI_KEY_OBJECT((*entry)->key)) != NULL);
}

/* The same for a key of up to 16 bytes, which these words stand for, and a candidate of its length. */
HKI_HOT bool hkt_candidate_like(const hkt_table *table, hki_wide words, size_t length, hkt_entry **entry,
                                hki_clue *clue)
{
    return hkt_candidate(table, hki_hash_words(words, length, table->base.seed, HKI_MIXING), entry, clue) &&
           HKI_LIKELY(hki_has_length(HKI_KEY_OBJECT((*entry)->key), length));
}

/* A C string in a buffer has no stored length. */
HKI_HOT bool hkt_stores_lengths(const hkt_table *table)
{
    return HKI_KEY_CLASS == HKI_CLASS_STR || HKI_LIKELY(!table->base.in_buffer);
}

HKI_HOT bool hkt_spot(const hkt_table *table, hk_str text, hkt_entry **entry, hki_clue *clue)
{
    if (HKI_LIKELY(hki_is_short(text.length)) && hkt_stores_lengths(table)) {
        const hki_quarters quarters = hki_read_short(text.data, text.length);
        return hkt_candidate_like(table, hki_short_words(quarters), text.length, entry, clue) &&
               hki_has_quarters(hki_object_text(HKI_KEY_OBJECT((*entry)->key)), text.length, quarters);
    }
    if (hki_is_tiny(text.length) && hkt_stores_lengths(table)) {
        const uint32_t tiny = hki_read_tiny(text.data, text.length);
        return hkt_candidate_like(table, hki_tiny_words(tiny), text.length, entry, clue) &&
               HKI_LIKELY(hki_read_tiny(hki_object_text(HKI_KEY_OBJECT((*entry)->key)), text.length) == tiny);
    }
    return text.data != NULL && hkt_candidate(table, hkt_hash_slice(table, text), entry, clue) &&
           hki_str_equal(hkt_stored_str(table, &(*entry)->key), text);
}

HKI_HOT void hkt_follow_clue(const hkt_table *table, hki_clue clue, hkt_query *query)
{
    const hki_window window = {clue.slot, clue.tags};
    const uint32_t empty = hkt_match(table, window, HKI_FOUR_TIMES(HKI_EMPTY));
    if (HKI_LIKELY(!hkt_has_overflowed(table, window.slot)) && empty != 0) {
        query->is_vacant = true;
        query->slot = window.slot + hki_lowest_bit(empty);
        query->mark = (uint8_t)window.tags;
    }
}
