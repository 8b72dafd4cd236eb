/* A stable sort that allocates nothing. The cells serve as its scratch space: it sorts the positions there,
 * moves each entry once, and rebuilds the index. */

typedef struct {
    const hkt_entry *entries;
    hkm_comparator compare;
    void *context;
    hk_random pivots;
} hkt_ordering;

/* Ties go to the earlier entry, so no two positions are equal. */
HKI_HOT bool hkt_precedes(const hkt_ordering *by, hkt_cell a, hkt_cell b)
{
    const hkt_cell earlier = a < b ? a : b;
    const hkt_cell later = a < b ? b : a;
    return (by->compare(by->entries + earlier, by->entries + later, by->context) <= 0) == (a < b);
}

/* Puts the positions that precede one drawn at random before it, and returns where that ends up. */
HKI_INLINE size_t hkt_partition(hkt_ordering *by, hkt_cell *positions, size_t count)
{
    const size_t drawn = hki_scale(hk_random_next(&by->pivots), count);
    const hkt_cell pivot = positions[drawn];
    size_t split = 0;
    positions[drawn] = positions[count - 1];
    for (size_t i = 0; i < count - 1; i++) {
        const hkt_cell position = positions[i];
        positions[i] = positions[split];
        positions[split] = position;
        split += hkt_precedes(by, position, pivot) ? 1U : 0U;
    }
    positions[count - 1] = positions[split];
    positions[split] = pivot;
    return split;
}

/* Hoare's quicksort. Only the smaller side is a call, so there are at most 32 deep. */
HKI_INLINE void hkt_sort_positions(hkt_ordering *by, hkt_cell *positions, size_t count)
{
    while (count > 1) {
        const size_t before = hkt_partition(by, positions, count);
        const size_t after = count - before - 1;
        if (before < after) {
            hkt_sort_positions(by, positions, before);
            positions += before + 1;
            count = after;
        } else {
            hkt_sort_positions(by, positions + before + 1, after);
            count = before;
        }
    }
}

/* Entry i becomes the one that was at sources[i]. Each cycle is followed once. */
HKI_INLINE void hkt_permute(hkt_entry *entries, hkt_cell *sources, size_t count)
{
    for (size_t start = 0; start < count; start++) {
        if (sources[start] == start)
            continue;
        const hkt_entry first = entries[start];
        size_t hole = start;
        while (sources[hole] != start) {
            const size_t source = sources[hole];
            entries[hole] = entries[source];
            sources[hole] = (hkt_cell)hole;
            hole = source;
        }
        entries[hole] = first;
        sources[hole] = (hkt_cell)hole;
    }
}

HKI_DEFINE void hkm_sort(hkt_table *table, hkm_comparator compare, void *context)
{
    const size_t size = table->base.size;
    if (HKI_IS_REENTERED(table) || size < 2)
        return;
    HKI_IF_DEBUG(hkt_debug_keys(table);)
    hkt_ordering by = {table->entries, compare, context, hki_random_from(table->base.seed)};
    for (size_t i = 0; i < size; i++)
        table->cells[i] = (hkt_cell)i;
    hkt_sort_positions(&by, table->cells, size);
    hkt_permute(table->entries, table->cells, size);
    hki_place_dense_again(&table->base, hkt_shape(), true);
}
