/* Nodes of one size, cut from a ring of chunks that never move:
 *
 *     pool -> | hki_chunk | node | node | ... | -> | hki_chunk | node | ... | -> back to the first
 *
 * A pool is a pointer to the chunk that it cuts from, or NULL. That chunk holds the pool's accounts, which
 * keeps the struct of a table small.
 *
 * A returned node joins a list threaded through its own first bytes, and is the next to be taken. That link
 * is made odd, which tells it from the pointer that a node in use starts with.
 *
 * Under a memory checker, the rest of a node may be touched only while it is out. That is for the heap alone:
 * a buffer or an arena may be put to other use without the table's hearing of it. */
#ifndef HKI_POOL_H
#define HKI_POOL_H

#include "../../core/status.h"
#include "../../memory/allocator.h"
#include "../../system/checkers.h"

typedef struct {
    void *returned;
    size_t capacity;
    float spare_when_trimmed;
    uint8_t chunks; /* few, since each has half the nodes of all before it, or more */
    bool is_checked;
} hki_accounts;

typedef struct hki_chunk {
    hki_accounts accounts;
    size_t cut; /* nodes handed out at least once */
    size_t nodes;
    struct hki_chunk *next;
} hki_chunk;

typedef hki_chunk *hki_pool;

typedef struct {
    size_t size, align;
} hki_node_shape;

HKI_INLINE size_t hki_chunk_align(hki_node_shape shape)
{
    return hki_larger(shape.align, HKI_ALIGNOF(hki_chunk));
}

HKI_INLINE size_t hki_chunk_bytes(hki_node_shape shape, size_t nodes)
{
    return hki_size_sum(hki_round_up(sizeof(hki_chunk), shape.align), hki_size_product(nodes, shape.size));
}

HKI_HOT char *hki_node_in(hki_chunk *chunk, hki_node_shape shape, size_t number)
{
    return (char *)chunk + hki_round_up(sizeof(hki_chunk), shape.align) + shape.size * number;
}

HKI_HOT size_t hki_pool_capacity(const hki_chunk *pool)
{
    return pool != NULL ? pool->accounts.capacity : 0;
}

HKI_INLINE size_t hki_pool_bytes(const hki_chunk *pool, hki_node_shape shape)
{
    return pool != NULL
               ? pool->accounts.chunks * hki_chunk_bytes(shape, 0) + pool->accounts.capacity * shape.size
               : 0;
}

HKI_HOT uintptr_t hki_first_word(const void *node)
{
    uintptr_t word;
    HKI_MEMCPY(&word, node, sizeof word);
    return word;
}

HKI_HOT void hki_push_node(void **list, void *node)
{
    const uintptr_t link = (uintptr_t)*list + 1;
    HKI_MEMCPY(node, &link, sizeof link);
    *list = node;
}

HKI_HOT void *hki_pop_node(void **list)
{
    void *const node = *list;
    HKI_ASSUME(node != NULL);
    *list = (void *)(hki_first_word(node) - 1); /* NOLINT(performance-no-int-to-ptr) */
    return node;
}

HKI_HOT void hki_pool_return(hki_pool pool, hki_node_shape shape, void *node)
{
    HKI_ASSUME(pool != NULL);
    hki_push_node(&pool->accounts.returned, node);
    if (HKI_UNLIKELY(pool->accounts.is_checked))
        (void)hki_set_forbidden((char *)node + sizeof(void *), shape.size - sizeof(void *), true);
}

/* The node with this number, which is below the capacity, or NULL if it is not in use. */
HKI_INLINE void *hki_pool_node(hki_pool pool, hki_node_shape shape, size_t number)
{
    hki_chunk *chunk = pool;
    for (; number >= chunk->nodes; chunk = chunk->next)
        number -= chunk->nodes;
    void *const node = hki_node_in(chunk, shape, number);
    return number < chunk->cut && hki_first_word(node) % 2 == 0 ? node : NULL;
}

/* Moves on to a chunk that has nodes to cut. Only under a checker may there be none: it puts off using a
 * returned node again, which would hide a stale pointer to it. */
HKI_RARE void *hki_pool_take_slowly(hki_pool *pool, hki_node_shape shape)
{
    hki_chunk *chunk = *pool;
    for (size_t left = chunk->accounts.chunks; left != 0 && chunk->cut == chunk->nodes; left--)
        chunk = chunk->next;
    chunk->accounts = (*pool)->accounts;
    *pool = chunk;
    void *const node = chunk->cut != chunk->nodes ? hki_node_in(chunk, shape, chunk->cut++)
                                                  : hki_pop_node(&chunk->accounts.returned);
    if (chunk->accounts.is_checked)
        (void)hki_set_forbidden(node, shape.size, false);
    return node;
}

/* The caller knows that fewer nodes are out than the capacity. */
HKI_HOT void *hki_pool_take(hki_pool *pool, hki_node_shape shape)
{
    hki_chunk *const chunk = *pool;
    HKI_ASSUME(chunk != NULL);
    if (HKI_LIKELY(!chunk->accounts.is_checked)) {
        if (chunk->accounts.returned != NULL)
            return hki_pop_node(&chunk->accounts.returned);
        if (HKI_LIKELY(chunk->cut != chunk->nodes))
            return hki_node_in(chunk, shape, chunk->cut++);
    }
    return hki_pool_take_slowly(pool, shape);
}

