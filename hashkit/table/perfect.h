/* Two-level perfect hashing (Fredman, Komlós and Szemerédi, 1984).
 *
 *     buckets  | 2 keys | 0 keys | 1 key | ...      the first function chooses one
 *                  |                |
 *     entries  | . | a | b | . |    | c | ...       a bucket of j keys has j^2 slots, and a function
 *                                                   of its own under which they do not collide
 *
 * Every function is ((a k + b) mod p) mod m, where k is the key's fingerprint. A bucket holds only the
 * number of its draw: all buckets try the same short list of random draws, which is as good as a fresh one
 * for each, since the list does not depend on their keys.
 *
 * Invariant: the buckets' slots follow one another, and there are at most four for each key. */

HKI_INLINE double HKI_FN(default_load)(void)
{
    return 0;
}

HKI_INLINE double HKI_FN(highest_load)(void)
{
    return 0;
}

HKI_INLINE size_t HKI_FN(exact_slots)(size_t slots)
{
    return slots;
}

HKI_INLINE size_t HKI_FN(positions)(const HKI_TABLE *table)
{
    return table->second_level_slots;
}

HKI_INLINE size_t HKI_FN(arrays_size)(const HKI_TABLE *table)
{
    const size_t buckets = hki_size_product(table->base.slots, sizeof(hki_bucket));
    return hki_size_sum(HKI_FN(slot_arrays_size)(table),
                        hki_size_sum(table->draw_count * sizeof(hk_draw), buckets));
}

HKI_INLINE void HKI_FN(attach)(HKI_TABLE *table, void *arrays)
{
    table->draws = (hk_draw *)HKI_FN(attach_slot_arrays)(table, arrays);
    table->buckets = (hki_bucket *)(void *)(table->draws + table->draw_count);
}

HKI_INLINE void HKI_FN(wipe)(HKI_TABLE *table)
{
    HKI_FN(wipe_marks)(table);
    HKI_MEMSET(table->buckets, 0, table->base.slots * sizeof(hki_bucket));
}

/* The k of the formula: the key's hash, or with a caller's prime an integer key itself, as on paper. */
HKI_HOT uint64_t HKI_FN(fingerprint)(const HKI_TABLE *table, const HKI_QUERY *query)
{
    const bool is_number =
        HKI_IS_INTEGER(HKI_KEY_CLASS) && HKI_INFERS_EQUAL != 0 && query->length == HKI_WHOLE_KEY;
    if (HKI_UNLIKELY(table->prime != 0))
        return is_number ? hki_number_mod(hki_object_number(HKI_KEY_OBJECT(query->key)), table->prime)
                         : query->hash % table->prime;
    /* A formula is the first level, and need not tell the keys of a bucket apart. */
    return hki_mod_mersenne(HKI_BY_FORMULA && is_number
                                ? HKI_OBJECT_HASH(HKI_KEY_CLASS, HKI_KEY_OBJECT(query->key), table->base.seed)
                                : query->hash);
}

HKI_HOT size_t HKI_FN(bucket_of)(const HKI_TABLE *table, const HKI_QUERY *query, uint64_t fingerprint)
{
    if (HKI_BY_FORMULA)
        return HKI_FN(home)(query, table->base.slots, 0);
    return hki_apply_draw(table->first_level, table->prime, fingerprint, table->base.slots);
}

HKI_HOT size_t HKI_FN(slot_in_bucket)(const HKI_TABLE *table, hki_bucket bucket, uint64_t fingerprint)
{
    const size_t slots = (size_t)bucket.keys * bucket.keys;
    return bucket.first + hki_apply_draw(table->draws[bucket.draw], table->prime, fingerprint, slots);
}

HKI_HOT HKI_ENTRY *HKI_FN(locate)(const HKI_TABLE *table, HKI_QUERY *query)
{
    const uint64_t fingerprint = HKI_FN(fingerprint)(table, query);
    const size_t bucket = HKI_FN(bucket_of)(table, query, fingerprint);
    if (HKI_FN(strays)(bucket))
        return NULL;
    HKI_TRACE(table, HK_EVENT_BUCKET, bucket, NULL);
    if (table->buckets[bucket].keys == 0)
        return NULL;
    query->slot = HKI_FN(slot_in_bucket)(table, table->buckets[bucket], fingerprint);
    return HKI_FN(holds)(table, query->slot, query) ? &table->entries[query->slot] : NULL;
}

HKI_HOT void HKI_FN(prefetch)(const HKI_TABLE *table, const HKI_QUERY *query)
{
    const size_t bucket = HKI_FN(bucket_of)(table, query, HKI_FN(fingerprint)(table, query));
    if (!HKI_FN(strays)(bucket))
        HKI_PREFETCH(&table->buckets[bucket]);
}

HKI_INLINE bool HKI_FN(is_sound)(const HKI_TABLE *table)
{
    size_t keys = 0;
    size_t slots = 0;
    for (size_t i = 0; i < table->base.slots; i++) {
        const hki_bucket bucket = table->buckets[i];
        if (bucket.keys != 0 && (bucket.first != slots || bucket.draw >= table->draw_count))
            return false;
        keys += bucket.keys;
        slots += (size_t)bucket.keys * bucket.keys;
    }
    return keys == table->base.size && slots <= table->second_level_slots && slots <= 4 * keys &&
           HKI_FN(marks_are_sound)(table, 0);
}
