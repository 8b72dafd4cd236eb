/* HK_LINKED threads a doubly linked list through the nodes of its chains:
 *
 *     first -> node <-> node <-> node <- last
 *
 * The list starts as the order of insertion. Only the calls here change it; a rehash does not. */

HKI_HOT hkt_iter hkt_start(const hkt_table *table)
{
    const hkt_iter it = {NULL, table, table->first, false, table->base.epoch};
    return it;
}

HKI_HOT bool hkt_advance(hkt_iter *it)
{
    hkt_node *const node = it->upcoming;
    if (node == NULL)
        return false;
    it->entry = &node->entry;
    it->upcoming = it->reverse ? node->before : node->after;
    return true;
}

/* Makes two nodes neighbours. NULL stands for the end of the list. */
HKI_HOT void hkt_connect(hkt_table *table, hkt_node *before, hkt_node *after)
{
    *(before != NULL ? &before->after : &table->first) = after;
    *(after != NULL ? &after->before : &table->last) = before;
}

HKI_HOT void hkt_join_order(hkt_table *table, hkt_node *node)
{
    hkt_connect(table, table->last, node);
    hkt_connect(table, node, NULL);
}

HKI_HOT void hkt_leave_order(hkt_table *table, const hkt_node *node)
{
    hkt_connect(table, node->before, node->after);
}

HKI_INLINE bool hkt_order_is_sound(const hkt_table *table)
{
    const hkt_node *before = NULL;
    for (const hkt_node *node = table->first; node != NULL; node = node->after) {
        if (node->before != before)
            return false;
        before = node;
    }
    return table->last == before;
}

HKI_HOT hkt_entry *hkt_entry_of(hkt_node *node)
{
    return node != NULL ? &node->entry : NULL;
}

HKI_DEFINE hkt_entry *hkm_first(const hkt_table *table)
{
    return hkt_entry_of(table->first);
}

HKI_DEFINE hkt_entry *hkm_last(const hkt_table *table)
{
    return hkt_entry_of(table->last);
}

HKI_DEFINE hkt_entry *hkm_after(const hkt_table *table, const hkt_entry *entry)
{
    (void)table;
    return entry != NULL ? hkt_entry_of(hkt_node_of(entry)->after) : NULL;
}

HKI_DEFINE hkt_entry *hkm_before(const hkt_table *table, const hkt_entry *entry)
{
    (void)table;
    return entry != NULL ? hkt_entry_of(hkt_node_of(entry)->before) : NULL;
}

HKI_INLINE hkt_entry *hkt_any(hkt_table *table)
{
    return &table->first->entry;
}

HKI_DEFINE hkt_iter hkm_begin_reverse(const hkt_table *table)
{
    const hkt_iter it = {NULL, table, table->last, true, table->base.epoch};
    return it;
}

HKI_DEFINE void hkm_move_before(hkt_table *table, hkt_entry *entry, hkt_entry *position)
{
    if (HKI_IS_REENTERED(table) || entry == position)
        return;
    hkt_node *const node = hkt_node_of(entry);
    hkt_node *const after = position != NULL ? hkt_node_of(position) : NULL;
    hkt_leave_order(table, node);
    hkt_connect(table, after != NULL ? after->before : table->last, node);
    hkt_connect(table, node, after);
}

HKI_DEFINE void hkm_move_to_first(hkt_table *table, hkt_entry *entry)
{
    hkm_move_before(table, entry, hkm_first(table));
}

HKI_DEFINE void hkm_move_to_last(hkt_table *table, hkt_entry *entry)
{
    hkm_move_before(table, entry, NULL);
}

/* Merges two sorted runs along their `after` links. Ties go to the earlier, which makes the sort stable. */
HKI_INLINE hkt_node *hkt_merge(hkt_node *earlier, hkt_node *later, hkm_comparator compare, void *context)
{
    hkt_node *merged = NULL;
    hkt_node **end = &merged;
    while (earlier != NULL && later != NULL) {
        hkt_node **const run = compare(&earlier->entry, &later->entry, context) <= 0 ? &earlier : &later;
        *end = *run;
        end = &(*run)->after;
        *run = *end;
    }
    *end = earlier != NULL ? earlier : later;
    return merged;
}

/* A bottom-up merge sort that counts in binary: runs[i] is empty or holds 2^i nodes. */
HKI_DEFINE void hkm_sort(hkt_table *table, hkm_comparator compare, void *context)
{
    if (HKI_IS_REENTERED(table))
        return;
    hkt_node *runs[sizeof(size_t) * 8] = {NULL};
    HKI_EACH(it, table) {
        hkt_node *run = hkt_node_of(it.entry);
        size_t rank = 0;
        for (run->after = NULL; runs[rank] != NULL; runs[rank++] = NULL)
            run = hkt_merge(runs[rank], run, compare, context);
        runs[rank] = run;
    }

    hkt_node *sorted = NULL;
    for (size_t rank = 0; rank < sizeof(size_t) * 8; rank++)
        sorted = hkt_merge(runs[rank], sorted, compare, context);
    hkt_node *before = NULL;
    for (hkt_node *node = sorted; node != NULL; node = node->after) {
        hkt_connect(table, before, node);
        before = node;
    }
    table->last = before;
    table->base.epoch++;
}