/* The first chunk has just the nodes asked for. Then the pool grows to 4, to 8, and by at least a half. */
HKI_COLD hk_status hki_pool_reserve(hki_pool *pool, const hk_allocator *allocator, hki_node_shape shape,
                                    size_t capacity)
{
    hki_chunk *const last = *pool;
    const size_t held = hki_pool_capacity(last);
    const bool is_checked =
        last != NULL ? last->accounts.is_checked : allocator == NULL && hki_accesses_are_checked();
    const size_t least = held == 0 && !is_checked ? 0 : held < 4 ? 4 - held : hki_larger(held / 2, 4);
    const size_t nodes = hki_larger(capacity - held, least);
    const size_t bytes = hki_chunk_bytes(shape, nodes);
    if (bytes > HKI_MAX_BYTES)
        return HK_TOO_LARGE;
    hki_chunk *const chunk = (hki_chunk *)hki_allocate(allocator, bytes, hki_chunk_align(shape));
    if (chunk == NULL)
        return HK_NO_MEMORY;

    const hki_chunk uncut = {{NULL, 0, 0, 0, is_checked}, 0, nodes, chunk};
    *chunk = uncut;
    if (last != NULL) {
        chunk->accounts = last->accounts;
        chunk->next = last->next;
        last->next = chunk;
    }
    chunk->accounts.capacity += nodes;
    chunk->accounts.chunks++;
    *pool = chunk;
    return HK_OK;
}

/* Takes back every node. */
HKI_COLD void hki_pool_reset(hki_pool pool, hki_node_shape shape)
{
    hki_chunk *chunk = pool;
    for (size_t left = pool != NULL ? pool->accounts.chunks : 0; left != 0; left--, chunk = chunk->next) {
        if (pool->accounts.is_checked)
            (void)hki_set_forbidden(hki_node_in(chunk, shape, 0), shape.size * chunk->cut, true);
        chunk->cut = 0;
        chunk->accounts.returned = NULL;
    }
}

HKI_INLINE void hki_free_chunk(hki_chunk *chunk, const hk_allocator *allocator, hki_node_shape shape)
{
    hki_free(allocator, chunk, hki_chunk_bytes(shape, chunk->nodes), hki_chunk_align(shape));
}

HKI_COLD void hki_pool_free(hki_pool *pool, const hk_allocator *allocator, hki_node_shape shape)
{
    hki_chunk *chunk = *pool;
    for (size_t left = chunk != NULL ? chunk->accounts.chunks : 0; left != 0; left--) {
        hki_chunk *const next = chunk->next;
        hki_free_chunk(chunk, allocator, shape);
        chunk = next;
    }
    *pool = NULL;
}

/* While trimming, each chunk has accounts of its own, of the nodes returned to it. */
HKI_INLINE void hki_sort_returned(hki_pool pool, hki_node_shape shape, hki_accounts accounts)
{
    hki_chunk *chunk = pool;
    for (size_t left = accounts.chunks; left != 0; left--, chunk = chunk->next) {
        chunk->accounts.returned = NULL;
        chunk->accounts.capacity = 0;
    }
    while (accounts.returned != NULL) {
        void *const node = hki_pop_node(&accounts.returned);
        while ((uintptr_t)node - (uintptr_t)chunk >= hki_chunk_bytes(shape, chunk->nodes))
            chunk = chunk->next;
        hki_push_node(&chunk->accounts.returned, node);
        chunk->accounts.capacity++;
    }
}

/* Frees the chunks of which no node is out. That reads every spare node, so it waits until their number
 * has changed by an eighth. */
HKI_RARE void hki_pool_trim(hki_pool *pool, const hk_allocator *allocator, hki_node_shape shape, size_t out)
{
    if (out == 0) {
        hki_pool_free(pool, allocator, shape);
        return;
    }
    hki_chunk *kept = *pool;
    hki_accounts accounts = kept->accounts;
    const size_t spare = accounts.capacity - out;
    const size_t before = (size_t)(int64_t)accounts.spare_when_trimmed;
    if (hki_larger(spare, before) - hki_smaller(spare, before) < before / 8)
        return;
    hki_sort_returned(kept, shape, accounts);
    accounts.returned = NULL;
    for (size_t left = accounts.chunks; left != 0; left--) {
        hki_chunk *const chunk = kept->next;
        if (chunk->accounts.capacity == chunk->cut) {
            kept->next = chunk->next;
            accounts.capacity -= chunk->nodes;
            accounts.chunks--;
            hki_free_chunk(chunk, allocator, shape);
            continue;
        }
        while (chunk->accounts.returned != NULL)
            hki_push_node(&accounts.returned, hki_pop_node(&chunk->accounts.returned));
        kept = chunk;
    }
    accounts.spare_when_trimmed = (float)(int64_t)(accounts.capacity - out);
    kept->accounts = accounts;
    *pool = kept;
}

#endif
