/* Separate chaining, for HK_CHAINED and HK_LINKED:
 *
 *     heads  | 0 | -> node -> node
 *            | 1 |
 *            | 2 | -> node
 *
 * A key is in the chain of its home slot. A new key goes to the front, or under HK_CHAIN_AT_BACK to the back.
 * Nodes come from a pool and a rehash only relinks them, so an entry never moves. */

HKI_HOT hkt_entry *hkt_locate(const hkt_table *table, hkt_query *query)
{
    query->slot = hkt_home(table, query, 0);
    if (hkt_strays(query->slot))
        return NULL;
    HKI_TRACE(table, HK_EVENT_BUCKET, query->slot, NULL);
    for (hkt_node *node = table->heads[query->slot]; node != NULL; node = node->next) {
        if (hkt_matches(table, &node->entry, query)) {
            HKI_TRACE(table, HK_EVENT_FOUND, query->slot, &node->entry);
            return &node->entry;
        }
        HKI_TRACE(table, HK_EVENT_TAKEN, query->slot, &node->entry);
        query->probes++;
    }
    return NULL;
}

HKI_HOT void hkt_join_chain(hkt_table *table, size_t slot, hkt_node *node)
{
    hkt_node **link = &table->heads[slot];
#ifdef HK_CHAIN_AT_BACK
    while (*link != NULL)
        link = &(*link)->next;
#endif
    node->next = *link;
    *link = node;
    table->base.size++;
}

/* The pool has a node to spare. */
HKI_HOT hkt_entry *hkt_add_node(hkt_table *table, size_t slot, const hkt_query *query)
{
    hkt_node *const node = (hkt_node *)hki_pool_take(&table->pool, hkt_node_shape());
    hkt_fill(&node->entry, query);
    hkt_join_chain(table, slot, node);
#if HKI_HAS_ORDER
    hkt_join_order(table, node);
#endif
    HKI_TRACE(table, HK_EVENT_PLACE, slot, &node->entry);
    return &node->entry;
}

HKI_HOT hkt_result hkt_lodge(hkt_table *table, const hkt_query *query)
{
    const size_t slot = hkt_home(table, query, 0);
    if (hkt_strays(slot))
        return hkt_failure(HK_INVALID);
    const hk_status status = hkt_reserve_nodes(table, table->base.size + 1);
    return status == HK_OK ? hkt_success(hkt_add_node(table, slot, query), true) : hkt_failure(status);
}

HKI_HOT bool hkt_has_place(const hkt_table *table, hkt_query *query)
{
    return !hkt_strays(query->slot) && table->base.size < hkt_node_capacity(table) &&
           !hkt_may_be_crowded(query);
}

HKI_HOT hkt_entry *hkt_place(hkt_table *table, const hkt_query *query)
{
    return hkt_add_node(table, query->slot, query);
}

HKI_INLINE hkt_result hkt_place_slowly(hkt_table *table, hkt_query *query)
{
    hkt_watch_crowding(table, query);
    return hkt_lodge(table, query);
}

HKI_HOT void hkt_vacate(hkt_table *table, hkt_entry *entry, size_t slot)
{
    HKI_TRACE(table, HK_EVENT_REMOVE, slot, entry);
    hkt_node *const node = hkt_node_of(entry);
    hkt_node **link = &table->heads[slot];
    while (*link != node)
        link = &(*link)->next;
    *link = node->next;
    table->base.size--;
#if HKI_HAS_ORDER
    hkt_leave_order(table, node);
#endif
    hki_pool_return(table->pool, hkt_node_shape(), node);
}

HKI_HOT size_t hkt_slot_of_entry(const hkt_table *table, const hkt_entry *entry)
{
    const hkt_query query = hkt_query_to_move(table, entry);
    return hkt_home(table, &query, 0);
}

HKI_HOT void hkt_prefetch(const hkt_table *table, const hkt_query *query)
{
    const size_t slot = hkt_home(table, query, 0);
    if (!hkt_strays(slot))
        HKI_PREFETCH(&table->heads[slot]);
}
