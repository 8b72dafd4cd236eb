/* The array of heads, and relinking the nodes: into a new array, under a new hash, or as a copy. */

HKI_INLINE size_t hkt_arrays_size(const hkt_table *table)
{
    return hki_size_product(table->base.slots, sizeof(hkt_node *));
}

HKI_INLINE void hkt_attach(hkt_table *table, void *arrays)
{
    table->heads = (hkt_node **)arrays;
}

HKI_INLINE void hkt_wipe(hkt_table *table)
{
    HKI_MEMSET((void *)table->heads, 0, hkt_arrays_size(table));
    hki_pool_reset(table->pool, hkt_node_shape());
    table->debt = 0;
#if HKI_HAS_ORDER
    table->first = table->last = NULL;
#endif
}

HKI_INLINE hk_status hkt_rebuild(hkt_table *table, size_t slots)
{
    HKI_IF_DEBUG(hkt_debug_keys(table);)
    hkt_table fresh = hkt_outline(table, slots);
    /* Relinking cannot be undone, so a formula is tried on every key first. */
    for (hkt_iter it = hkt_start(table); HKI_BY_FORMULA && hkt_advance(&it);)
        if (hkt_strays(hkt_slot_of_entry(&fresh, it.entry)))
            return HK_INVALID;
    const hk_status status = hkt_open(&fresh, table, 0);
    if (status != HK_OK)
        return status;

    HKI_EACH(it, table)
        hkt_join_chain(&fresh, hkt_slot_of_entry(&fresh, it.entry), hkt_node_of(it.entry));
    fresh.pool = table->pool;
#if HKI_HAS_ORDER
    fresh.first = table->first;
    fresh.last = table->last;
#endif
    hkt_replace(table, &fresh);
    return HK_OK;
}

/* Random keys rarely make a chain longer than twice the load, and two. */
HKI_INLINE size_t hkt_debt_of(const hkt_table *table, size_t probes)
{
    const size_t usual = 2 + (2 * table->base.size + table->base.slots / 2) / table->base.slots;
    return probes - hki_smaller(probes, usual);
}

HKI_INLINE void hkt_reshuffle(hkt_table *table)
{
    HKI_TRACE(table, HK_EVENT_REHASH, table->base.slots, NULL);
    hkt_node *loose = NULL;
    HKI_EACH(it, table) {
        hkt_node_of(it.entry)->next = loose;
        loose = hkt_node_of(it.entry);
    }
    HKI_MEMSET((void *)table->heads, 0, hkt_arrays_size(table));
    hkt_draw_hash(table, table->base.size);
    for (table->base.size = 0; loose != NULL;) {
        hkt_node *const node = loose;
        loose = node->next;
        hkt_join_chain(table, hkt_slot_of_entry(table, &node->entry), node);
    }
}

HKI_INLINE hk_status hkt_mirror(hkt_table *copy, const hkt_table *table)
{
    copy->pool = NULL;
    copy->base.size = 0;
    hkt_wipe(copy);
    const hk_status status = hkt_reserve_nodes(copy, table->base.size);
    if (status != HK_OK)
        return status;
    HKI_EACH(it, table) {
        const hkt_query query = hkt_query_to_move(table, it.entry);
        (void)hkt_add_node(copy, hkt_home(copy, &query, 0), &query);
    }
#if !HKI_HAS_ORDER && !defined(HK_CHAIN_AT_BACK)
    hkt_reverse_chains(copy);
#endif
    return HK_OK;
}

/* Counting against the size keeps a cycle from trapping the check. */
HKI_INLINE bool hkt_is_sound(const hkt_table *table)
{
    size_t nodes = 0;
    for (size_t slot = 0; slot < table->base.slots; slot++)
        for (const hkt_node *node = table->heads[slot]; node != NULL; node = node->next)
            if (++nodes > table->base.size)
                return false;
#if HKI_HAS_ORDER
    if (!hkt_order_is_sound(table))
        return false;
#endif
    return nodes == table->base.size && nodes <= hkt_node_capacity(table);
}
