/* The sizes of a cuckoo table, and drawing new hashes until its keys fit. */

HKI_INLINE size_t hkt_natural_slots(size_t positions)
{
    const size_t buckets = hki_divide_up(hki_larger(positions, 16), HKI_POSITIONS_PER_SLOT);
    return HKI_BY_FORMULA ? hki_prime_size(buckets) : buckets;
}

/* The newcomer, if there is one, is part of every rebuild tried. So if none succeeds, the table is just as
 * it was. */
HKI_INLINE hkt_result hkt_rebuild_with(hkt_table *table, size_t slots, hkt_query *newcomer)
{
    const unsigned attempts = HKI_BY_FORMULA ? 1 : 8; /* a formula gives the same result each time */
    hkt_result result = hkt_failure(HK_FULL);
    for (unsigned attempt = 0; result.status == HK_FULL && attempt < attempts; attempt++)
        result = hkt_refill(table, slots, newcomer, attempt);
    if (result.status == HK_OK && newcomer != NULL)
        HKI_TRACE(table, HK_EVENT_PLACE, hkt_slot_of_entry(table, result.entry), result.entry);
    return result;
}

HKI_INLINE hk_status hkt_rebuild(hkt_table *table, size_t slots)
{
    return hkt_rebuild_with(table, slots, NULL).status;
}

/* A cycle below the usual load is bad luck, or keys that have crowded together, and new hashes cure both. */
HKI_INLINE hkt_result hkt_place_slowly(hkt_table *table, hkt_query *query)
{
    const size_t size = table->base.size;
    const size_t usual_limit = hki_entries_at_load(hkt_positions(table), HKI_DEFAULT_LOAD);
    hkt_result result = hkt_lodge(table, query);
    if (result.status != HK_FULL || size >= usual_limit || HKI_BY_FORMULA)
        return result;

    const bool keep_size = table->base.keep_size;
    result = hkt_rebuild_with(table, table->base.slots, query);
    table->base.keep_size = keep_size;
    if (result.status == HK_NO_MEMORY && table->base.in_buffer) /* it has no room for a second block */
        return hkt_failure(HK_FULL);
    const bool is_hopeless = result.status == HK_FULL && table->base.fixed && size < usual_limit / 2;
    return is_hopeless ? hkt_failure(HK_BAD_HASH) : result;
}
