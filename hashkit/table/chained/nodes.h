/* The nodes of one table, in its pool. */

HKI_HOT hki_node_shape hkt_node_shape(void)
{
    const hki_node_shape shape = {sizeof(hkt_node), HKI_ALIGNOF(hkt_node)};
    return shape;
}

HKI_INLINE hk_status hkt_grow_nodes(hkt_table *table, size_t entries)
{
    return hki_pool_reserve(&table->pool, table->base.allocator, hkt_node_shape(), entries);
}

HKI_INLINE size_t hkt_node_capacity(const hkt_table *table)
{
    return hki_pool_capacity(table->pool);
}

/* A buffer that served an earlier release must still do. There a chunk's header was four words. The rest of
 * it fits in what a buffer allows for aligning the chunk, which is always more than that needs. */
HKI_INLINE size_t hkt_node_bytes(size_t entries)
{
    return hki_size_sum(hki_round_up(4 * sizeof(void *), HKI_ALIGNOF(hkt_node)),
                        hki_size_product(entries, sizeof(hkt_node)));
}

HKI_INLINE size_t hkt_bytes_in_nodes(const hkt_table *table)
{
    return hki_pool_bytes(table->pool, hkt_node_shape());
}

HKI_HOT size_t hkt_places(const hkt_table *table)
{
    return hki_pool_capacity(table->pool);
}

HKI_HOT hkt_entry *hkt_entry_at(const hkt_table *table, size_t place)
{
    hkt_node *const node = (hkt_node *)hki_pool_node(table->pool, hkt_node_shape(), place);
    return node != NULL ? &node->entry : NULL;
}

HKI_INLINE hk_status hkt_trim_nodes(hkt_table *table)
{
    hki_pool_trim(&table->pool, table->base.allocator, hkt_node_shape(), table->base.size);
    return HK_OK;
}

HKI_INLINE void hkt_free_nodes(hkt_table *table)
{
    hki_pool_free(&table->pool, table->base.allocator, hkt_node_shape());
}

/* Through an integer, or GCC takes a write to the node for an overflow of its entry. */
HKI_HOT hkt_node *hkt_node_of(const hkt_entry *entry)
{
    return (hkt_node *)((uintptr_t)entry - offsetof(hkt_node, entry)); /* NOLINT(performance-no-int-to-ptr) */
}
