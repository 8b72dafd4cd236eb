/* Direct addressing: key k is in slot k. There is no hash, no collision and no growth. */

HKI_INLINE double HKI_FN(default_load)(void)
{
    return 1;
}

HKI_INLINE double HKI_FN(highest_load)(void)
{
    return 0;
}

HKI_INLINE size_t HKI_FN(natural_slots)(size_t positions)
{
    return positions;
}

HKI_INLINE size_t HKI_FN(exact_slots)(size_t slots)
{
    return slots;
}

/* HK_NO_SLOT for a key outside [0, m). */
HKI_HOT size_t HKI_FN(index)(const HKI_TABLE *table, HKI_KEY key)
{
    const hki_object number = HKI_KEY_OBJECT(key);
    const bool in_range = !hki_object_is_negative(number) && hki_object_bits(number) < table->base.slots;
    return in_range ? (size_t)hki_object_bits(number) : HK_NO_SLOT;
}

HKI_HOT HKI_ENTRY *HKI_FN(locate)(const HKI_TABLE *table, HKI_QUERY *query)
{
    query->slot = HKI_FN(index)(table, query->key);
    if (query->slot == HK_NO_SLOT || !HKI_FN(holds)(table, query->slot, query))
        return NULL;
    return &table->entries[query->slot];
}

HKI_HOT void HKI_FN(prefetch)(const HKI_TABLE *table, const HKI_QUERY *query)
{
    HKI_FN(prefetch_slot)(table, HKI_FN(index)(table, query->key));
}

HKI_HOT HKI_RESULT HKI_FN(lodge)(HKI_TABLE *table, const HKI_ENTRY *entry)
{
    const size_t slot = HKI_FN(index)(table, entry->key);
    return slot != HK_NO_SLOT ? HKI_FN(occupy)(table, slot, 0, entry) : HKI_FN(failure)(HK_INVALID);
}

HKI_HOT HKI_RESULT HKI_FN(place)(HKI_TABLE *table, const HKI_QUERY *query, const HKI_ENTRY *entry)
{
    (void)query;
    return HKI_FN(lodge)(table, entry);
}
