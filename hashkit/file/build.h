/* Building the index of a file: the keys are hashed and sorted into parts, and each part is solved alone. */
#ifndef HKI_FILE_BUILD_H
#define HKI_FILE_BUILD_H

#include "key.h"
#include "pilots.h"
#include "status.h"

enum {
    HKI_KEYS_IN_PART = 8192, /* on average, at most */
    HKI_KEYS_IN_BUCKET = 3,
    HKI_KEYS_FOR_SPARE = 64
};

/* A string of 4 to 16 bytes and its complement collide under about one seed in 10^8, so very many such pairs
 * take very many seeds. A test has fewer, to see them run out. */
#ifndef HKI_SEEDS
#define HKI_SEEDS 1024
#endif

#define HKI_ENTRIES_AHEAD ((size_t)16)

typedef struct {
    hki_field key;
    size_t count;
    const void **entries;             /* in the table's order; each starts with its key */
    hki_item *items;                  /* by part, and in the end by place */
    size_t *firsts;                   /* where each part starts in `items`, and where the last ends */
    uint8_t *parts, *pilots, *spares; /* as in the file, and together */
    size_t index_size;
    uint64_t seed;
    uint64_t digest; /* of all the hashes under the seed, in any order */
    hki_part part;
} hki_builder;

/* Chance alone never gives a part more. */
HKI_INLINE size_t hki_most_keys_in_part(size_t count)
{
    return hki_smaller(count, (size_t)2 * HKI_KEYS_IN_PART);
}

HKI_INLINE hki_index_shape hki_shape_for(size_t count)
{
    const size_t parts = count / HKI_KEYS_IN_PART + 1;
    const uint32_t keys = (uint32_t)(count / parts);
    const hki_index_shape shape = {(uint32_t)parts, keys / HKI_KEYS_IN_BUCKET + 1,
                                   keys / HKI_KEYS_FOR_SPARE + 1};
    return shape;
}

/* The next array of a block, which is only measured while it is NULL. */
HKI_INLINE void *hki_carve(char *block, size_t *used, size_t count, size_t size)
{
    void *const array = block != NULL ? block + *used : NULL;
    *used = hki_size_sum(*used, hki_size_product(count, size));
    return array;
}

/* Lays out the builder's arrays, the most aligned first, and returns their size. */
HKI_INLINE size_t hki_attach_builder(hki_builder *builder, char *block)
{
    hki_part *const part = &builder->part;
    const hki_index_shape shape = part->shape;
    const size_t most_keys = hki_most_keys_in_part(builder->count);
    size_t used = 0;
    builder->items = (hki_item *)hki_carve(block, &used, builder->count, sizeof(hki_item));
    part->items = (hki_item *)hki_carve(block, &used, most_keys, sizeof(hki_item));
    builder->entries = (const void **)hki_carve(block, &used, builder->count, sizeof(void *));
    builder->firsts = (size_t *)hki_carve(block, &used, (size_t)shape.parts + 1, sizeof(size_t));
    part->starts = (uint32_t *)hki_carve(block, &used, (size_t)shape.buckets + 1, sizeof(uint32_t));
    part->tally = (uint32_t *)hki_carve(block, &used, most_keys + 1, sizeof(uint32_t));
    part->waiting = (uint16_t *)hki_carve(block, &used, shape.buckets, sizeof(uint16_t));
    part->owners = (uint16_t *)hki_carve(block, &used, most_keys + shape.spares, sizeof(uint16_t));
    const size_t before_index = used;
    builder->parts = (uint8_t *)hki_carve(block, &used, shape.parts, HKI_PART_SIZE);
    builder->pilots = (uint8_t *)hki_carve(block, &used, shape.parts, shape.buckets);
    builder->spares = (uint8_t *)hki_carve(block, &used, shape.parts, (size_t)shape.spares * HKI_SPARE_SIZE);
    builder->index_size = used - before_index;
    return used;
}

/* Asks for the bytes of an entry's key, if they are elsewhere. */
HKI_HOT void hki_prefetch_key(const hki_builder *builder, size_t source)
{
    const hki_field key = builder->key;
    if (hki_is_string(key))
        HKI_PREFETCH(hki_object_text(hki_object_at(key.type_class, builder->entries[source], key.size)));
}

/* For a pass over the entries in the table's order. */
HKI_HOT const char *hki_entry_in_turn(const hki_builder *builder, size_t source)
{
    if (source + 2 * HKI_ENTRIES_AHEAD < builder->count) {
        HKI_PREFETCH(builder->entries[source + 2 * HKI_ENTRIES_AHEAD]);
        hki_prefetch_key(builder, source + HKI_ENTRIES_AHEAD);
    }
    return (const char *)builder->entries[source];
}

HKI_INLINE uint64_t hki_hash_entry(const hki_builder *builder, size_t source)
{
    const hki_file_key key = hki_file_key_at(builder->key, hki_entry_in_turn(builder, source));
    return hki_file_hash(builder->key, key, builder->seed);
}

