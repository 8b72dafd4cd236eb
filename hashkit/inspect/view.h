/* A table of any kind and type as plain data, so that each way of showing one is written once. */
#ifndef HKI_VIEW_H
#define HKI_VIEW_H

#include "../core/perfect_draws.h"
#include "../template/names.h"
#include "label.h"

/* What a kind does not have is zero. */
typedef struct {
    int kind;
    size_t size, deleted;
    size_t slots, positions; /* as in primitives.h, and 0 without storage */
    bool is_at_limit;
    /* Both take an entry, whose key is its first member. A set has no value_label. */
    hki_label (*key_label)(const void *entry);
    hki_label (*value_label)(const void *entry);

    const char *entries;
    size_t entry_size;
    const uint8_t *marks;
    size_t tables, lanes; /* cuckoo's tables; the slots of its buckets, or of a flat group */
    const uint32_t *links;

    const char *heads;
    const char *first_node;
    size_t entry_offset, after_offset; /* in a node, which starts with its link in the chain */

    const hki_bucket *buckets;
    const hk_draw *draws;
    const hk_draw *first_level; /* NULL under a formula */
    uint64_t prime;
} hki_view;

HKI_INLINE bool hki_view_has_nodes(const hki_view *view)
{
    return view->kind == HK_CHAINED || view->kind == HK_LINKED;
}

HKI_INLINE const char *hki_node_at(const char *link)
{
    const char *node = NULL;
    HKI_MEMCPY((void *)&node, link, sizeof node);
    return node;
}

HKI_INLINE const char *hki_chain_head(const hki_view *view, size_t slot)
{
    return hki_node_at(view->heads + slot * sizeof(const char *));
}

/* The entry in a slot of the array, or NULL. */
HKI_INLINE const char *hki_entry_in(const hki_view *view, size_t slot)
{
    const bool is_used = view->kind == HK_FLAT ? view->marks[slot + slot / HKI_LANES] != HKI_EMPTY
                                               : view->marks[slot] >= HKI_USED;
    return is_used ? view->entries + slot * view->entry_size : NULL;
}

HKI_INLINE bool hki_is_deleted(const hki_view *view, size_t slot)
{
    return view->kind != HK_FLAT && view->marks[slot] == HKI_DELETED;
}

/* The bucket of a perfect table that owns a slot: the last one that starts at or before it. */
HKI_INLINE size_t hki_bucket_with(const hki_view *view, size_t slot)
{
    size_t low = 0;
    for (size_t high = view->slots; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        if (view->buckets[middle].first <= slot)
            low = middle;
        else
            high = middle;
    }
    return low;
}

#endif
