/* The interface of a table. docs/reference.md gives each call's cost, errors and what it invalidates. */

/* Setting up and tearing down. A table that is all zeros needs no init. */
HKI_PUBLIC hk_status HKI_API(init)(HKI_TABLE *table, const hk_options *options);
HKI_PUBLIC size_t HKI_API(buffer_size)(size_t entries);
HKI_PUBLIC hk_status HKI_API(init_buffer)(HKI_TABLE *table, void *buffer, size_t bytes, size_t entries,
                                          const hk_options *options);
HKI_PUBLIC hk_status HKI_API(clone)(HKI_TABLE *out, const HKI_TABLE *table);
HKI_PUBLIC void HKI_API(clear)(HKI_TABLE *table);
HKI_PUBLIC void HKI_API(destroy)(HKI_TABLE *table);

/* Reading. */
HKI_PUBLIC HKI_ENTRY *HKI_API(find)(const HKI_TABLE *table, HKI_KEY key);
#ifdef HK_MAP
HKI_PUBLIC HKI_VALUE *HKI_API(get)(const HKI_TABLE *table, HKI_KEY key);
#endif
HKI_PUBLIC bool HKI_API(contains)(const HKI_TABLE *table, HKI_KEY key);
HKI_PUBLIC size_t HKI_API(slot_of)(const HKI_TABLE *table, HKI_KEY key);
HKI_PUBLIC size_t HKI_API(size)(const HKI_TABLE *table);
HKI_PUBLIC size_t HKI_API(capacity)(const HKI_TABLE *table);
HKI_PUBLIC size_t HKI_API(slot_count)(const HKI_TABLE *table);
HKI_PUBLIC bool HKI_API(check)(const HKI_TABLE *table);
HKI_PUBLIC HKI_ITER HKI_API(begin)(const HKI_TABLE *table);
HKI_PUBLIC bool HKI_API(next)(HKI_ITER *it);
HKI_PUBLIC bool HKI_API(is_subset)(const HKI_TABLE *table, const HKI_TABLE *other);

/* Reading ahead. */
HKI_PUBLIC hk_prehash HKI_API(prehash)(const HKI_TABLE *table, HKI_KEY key);
HKI_PUBLIC hk_prehash HKI_API(prefetch)(const HKI_TABLE *table, HKI_KEY key);
HKI_PUBLIC HKI_ENTRY *HKI_API(find_hashed)(const HKI_TABLE *table, HKI_KEY key, hk_prehash prehash);
HKI_PUBLIC size_t HKI_API(find_batch)(const HKI_TABLE *table, const HKI_KEY *keys, size_t count,
                                      HKI_ENTRY **found);

#if HKI_KIND == HK_PERFECT

HKI_PUBLIC hk_status HKI_API(build)(HKI_TABLE *table, const HKI_ENTRY *entries, size_t count);
HKI_PUBLIC hk_status HKI_API(build_with)(HKI_TABLE *table, const HKI_ENTRY *entries, size_t count,
                                         const hk_build_options *options);

#else

/* Adding. */
HKI_PUBLIC HKI_RESULT HKI_API(insert)(HKI_TABLE *table, HKI_KEY key HKI_IF_MAP(, HKI_VALUE value));
HKI_PUBLIC HKI_RESULT HKI_API(put)(HKI_TABLE *table, HKI_KEY key HKI_IF_MAP(, HKI_VALUE value));
HKI_PUBLIC HKI_RESULT HKI_API(insert_hashed)(HKI_TABLE *table, HKI_KEY key HKI_IF_MAP(, HKI_VALUE value),
                                             hk_prehash prehash);
/* Called after each key of a batch. Returning false erases the entry. */
typedef bool (*HKI_API(visitor))(HKI_ENTRY *entry, bool inserted, size_t index, void *context);
HKI_PUBLIC hk_progress HKI_API(insert_batch)(HKI_TABLE *table,
                                             const HKI_KEY *keys HKI_IF_MAP(, const HKI_VALUE *values),
                                             size_t count, HKI_API(visitor) visit, void *context);
