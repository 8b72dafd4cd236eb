/* Who frees a key or value. With a copy hook the table stores its own copy. With a free hook alone it
 * adopts what the caller passes, once the call has succeeded. */
#if defined(HK_OWN_KEYS) || defined(HK_KEY_COPY)
#define HKI_COPIES_KEYS 1
#else
#define HKI_COPIES_KEYS 0
#endif

#if defined(HK_KEY_FREE) && !defined(HK_KEY_COPY)
#define HKI_ADOPTS_KEYS 1
#else
#define HKI_ADOPTS_KEYS 0
#endif

#if defined(HK_VALUE_FREE) && !defined(HK_VALUE_COPY)
#define HKI_ADOPTS_VALUES 1
#else
#define HKI_ADOPTS_VALUES 0
#endif

#if HKI_COPIES_KEYS || defined(HK_KEY_FREE) || defined(HK_VALUE_COPY) || defined(HK_VALUE_FREE)
#define HKI_OWNS_ANYTHING 1
#else
#define HKI_OWNS_ANYTHING 0
#endif

/* What was adopted cannot be in two tables: both would free it. */
HKI_INLINE bool HKI_FN(can_duplicate)(void)
{
    return HKI_ADOPTS_KEYS + HKI_ADOPTS_VALUES == 0;
}

/* Makes the table's copies, or none. */
HKI_HOT bool HKI_FN(acquire)(const HKI_TABLE *table, HKI_ENTRY *entry)
{
    if (!HKI_FN(copy_key)(table->base.allocator, entry))
        return false;
    if (HKI_FN(copy_value)(entry))
        return true;
    if (HKI_COPIES_KEYS)
        HKI_FN(free_key)(table->base.allocator, entry);
    return false;
}

/* Undoes acquire in a call that failed. What would have been adopted is still the caller's. */
HKI_HOT void HKI_FN(give_back)(const HKI_TABLE *table, HKI_ENTRY *entry)
{
    if (HKI_COPIES_KEYS)
        HKI_FN(free_key)(table->base.allocator, entry);
    if (!HKI_ADOPTS_VALUES)
        HKI_FN(free_value)(entry);
}

/* The key goes first, since it may point into the value. */
HKI_HOT void HKI_FN(release)(const HKI_TABLE *table, HKI_ENTRY *entry)
{
    HKI_FN(free_key)(table->base.allocator, entry);
    HKI_FN(free_value)(entry);
}

/* Whether the caller passed back the very key or value that the table holds, which must then not be freed. */

HKI_HOT bool HKI_FN(inherits_key)(const HKI_ENTRY *heir, const HKI_ENTRY *old)
{
    return HKI_ADOPTS_KEYS && hki_same_bytes(HKI_KEY_OBJECT(heir->key), HKI_KEY_OBJECT(old->key));
}

HKI_HOT bool HKI_FN(inherits_value)(const HKI_ENTRY *heir, const HKI_ENTRY *old)
{
    (void)heir, (void)old;
    return HKI_ADOPTS_VALUES HKI_IF_MAP(
        &&hki_same_bytes(HKI_VALUE_OBJECT(heir->value), HKI_VALUE_OBJECT(old->value)));
}

/* Gives `stored` the value of `given`, whose key is equal. An adopted key is replaced too, and so is one
 * that may point into the old value. */
HKI_HOT bool HKI_FN(overwrite)(const HKI_TABLE *table, HKI_ENTRY *stored, HKI_ENTRY given)
{
    if (!HKI_FN(copy_value)(&given))
        return false;
    HKI_ENTRY old = *stored;
    if (HKI_ADOPTS_KEYS || (HKI_ADOPTS_VALUES && !HKI_COPIES_KEYS))
        stored->key = given.key;
    HKI_IF_MAP(stored->value = given.value;)
    if (HKI_ADOPTS_KEYS && !HKI_FN(inherits_key)(stored, &old))
        HKI_FN(free_key)(table->base.allocator, &old);
    if (!HKI_FN(inherits_value)(stored, &old))
        HKI_FN(free_value)(&old);
    return true;
}

/* Acquires every entry of a table that was filled with someone else's, or none. */
HKI_INLINE bool HKI_FN(acquire_all)(const HKI_TABLE *table)
{
    size_t acquired = 0;
    for (HKI_ITER it = HKI_FN(start)(table); HKI_OWNS_ANYTHING && HKI_FN(advance)(&it); acquired++) {
        if (HKI_FN(acquire)(table, it.entry))
            continue;
        for (it = HKI_FN(start)(table); acquired > 0 && HKI_FN(advance)(&it); acquired--)
            HKI_FN(give_back)(table, it.entry);
        return false;
    }
    return true;
}

HKI_INLINE void HKI_FN(release_all)(const HKI_TABLE *table)
{
    for (HKI_ITER it = HKI_FN(start)(table); HKI_OWNS_ANYTHING && HKI_FN(advance)(&it);)
        HKI_FN(release)(table, it.entry);
}
