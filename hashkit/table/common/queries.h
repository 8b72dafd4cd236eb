/* Queries under a table's present hash, and the results of inserts. */

/* Only a family's member depends on storage. Not asking lets the compiler keep the seed in a register. */
#define HKI_CAN_HASH(table) (HKI_BY_HASH && (hkt_member_size == 0 || HKI_LIKELY(HKI_HAS_STORAGE(table))))
#define HKI_HASH_ID(table, id) (HKI_CAN_HASH(table) ? hkt_hash_id(HKI_HASH_CHOICE(table), id) : 0)
#define HKI_HASH(table, key) HKI_HASH_ID(table, HKI_ID_OF(table, key))

#if defined(HK_OWN_KEYS) && !defined(HK_ID) && HKI_HASHES_SLICES && HKI_INFERS_EQUAL

/* The table knows the lengths of its own C strings. So it measures a key once, compares by length, and never
 * measures a stored key. */

HKI_HOT hkt_query hkt_query_for(const hkt_table *table, hkt_key key)
{
    if (HKI_KEY_CLASS != HKI_CLASS_TEXT || HKI_UNLIKELY(hki_object_text(HKI_KEY_OBJECT(key)) == NULL))
        return hkt_query_with(key, HKI_HASH(table, key));
    const hk_str text = hki_object_str(HKI_KEY_OBJECT(key));
    hkt_query query =
        hkt_query_with(key, HKI_CAN_HASH(table) ? hkt_hash_slice(HKI_HASH_CHOICE(table), text) : 0);
    query.length = text.length;
    return query;
}

HKI_HOT uint64_t hkt_stored_hash(const hkt_table *table, const hkt_key *key)
{
    if (HKI_KEY_CLASS == HKI_CLASS_INLINE_STR || HKI_UNLIKELY(hki_object_text(HKI_KEY_OBJECT(*key)) == NULL))
        return HKI_HASH(table, *key);
    return hkt_hash_slice(HKI_HASH_CHOICE(table), hkt_stored_str(table, key));
}

#define HKI_QUERY_FOR(table, key) hkt_query_for(table, key)
#define HKI_STORED_HASH(table, key) hkt_stored_hash(table, &(key))

#else

#define HKI_QUERY_FOR(table, key) HKI_QUERY(key, HKI_HASH(table, key))
#define HKI_STORED_HASH(table, key) HKI_HASH(table, key)

HKI_HOT hkt_query hkt_query_for(const hkt_table *table, hkt_key key)
{
    const hkt_query query = HKI_QUERY_FOR(table, key);
    return query;
}

#endif

/* Asks for the bytes that hashing the key will read, if its id is a string. */
HKI_HOT void hkt_prefetch_text(const hkt_table *table, const hkt_key *key)
{
    const hkt_id id = HKI_ID_OF(table, *key);
    (void)table;
    HKI_PREFETCH(hki_object_text(HKI_ID_OBJECT(id)));
}

/* The query that stores one of the table's own entries elsewhere. Needs a table with storage. */
HKI_HOT hkt_query hkt_query_to_move(const hkt_table *table, const hkt_entry *entry)
{
    hkt_query query = HKI_QUERY(entry->key, HKI_STORED_HASH(table, entry->key));
    query.value = HKI_VALUE_OF(entry);
    return query;
}

HKI_COLD uint64_t hkt_hash_elsewhere(const hkt_table *table, const hkt_key *key)
{
    return HKI_HASH(table, *key);
}

/* For a query made before the table may have drawn a new hash. */
HKI_HOT void hkt_hash_again(const hkt_table *table, hkt_query *query)
{
    query->hash = HKI_ID_IS_WORD ? HKI_HASH(table, query->key) : hkt_hash_elsewhere(table, &query->key);
}

HKI_HOT hkt_result hkt_success(hkt_entry *entry, bool inserted)
{
    const hkt_result result = {entry, inserted, HK_OK};
    return result;
}

HKI_HOT hkt_result hkt_failure(hk_status status)
{
    const hkt_result result = {NULL, false, status};
    return result;
}
