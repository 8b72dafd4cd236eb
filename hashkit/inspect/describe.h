/* Describes a table to the plain C that shows it. As in hooks.h, the private names of the parameters keep
 * them from capturing a name in the user's macro. */

HKI_INLINE hki_label HKI_FN(key_label)(const void *hki_address)
{
    HKI_KEY hki_key;
    HKI_MEMCPY((void *)&hki_key, hki_address, sizeof(HKI_KEY));
#ifdef HK_KEY_PRINT
    char hki_text[HKI_HOOK_BUFFER + 1] = {0};
    (void)(HK_KEY_PRINT(hki_text, (size_t)HKI_HOOK_BUFFER, hki_key));
    return hki_plain_label(hki_text);
#else
    return hki_object_label(HKI_KEY_OBJECT(hki_key));
#endif
}

#ifdef HK_MAP
HKI_INLINE hki_label HKI_FN(value_label)(const void *hki_address)
{
    HKI_ENTRY hki_entry = *(const HKI_ENTRY *)hki_address;
    (void)hki_entry;
#ifdef HK_VALUE_PRINT
    char hki_text[HKI_HOOK_BUFFER + 1] = {0};
    (void)(HK_VALUE_PRINT(hki_text, (size_t)HKI_HOOK_BUFFER, hki_entry.value));
    return hki_plain_label(hki_text);
#else
    return hki_object_label(HKI_VALUE_OBJECT(hki_entry.value));
#endif
}
#endif

HKI_INLINE hki_view HKI_FN(view)(const HKI_TABLE *table)
{
    hki_view view;
    HKI_MEMSET(&view, 0, sizeof view);
    view.kind = HKI_KIND;
    view.size = table->base.size;
    view.slots = HKI_HAS_STORAGE(table) ? table->base.slots : 0;
    view.tables = HKI_KIND == HK_CUCKOO ? HKI_TABLES : 1;
    view.lanes = HKI_KIND == HK_CUCKOO ? HKI_BUCKET : HKI_KIND == HK_FLAT ? HKI_LANES : 1;
    view.positions = HKI_KIND == HK_CUCKOO ? view.slots * view.tables * view.lanes : view.slots;
    view.is_at_limit = HKI_HAS_STORAGE(table) && table->base.size >= table->base.limit;
    view.key_label = HKI_FN(key_label);
    HKI_IF_MAP(view.value_label = HKI_FN(value_label);)

#if HKI_HAS_NODES
    view.heads = (const char *)table->heads;
    view.entry_offset = offsetof(HKI_NODE, entry);
#else
    view.entries = (const char *)table->entries;
    view.entry_size = sizeof(HKI_ENTRY);
    view.marks = table->marks;
#endif

#if HKI_KIND == HK_LINKED
    view.first_node = (const char *)table->first;
    view.after_offset = offsetof(HKI_NODE, after);
#elif HKI_PROBES
    view.deleted = table->deleted;
#elif HKI_KIND == HK_COALESCED
    view.deleted = table->deleted;
    view.links = table->links;
#elif HKI_KIND == HK_PERFECT
    view.positions = table->second_level_slots;
    view.buckets = table->buckets;
    view.draws = table->draws;
    view.first_level = HKI_BY_FORMULA ? NULL : &table->first_level;
    view.prime = table->prime;
#endif
    return view;
}