HKI_PUBLIC hk_status HKI_API(union)(HKI_TABLE *table, const HKI_TABLE *other);

/* Removing. */
HKI_PUBLIC bool HKI_API(erase)(HKI_TABLE *table, HKI_KEY key);
HKI_PUBLIC bool HKI_API(erase_hashed)(HKI_TABLE *table, HKI_KEY key, hk_prehash prehash);
HKI_PUBLIC void HKI_API(erase_entry)(HKI_TABLE *table, HKI_ENTRY *entry);
HKI_PUBLIC size_t HKI_API(erase_batch)(HKI_TABLE *table, const HKI_KEY *keys, size_t count);
HKI_PUBLIC size_t HKI_API(erase_if)(HKI_TABLE *table, bool (*test)(const HKI_ENTRY *entry, void *context),
                                    void *context);
HKI_PUBLIC bool HKI_API(take)(HKI_TABLE *table, HKI_KEY key, HKI_ENTRY *out);
HKI_PUBLIC void HKI_API(free_entry)(const HKI_TABLE *table, HKI_ENTRY *taken);
HKI_PUBLIC void HKI_API(intersection)(HKI_TABLE *table, const HKI_TABLE *other);
HKI_PUBLIC void HKI_API(difference)(HKI_TABLE *table, const HKI_TABLE *other);

/* Sizing. */
HKI_PUBLIC hk_status HKI_API(reserve)(HKI_TABLE *table, size_t entries);
HKI_PUBLIC hk_status HKI_API(shrink)(HKI_TABLE *table);
HKI_PUBLIC hk_status HKI_API(rehash)(HKI_TABLE *table, size_t slots);

#endif

#if HKI_KIND == HK_LINKED
/* The order. */
HKI_PUBLIC HKI_ENTRY *HKI_API(first)(const HKI_TABLE *table);
HKI_PUBLIC HKI_ENTRY *HKI_API(last)(const HKI_TABLE *table);
HKI_PUBLIC HKI_ITER HKI_API(begin_reverse)(const HKI_TABLE *table);
HKI_PUBLIC bool HKI_API(pop_first)(HKI_TABLE *table, HKI_ENTRY *out);
HKI_PUBLIC bool HKI_API(pop_last)(HKI_TABLE *table, HKI_ENTRY *out);
HKI_PUBLIC void HKI_API(move_to_first)(HKI_TABLE *table, HKI_ENTRY *entry);
HKI_PUBLIC void HKI_API(move_to_last)(HKI_TABLE *table, HKI_ENTRY *entry);
typedef int (*HKI_API(comparator))(const HKI_ENTRY *a, const HKI_ENTRY *b, void *context);
HKI_PUBLIC void HKI_API(sort)(HKI_TABLE *table, HKI_API(comparator) compare, void *context);
#endif

/* These two exist only for some types, which the preprocessor cannot see. So they are always inline, and
 * stop the build only where they are called. */
HKI_PUBLIC HKI_ENTRY *HKI_FN(find_slice)(const HKI_TABLE *table, hk_str slice);
HKI_PUBLIC bool HKI_FN(equals)(const HKI_TABLE *table, const HKI_TABLE *other);

HKI_INLINE HKI_ENTRY *HKI_API(find_slice)(const HKI_TABLE *table, const char *bytes, size_t length)
{
    const hk_str slice = {bytes, length};
    if (HKI_KEY_CLASS != HKI_CLASS_STR &&
        !(HKI_KEY_CLASS == HKI_CLASS_TEXT && HKI_HASHES_SLICES != 0 && HKI_INFERS_EQUAL != 0))
        hki_find_slice_needs_hk_str_keys_or_c_strings_with_a_built_in_hash();
    return HKI_FN(find_slice)(table, slice);
}

HKI_INLINE bool HKI_API(equals)(const HKI_TABLE *table, const HKI_TABLE *other)
{
    if (!HKI_COMPARES_VALUES)
        hki_equals_needs_HK_VALUE_EQUAL();
    return HKI_FN(equals)(table, other);
}
