/* Calls over arrays of keys. Each key is hashed, and its memory asked for, some keys before its turn, so
 * that many cache misses overlap. The operations themselves are the ordinary ones, in the ordinary order. */

enum {
    HKI_FN(lookahead) = 16
};

typedef struct {
    hk_prehash ring[HKI_FN(lookahead)];
} HKI_FN(pipeline);

HKI_HOT void HKI_FN(prime)(HKI_FN(pipeline) * pipeline, const HKI_TABLE *table, const HKI_KEY *keys,
                           size_t count)
{
    for (size_t i = 0; i < count && i < HKI_FN(lookahead); i++)
        pipeline->ring[i] = HKI_FN(anticipate)(table, keys[i]);
}

HKI_HOT HKI_QUERY HKI_FN(next_query)(HKI_FN(pipeline) * pipeline, const HKI_TABLE *table, const HKI_KEY *keys,
                                     size_t count, size_t index)
{
    hk_prehash *const place = &pipeline->ring[index % HKI_FN(lookahead)];
    const hk_prehash prehash = *place;
    if (HKI_LIKELY(index + HKI_FN(lookahead) < count))
        *place = HKI_FN(anticipate)(table, keys[index + HKI_FN(lookahead)]);
    return HKI_FN(query_prehashed)(table, keys[index], prehash);
}

HKI_DEFINE size_t HKI_API(find_batch)(const HKI_TABLE *table, const HKI_KEY *keys, size_t count,
                                      HKI_ENTRY **found)
{
    HKI_FN(pipeline) pipeline;
    size_t hits = 0;
    HKI_FN(prime)(&pipeline, table, keys, count);
    for (size_t i = 0; i < count; i++) {
        HKI_QUERY query = HKI_FN(next_query)(&pipeline, table, keys, count, i);
        HKI_ENTRY *const entry = HKI_FN(search)(table, &query);
        if (found != NULL)
            found[i] = entry;
        hits += entry != NULL ? 1 : 0;
    }
    return hits;
}

#if HKI_KIND != HK_PERFECT

HKI_DEFINE_HOT hk_progress HKI_API(insert_batch)(HKI_TABLE *table,
                                                 const HKI_KEY *keys HKI_IF_MAP(, const HKI_VALUE *values),
                                                 size_t count, HKI_API(visitor) visit, void *context)
{
    HKI_FN(pipeline) pipeline;
    HKI_ENTRY entry;
    HKI_MEMSET(&entry, 0, sizeof entry);
    HKI_FN(prime)(&pipeline, table, keys, count);
    for (size_t i = 0; i < count; i++) {
        entry.key = keys[i];
        HKI_IF_MAP(if (values != NULL) entry.value = values[i];)
        const HKI_RESULT result =
            HKI_FN(add)(table, HKI_FN(next_query)(&pipeline, table, keys, count, i), entry);
        if (HKI_UNLIKELY(result.status != HK_OK)) {
            const hk_progress stopped = {i, result.status};
            return stopped;
        }
        if (visit != NULL && !visit(result.entry, result.inserted, i, context))
            HKI_FN(remove_entry)(table, result.entry, NULL);
    }
    const hk_progress finished = {count, HK_OK};
    return finished;
}

HKI_DEFINE size_t HKI_API(erase_batch)(HKI_TABLE *table, const HKI_KEY *keys, size_t count)
{
    HKI_FN(pipeline) pipeline;
    const size_t size = table->base.size;
    HKI_FN(prime)(&pipeline, table, keys, count);
    for (size_t i = 0; i < count; i++)
        (void)HKI_FN(remove)(table, HKI_FN(next_query)(&pipeline, table, keys, count, i), NULL);
    return size - table->base.size;
}

#endif
