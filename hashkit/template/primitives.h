/* What a kind must supply. The interface is written once, over these.
 *
 * `slots` is the m of the textbook; `positions` is what the load is measured against, which differs from
 * m only in cuckoo and perfect tables. Unless it says otherwise, a primitive needs a table with storage. */

/* The default max_load, and the highest that makes sense, or 0 if none does. */
HKI_INLINE double HKI_FN(default_load)(void);
HKI_INLINE double HKI_FN(highest_load)(void);

/* The size to use when the caller asks for exactly `slots`, or 0 if the kind cannot have it. */
HKI_INLINE size_t HKI_FN(exact_slots)(size_t slots);

/* These three read base.slots and need no storage: the positions, the bytes of the arrays (SIZE_MAX if
 * too many), and pointing the table at arrays of that size. */
HKI_INLINE size_t HKI_FN(positions)(const HKI_TABLE *table);
HKI_INLINE size_t HKI_FN(arrays_size)(const HKI_TABLE *table);
HKI_INLINE void HKI_FN(attach)(HKI_TABLE *table, void *arrays);

/* Makes every slot empty. */
HKI_INLINE void HKI_FN(wipe)(HKI_TABLE *table);

/* The entry that matches the query, or NULL. Sets query->slot. */
HKI_HOT HKI_ENTRY *HKI_FN(locate)(const HKI_TABLE *table, HKI_QUERY *query);

/* Asks for the memory that locate will read. */
HKI_HOT void HKI_FN(prefetch)(const HKI_TABLE *table, const HKI_QUERY *query);

/* Iteration, also without storage. It survives vacate on the current entry. */
HKI_HOT HKI_ITER HKI_FN(start)(const HKI_TABLE *table);
HKI_HOT bool HKI_FN(advance)(HKI_ITER *it);

/* Gives `copy`, which is `table` with a block of its own holding the same bytes, the same entries. */
HKI_INLINE hk_status HKI_FN(mirror)(HKI_TABLE *copy, const HKI_TABLE *table);

/* The kind's own invariants. That every entry can be found is checked for all kinds alike. */
HKI_INLINE bool HKI_FN(is_sound)(const HKI_TABLE *table);

/* Memory for entries outside the block, which only chains have. None of these needs storage. */
HKI_INLINE hk_status HKI_FN(reserve_nodes)(HKI_TABLE *table, size_t entries);
HKI_INLINE size_t HKI_FN(node_capacity)(const HKI_TABLE *table);
HKI_INLINE size_t HKI_FN(node_bytes)(size_t entries);
HKI_INLINE void HKI_FN(trim_nodes)(HKI_TABLE *table);

#if HKI_KIND != HK_PERFECT

/* The smallest size of the kind's own choosing with at least this many positions. */
HKI_INLINE size_t HKI_FN(natural_slots)(size_t positions);

/* Stores an entry that locate has just missed, growing if need be. A failure leaves the contents alone. */
HKI_HOT HKI_RESULT HKI_FN(place)(HKI_TABLE *table, const HKI_QUERY *query, const HKI_ENTRY *entry);

/* Removes an entry, and moves no other. */
HKI_HOT size_t HKI_FN(slot_of_entry)(const HKI_TABLE *table, const HKI_ENTRY *entry);
HKI_HOT void HKI_FN(vacate)(HKI_TABLE *table, HKI_ENTRY *entry, size_t slot);

/* Moves the entries, if any, to storage of this size, or changes nothing. HK_FULL: they do not fit. */
HKI_INLINE hk_status HKI_FN(rebuild)(HKI_TABLE *table, size_t slots);

#endif
