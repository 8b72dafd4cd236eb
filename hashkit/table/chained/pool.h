/* Nodes of one size, cut from chunks that never move:
 *
 *     chunks -> | hki_chunk | node | node | ... | -> | hki_chunk | node | ... |
 *
 * A returned node joins a list threaded through its own first bytes, and is the next to be taken. That link
 * is made odd, which tells it from the pointer that a node in use starts with.
 *
 * Under a memory checker, the rest of a node may be touched only while it is out. That is for the heap alone:
 * a buffer or an arena may be put to other use without the table's hearing of it. */
#ifndef HKI_POOL_H
#define HKI_POOL_H

#include "../../system/checkers.h"
#include "../../memory/allocator.h"
#include "../../core/status.h"

typedef struct hki_chunk {
    struct hki_chunk *next;
    size_t nodes;
    size_t cut;      /* nodes handed out at least once */
    size_t returned; /* counted only while trimming */
} hki_chunk;

typedef struct {
    hki_chunk *chunks;
    hki_chunk *current; /* the chunks before it are cut up entirely */
    void *returned;
    size_t capacity, bytes;
    size_t spare_when_trimmed;
    bool is_checked;
} hki_pool;

typedef struct {
    size_t size, align;
} hki_node_shape;

HKI_INLINE size_t hki_chunk_align(hki_node_shape shape)
{
    return hki_larger(shape.align, HKI_ALIGNOF(hki_chunk));
}

/* Also the offset of node number `nodes`. */
HKI_INLINE size_t hki_chunk_bytes(hki_node_shape shape, size_t nodes)
{
    return hki_size_sum(hki_round_up(sizeof(hki_chunk), shape.align), hki_size_product(nodes, shape.size));
}

HKI_HOT uintptr_t hki_first_word(const void *node)
{
    uintptr_t word;
    HKI_MEMCPY(&word, node, sizeof word);
    return word;
}

HKI_HOT void *hki_returned_after(const void *node)
{
    return (void *)(hki_first_word(node) - 1); /* NOLINT(performance-no-int-to-ptr) */
}

HKI_HOT void hki_pool_push(hki_pool *pool, void *node)
{
    const uintptr_t link = (uintptr_t)pool->returned + 1;
    HKI_MEMCPY(node, &link, sizeof link);
    pool->returned = node;
}

HKI_HOT void hki_pool_return(hki_pool *pool, hki_node_shape shape, void *node)
{
    hki_pool_push(pool, node);
    if (HKI_UNLIKELY(pool->is_checked))
        (void)hki_set_forbidden((char *)node + sizeof(void *), shape.size - sizeof(void *), true);
}

/* The node with this number, which is below the capacity, or NULL if it is not in use. */
HKI_INLINE void *hki_pool_node(const hki_pool *pool, hki_node_shape shape, size_t number)
{
    hki_chunk *chunk = pool->chunks;
    for (; number >= chunk->nodes; chunk = chunk->next)
        number -= chunk->nodes;
    void *const node = (char *)chunk + hki_chunk_bytes(shape, 0) + shape.size * number;
    return number < chunk->cut && hki_first_word(node) % 2 == 0 ? node : NULL;
}

/* A node that has never been out, or NULL. */
HKI_HOT void *hki_pool_cut(hki_pool *pool, hki_node_shape shape)
{
    for (; pool->current->cut == pool->current->nodes; pool->current = pool->current->next)
        if (pool->current->next == NULL)
            return NULL;
    return (char *)pool->current + hki_chunk_bytes(shape, 0) + shape.size * pool->current->cut++;
}

HKI_HOT void *hki_pool_pop(hki_pool *pool)
{
    void *const node = pool->returned;
    pool->returned = hki_returned_after(node);
    return node;
}

/* Puts off using a returned node again, which would hide a stale pointer to it. */
HKI_RARE void *hki_pool_take_checked(hki_pool *pool, hki_node_shape shape)
{
    void *const uncut = hki_pool_cut(pool, shape);
    void *const node = uncut != NULL ? uncut : hki_pool_pop(pool);
    (void)hki_set_forbidden(node, shape.size, false);
    return node;
}

