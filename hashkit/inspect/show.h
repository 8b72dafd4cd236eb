/* The calls that show a whole table. */

HKI_DEFINE void HKI_API(dump)(const HKI_TABLE *table, FILE *stream)
{
    const hki_view view = HKI_FN(view)(table);
    hki_dump(stream, &view);
}

HKI_DEFINE void HKI_API(dot)(const HKI_TABLE *table, FILE *stream)
{
    const hki_view view = HKI_FN(view)(table);
    hki_dot(stream, &view);
}

HKI_INLINE size_t HKI_FN(bytes_held)(const HKI_TABLE *table)
{
    size_t bytes = HKI_HAS_STORAGE(table) ? HKI_FN(block_size)(table) : 0;
#if HKI_HAS_NODES
    for (const hki_chunk *chunk = table->pool.chunks; chunk != NULL; chunk = chunk->next)
        bytes += HKI_FN(node_bytes)(chunk->nodes);
#endif
    return bytes;
}

/* Runs the table's own searches, on a copy of the struct whose tracer counts their probes. */
HKI_DEFINE hk_stats HKI_API(stats)(const HKI_TABLE *table)
{
    hk_stats stats;
    HKI_MEMSET(&stats, 0, sizeof stats);
    stats.unit = "no storage";
    stats.bytes = HKI_FN(bytes_held)(table);
    if (!HKI_HAS_STORAGE(table))
        return stats;

    hki_probe_counter counter = {HKI_KIND, 0};
    HKI_TABLE counted = *table;
    HKI_MUTE(&counted);
    HKI_API(trace)(&counted, hki_count_probe, &counter);
    HKI_EACH(it, table) {
        HKI_QUERY query = HKI_FN(query)(table, it.entry->key);
        (void)HKI_FN(locate)(&counted, &query);
        hki_record_search(&stats.hit, &counter);
    }

    const size_t misses = table->base.slots * hki_divide_up(4096, table->base.slots);
    HKI_QUERY phantom;
    HKI_MEMSET(&phantom, 0, sizeof phantom);
    phantom.length = HKI_PHANTOM_KEY;
    for (size_t i = 0; i < misses; i++) {
        phantom.hash = hki_phantom_hash(i, misses);
        (void)HKI_FN(locate)(&counted, &phantom);
        hki_record_search(&stats.miss, &counter);
    }
    const hki_view view = HKI_FN(view)(table);
    hki_finish_stats(&stats, &view);
    return stats;
}
