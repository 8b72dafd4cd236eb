/* The array of entries, which is allocated apart from the index so that it can grow in smaller steps. */

HKI_INLINE size_t hkt_node_bytes(size_t entries)
{
    return hki_size_product(entries, sizeof(hkt_entry));
}

HKI_INLINE size_t hkt_node_capacity(const hkt_table *table)
{
    return table->capacity;
}

HKI_INLINE size_t hkt_bytes_in_nodes(const hkt_table *table)
{
    return hkt_node_bytes(table->capacity);
}

/* `capacity` is not 0. */
HKI_COLD hk_status hkt_resize_array(hkt_table *table, size_t capacity)
{
    if (hkt_node_bytes(capacity) > HKI_MAX_BYTES)
        return HK_TOO_LARGE;
    void *const entries = hki_resize(table->base.allocator, (void *)table->entries, hkt_bytes_in_nodes(table),
                                     hkt_node_bytes(capacity), HKI_BLOCK_ALIGN);
    if (entries == NULL)
        return HK_NO_MEMORY;
    table->entries = (hkt_entry *)entries;
    table->capacity = capacity;
    table->base.epoch++;
    return HK_OK;
}

/* Grows by a half, but not beyond what the index takes. A fixed table takes all of that at once, so that
 * inserts never move its entries. */
HKI_INLINE hk_status hkt_grow_nodes(hkt_table *table, size_t entries)
{
    if (table->base.fixed && !table->base.in_buffer)
        return hkt_resize_array(table, hki_larger(entries, table->base.limit));
    const size_t grown = hki_larger(table->capacity + table->capacity / 2, table->capacity != 0 ? 8 : 0);
    return hkt_resize_array(table, hki_larger(entries, hki_smaller(grown, table->base.limit)));
}

/* As for the index, later calls of shrink leave some room, and act only to save much more. */
HKI_INLINE hk_status hkt_trim_nodes(hkt_table *table)
{
    const size_t size = hki_larger(table->base.size, 1);
    if (table->capacity <= size + (table->base.was_shrunk ? size / 4 : 0))
        return HK_OK;
    return hkt_resize_array(table, size + (table->base.was_shrunk ? size / 16 : 0));
}

HKI_INLINE void hkt_free_nodes(hkt_table *table)
{
    hki_free(table->base.allocator, (void *)table->entries, hkt_bytes_in_nodes(table), HKI_BLOCK_ALIGN);
    table->entries = NULL;
    table->capacity = 0;
}

HKI_INLINE hk_status hkt_mirror(hkt_table *copy, const hkt_table *table)
{
    copy->entries = NULL;
    copy->capacity = 0;
    const hk_status status = hkt_reserve_nodes(copy, table->base.size);
    if (status == HK_OK && copy->entries != NULL)
        HKI_MEMCPY((void *)copy->entries, (const void *)table->entries, hkt_node_bytes(table->base.size));
    return status;
}

HKI_DEFINE hkt_entry *hkm_entries(const hkt_table *table)
{
    return table->entries;
}

HKI_HOT size_t hkt_places(const hkt_table *table)
{
    return table->base.size;
}

HKI_HOT hkt_entry *hkt_entry_at(const hkt_table *table, size_t place)
{
    return table->entries + place;
}

HKI_HOT hkt_iter hkt_start(const hkt_table *table)
{
    const size_t size = table->base.size;
    hkt_entry *const end = size != 0 ? table->entries + size : table->entries;
    const hkt_iter it = {NULL, table, table->entries, end, size, table->base.epoch};
    return it;
}

/* If the table has shrunk, the current entry was erased and another has taken its place. In a loop that
 * erases nothing, a compiler drops that test. */
HKI_HOT bool hkt_advance(hkt_iter *it)
{
    if (HKI_UNLIKELY(it->table->base.size < it->size)) {
        it->size = it->table->base.size;
        it->end = it->table->entries + it->size;
        hkt_entry *const place = it->entry != NULL ? it->entry : it->next;
        it->next = place < it->end ? place : it->end;
    }
    if (it->next == it->end)
        return false;
    it->entry = it->next++;
    return true;
}
