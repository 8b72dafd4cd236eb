/* HK_CHAINED keeps no order of its own: iteration goes slot by slot, each chain from its front. */

HKI_HOT HKI_ITER HKI_FN(start)(const HKI_TABLE *table)
{
    const HKI_ITER it = {NULL, table, NULL, 0, table->base.epoch};
    return it;
}

HKI_HOT bool HKI_FN(advance)(HKI_ITER *it)
{
    const HKI_TABLE *const table = it->table;
    const size_t slots = HKI_HAS_STORAGE(table) ? table->base.slots : 0;
    const size_t lookahead = 32;
    while (it->upcoming == NULL) {
        if (it->next_slot >= slots)
            return false;
        if (it->next_slot + lookahead < slots)
            HKI_PREFETCH(table->heads[it->next_slot + lookahead]);
        it->upcoming = table->heads[it->next_slot++];
    }
    it->entry = &it->upcoming->entry;
    it->upcoming = it->upcoming->next;
    return true;
}

/* Copying a chain from its front, to the front of another, turned it round. */
HKI_INLINE void HKI_FN(finish_mirror)(HKI_TABLE *copy)
{
    for (size_t slot = 0; slot < copy->base.slots; slot++) {
        HKI_NODE *rest = copy->heads[slot];
        copy->heads[slot] = NULL;
        while (rest != NULL) {
            HKI_NODE *const node = rest;
            rest = node->next;
            node->next = copy->heads[slot];
            copy->heads[slot] = node;
        }
    }
}

HKI_HOT void HKI_FN(join_order)(HKI_TABLE *table, HKI_NODE *node)
{
    (void)table, (void)node;
}

HKI_HOT void HKI_FN(leave_order)(HKI_TABLE *table, const HKI_NODE *node)
{
    (void)table, (void)node;
}

HKI_INLINE void HKI_FN(take_over_order)(HKI_TABLE *table, const HKI_TABLE *from)
{
    (void)table, (void)from;
}

HKI_INLINE bool HKI_FN(order_is_sound)(const HKI_TABLE *table)
{
    (void)table;
    return true;
}