/* Hashing each key twice costs less than the memory to keep the hashes. */
HKI_INLINE void hki_sort_into_parts(hki_builder *builder)
{
    const hki_index_shape shape = builder->part.shape;
    HKI_MEMSET(builder->firsts, 0, ((size_t)shape.parts + 1) * sizeof(size_t));
    builder->digest = 0;
    for (size_t source = 0; source < builder->count; source++) {
        const uint64_t hash = hki_hash_entry(builder, source);
        builder->firsts[hki_index_part(shape, hash)]++;
        builder->digest += hash;
    }
    for (size_t part = 0; part < shape.parts; part++)
        builder->firsts[part + 1] += builder->firsts[part];
    for (size_t source = 0; source < builder->count; source++) {
        const hki_item item = {hki_hash_entry(builder, source), source};
        builder->items[--builder->firsts[hki_index_part(shape, item.hash)]] = item;
    }
}

/* Gives each spare that is in use the next free place, and then puts each item in its place. */
HKI_INLINE void hki_settle_part(const hki_part *part, uint8_t *spares, hki_item *places)
{
    size_t vacancy = 0;
    for (size_t spare = 0; spare < part->shape.spares; spare++) {
        const bool is_used = part->owners[part->keys + spare] != 0;
        while (is_used && part->owners[vacancy] != 0)
            vacancy++;
        hki_write_number(spares + spare * HKI_SPARE_SIZE, is_used ? vacancy++ : 0, HKI_SPARE_SIZE);
    }
    for (size_t i = 0; i < part->keys; i++) {
        const hki_item item = part->items[i];
        const uint32_t pilot = part->pilots[hki_index_bucket(part->shape, item.hash)];
        size_t slot = hki_index_slot(item.hash, part->salt, pilot, part->slots);
        if (slot >= part->keys)
            slot = (size_t)hki_read_number(spares + (slot - part->keys) * HKI_SPARE_SIZE, HKI_SPARE_SIZE);
        places[slot] = item;
    }
}

/* On failure the part is left sorted into buckets, as much of it as there is room for. */
HKI_INLINE bool hki_build_part(hki_builder *builder, size_t number)
{
    hki_part *const part = &builder->part;
    const size_t first = builder->firsts[number];
    const size_t keys = builder->firsts[number + 1] - first;
    part->keys = (uint32_t)hki_smaller(keys, hki_most_keys_in_part(builder->count));
    part->slots = part->keys + part->shape.spares;
    part->pilots = builder->pilots + number * part->shape.buckets;
    hki_sort_into_buckets(part, builder->items + first);
    if (keys != part->keys || !hki_choose_pilots(part))
        return false;
    hki_settle_part(part, builder->spares + number * part->shape.spares * HKI_SPARE_SIZE,
                    builder->items + first);
    hki_write_number(builder->parts + number * HKI_PART_SIZE,
                     hki_describe_part(first, part->keys, part->salt), HKI_PART_SIZE);
    return true;
}

HKI_INLINE bool hki_are_one_key(const hki_builder *builder, hki_item a, hki_item b)
{
    if (a.hash != b.hash)
        return false;
    const hki_file_key first = hki_file_key_at(builder->key, builder->entries[a.source]);
    const hki_file_key second = hki_file_key_at(builder->key, builder->entries[b.source]);
    if (first.string.length == HKI_NULL_LENGTH)
        return second.string.length == HKI_NULL_LENGTH;
    return hki_str_equal(first.string, second.string) && first.number.low == second.number.low &&
           first.number.high == second.number.high;
}

HKI_INLINE bool hki_part_has_duplicate(const hki_builder *builder)
{
    const hki_part *const part = &builder->part;
    for (uint32_t bucket = 0; bucket < part->shape.buckets; bucket++)
        for (uint32_t later = part->starts[bucket]; later < part->starts[bucket + 1]; later++)
            for (uint32_t earlier = part->starts[bucket]; earlier < later; earlier++)
                if (hki_are_one_key(builder, part->items[earlier], part->items[later]))
                    return true;
    return false;
}

/* Each seed but the first follows from the keys, or a few pairs of keys, chosen to collide under one seed
 * each, could keep a table from being saved. It follows from the attempt too, or one more key could make it
 * come back. */
HKI_INLINE hk_file_status hki_build_index(hki_builder *builder)
{
    builder->seed = HKI_GOLDEN;
    for (unsigned attempt = 0; attempt < HKI_SEEDS; attempt++) {
        hki_sort_into_parts(builder);
        size_t built = 0;
        while (built < builder->part.shape.parts && hki_build_part(builder, built))
            built++;
        if (built == builder->part.shape.parts)
            return HK_FILE_OK;
        if (hki_part_has_duplicate(builder))
            return HK_FILE_DUPLICATE;
        builder->seed = hki_scramble(builder->seed + builder->digest + attempt) | 1;
    }
    return HK_FILE_TOO_LARGE;
}

#endif
