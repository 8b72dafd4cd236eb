/* HK_LINKED threads a doubly linked list through the nodes of its chains:
 *
 *     first -> node <-> node <-> node <- last
 *
 * The list starts as the order of insertion. Only the calls here change it; a rehash does not. */

HKI_HOT HKI_ITER HKI_FN(start)(const HKI_TABLE *table)
{
    const HKI_ITER it = {NULL, table, table->first, false, table->base.epoch};
    return it;
}

HKI_HOT bool HKI_FN(advance)(HKI_ITER *it)
{
    HKI_NODE *const node = it->upcoming;
    if (node == NULL)
        return false;
    it->entry = &node->entry;
    it->upcoming = it->reverse ? node->before : node->after;
    return true;
}

/* Makes two nodes neighbours. NULL stands for the end of the list. */
HKI_HOT void HKI_FN(connect)(HKI_TABLE *table, HKI_NODE *before, HKI_NODE *after)
{
    *(before != NULL ? &before->after : &table->first) = after;
    *(after != NULL ? &after->before : &table->last) = before;
}

HKI_HOT void HKI_FN(join_order)(HKI_TABLE *table, HKI_NODE *node)
{
    HKI_FN(connect)(table, table->last, node);
    HKI_FN(connect)(table, node, NULL);
}

HKI_HOT void HKI_FN(leave_order)(HKI_TABLE *table, const HKI_NODE *node)
{
    HKI_FN(connect)(table, node->before, node->after);
}

HKI_INLINE void HKI_FN(take_over_order)(HKI_TABLE *table, const HKI_TABLE *from)
{
    table->first = from->first;
    table->last = from->last;
}

HKI_INLINE void HKI_FN(finish_mirror)(HKI_TABLE *copy)
{
    (void)copy;
}

HKI_INLINE bool HKI_FN(order_is_sound)(const HKI_TABLE *table)
{
    const HKI_NODE *before = NULL;
    for (const HKI_NODE *node = table->first; node != NULL; node = node->after) {
        if (node->before != before)
            return false;
        before = node;
    }
    return table->last == before;
}

HKI_DEFINE HKI_ENTRY *HKI_API(first)(const HKI_TABLE *table)
{
    return table->first != NULL ? &table->first->entry : NULL;
}

HKI_DEFINE HKI_ENTRY *HKI_API(last)(const HKI_TABLE *table)
{
    return table->last != NULL ? &table->last->entry : NULL;
}

HKI_DEFINE HKI_ITER HKI_API(begin_reverse)(const HKI_TABLE *table)
{
    const HKI_ITER it = {NULL, table, table->last, true, table->base.epoch};
    return it;
}

HKI_DEFINE void HKI_API(move_to_first)(HKI_TABLE *table, HKI_ENTRY *entry)
{
    HKI_NODE *const node = HKI_FN(node_of)(entry);
    HKI_FN(leave_order)(table, node);
    HKI_FN(connect)(table, node, table->first);
    HKI_FN(connect)(table, NULL, node);
}

HKI_DEFINE void HKI_API(move_to_last)(HKI_TABLE *table, HKI_ENTRY *entry)
{
    HKI_NODE *const node = HKI_FN(node_of)(entry);
    HKI_FN(leave_order)(table, node);
    HKI_FN(join_order)(table, node);
}

/* Merges two sorted runs along their `after` links. Ties go to the earlier, which makes the sort stable. */
HKI_INLINE HKI_NODE *HKI_FN(merge)(HKI_NODE *earlier, HKI_NODE *later, HKI_API(comparator) compare,
                                   void *context)
{
    HKI_NODE *merged = NULL;
    HKI_NODE **end = &merged;
    while (earlier != NULL && later != NULL) {
        HKI_NODE **const run = compare(&earlier->entry, &later->entry, context) <= 0 ? &earlier : &later;
        *end = *run;
        end = &(*run)->after;
        *run = *end;
    }
    *end = earlier != NULL ? earlier : later;
    return merged;
}

/* A bottom-up merge sort that counts in binary: runs[i] is empty or holds 2^i nodes. */
HKI_DEFINE void HKI_API(sort)(HKI_TABLE *table, HKI_API(comparator) compare, void *context)
{
    HKI_NODE *runs[sizeof(size_t) * 8] = {NULL};
    HKI_EACH(it, table) {
        HKI_NODE *run = HKI_FN(node_of)(it.entry);
        size_t rank = 0;
        for (run->after = NULL; runs[rank] != NULL; runs[rank++] = NULL)
            run = HKI_FN(merge)(runs[rank], run, compare, context);
        runs[rank] = run;
    }

    HKI_NODE *sorted = NULL;
    for (size_t rank = 0; rank < sizeof(size_t) * 8; rank++)
        sorted = HKI_FN(merge)(runs[rank], sorted, compare, context);
    HKI_NODE *before = NULL;
    for (HKI_NODE *node = sorted; node != NULL; node = node->after) {
        HKI_FN(connect)(table, before, node);
        before = node;
    }
    table->last = before;
    table->base.epoch++;
}