/* The caller knows that fewer than `capacity` nodes are out. */
HKI_HOT void *hki_pool_take(hki_pool *pool, hki_node_shape shape)
{
    if (HKI_UNLIKELY(pool->is_checked))
        return hki_pool_take_checked(pool, shape);
    return pool->returned != NULL ? hki_pool_pop(pool) : hki_pool_cut(pool, shape);
}

/* Grows by at least a half, so that there are only logarithmically many chunks. */
HKI_INLINE hk_status hki_pool_reserve(hki_pool *pool, const hk_allocator *allocator, hki_node_shape shape,
                                      size_t capacity)
{
    const size_t nodes = hki_larger(capacity - pool->capacity, pool->capacity / 2);
    const size_t bytes = hki_chunk_bytes(shape, nodes);
    if (bytes > HKI_MAX_BYTES)
        return HK_TOO_LARGE;
    hki_chunk *const chunk = (hki_chunk *)hki_allocate(allocator, bytes, hki_chunk_align(shape));
    if (chunk == NULL)
        return HK_NO_MEMORY;

    const hki_chunk uncut = {NULL, nodes, 0, 0};
    *chunk = uncut;
    hki_chunk **end = &pool->chunks;
    while (*end != NULL)
        end = &(*end)->next;
    *end = chunk;
    pool->current = pool->chunks;
    pool->capacity += nodes;
    pool->bytes += bytes;
    pool->is_checked = allocator == NULL && hki_accesses_are_checked();
    return HK_OK;
}

/* Takes back every node. */
HKI_INLINE void hki_pool_reset(hki_pool *pool, hki_node_shape shape)
{
    for (hki_chunk *chunk = pool->chunks; chunk != NULL; chunk = chunk->next) {
        if (pool->is_checked)
            (void)hki_set_forbidden((char *)chunk + hki_chunk_bytes(shape, 0), shape.size * chunk->cut, true);
        chunk->cut = 0;
    }
    pool->current = pool->chunks;
    pool->returned = NULL;
}

HKI_INLINE hki_chunk *hki_chunk_of(const hki_pool *pool, hki_node_shape shape, const void *node)
{
    hki_chunk *chunk = pool->chunks;
    while ((uintptr_t)node - (uintptr_t)chunk >= hki_chunk_bytes(shape, chunk->nodes))
        chunk = chunk->next;
    return chunk;
}

/* Frees the chunks of which no node is out. That reads every spare node, so it waits until their number
 * has changed by an eighth. */
HKI_INLINE void hki_pool_trim(hki_pool *pool, const hk_allocator *allocator, hki_node_shape shape, size_t out)
{
    const size_t spare = pool->capacity - out;
    const size_t before = pool->spare_when_trimmed;
    if (out != 0 && hki_larger(spare, before) - hki_smaller(spare, before) < before / 8)
        return;
    for (void *node = pool->returned; node != NULL; node = hki_returned_after(node))
        hki_chunk_of(pool, shape, node)->returned++;

    void *node = pool->returned;
    pool->returned = NULL;
    while (node != NULL) {
        void *const next = hki_returned_after(node);
        const hki_chunk *const chunk = hki_chunk_of(pool, shape, node);
        if (chunk->returned != chunk->cut)
            hki_pool_push(pool, node);
        node = next;
    }

    for (hki_chunk **link = &pool->chunks; *link != NULL;) {
        hki_chunk *const chunk = *link;
        if (chunk->returned == chunk->cut) {
            const size_t bytes = hki_chunk_bytes(shape, chunk->nodes);
            *link = chunk->next;
            pool->capacity -= chunk->nodes;
            pool->bytes -= bytes;
            hki_free(allocator, chunk, bytes, hki_chunk_align(shape));
        } else {
            chunk->returned = 0;
            link = &chunk->next;
        }
    }
    pool->current = pool->chunks;
    pool->spare_when_trimmed = pool->capacity - out;
}

#endif
