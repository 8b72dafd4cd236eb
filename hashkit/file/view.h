/* Reading a saved table where it lies. Only opening takes the reader's fields; the other functions take the
 * stored ones. widths.h converts between the two.
 *
 * Invariant: the sections that an open file points to are within its bytes, and the checksum comes after
 * them all. Nothing that is read from a section is trusted. All zeros is a file with no entries. */
#ifndef HKI_FILE_VIEW_H
#define HKI_FILE_VIEW_H

#include "header.h"
#include "key.h"

enum {
    HKI_FRACTION_BITS = 24
};

typedef struct {
    const uint8_t *bytes;
    size_t length, count, record_bytes;
    uint64_t mean_record; /* its size, in fixed point; never too large */
    uint64_t seed;
    size_t stretch_mask; /* an entry whose number has none of these bits starts a stretch; see reader.h */
    unsigned flags, conversions;
    hki_index index;
    const uint8_t *tags, *records;
    hki_packed order, bounds;
} hki_file;

typedef struct {
    hki_piece key, value;
} hki_file_record;

HKI_INLINE hk_file_status hki_file_open(hki_file *file, hki_fields fields, const uint8_t *bytes,
                                        size_t length)
{
    hki_header header;
    HKI_MEMSET(file, 0, sizeof *file);
    const hk_file_status status = hki_read_header(&header, fields, bytes, length);
    if (status != HK_FILE_OK)
        return status;
    if (header.length > length)
        return HK_FILE_TRUNCATED;

    file->conversions = hki_conversions(&header, fields);
    const hki_sections at = hki_sections_of(&header, hki_as_stored(fields, file->conversions));
    file->bytes = bytes;
    file->length = (size_t)header.length;
    file->count = (size_t)header.count;
    file->record_bytes = (size_t)header.record_bytes;
    file->mean_record = header.count != 0 ? (header.record_bytes << HKI_FRACTION_BITS) / header.count : 0;
    file->stretch_mask = SIZE_MAX;
    file->seed = header.seed;
    file->flags = (unsigned)header.flags;
    file->index.shape.parts = (uint32_t)header.parts;
    file->index.shape.buckets = (uint32_t)header.buckets;
    file->index.shape.spares = (uint32_t)header.spares;
    file->index.parts = bytes + (size_t)at.parts;
    file->index.pilots = bytes + (size_t)at.pilots;
    file->index.spares = bytes + (size_t)at.spares;
    file->tags = bytes + (size_t)at.tags;
    file->order = hki_packed_up_to(bytes + (size_t)at.order, header.count);
    file->bounds = hki_packed_up_to(bytes + (size_t)at.bounds, header.record_bytes);
    file->records = bytes + (size_t)at.records;
    return HK_FILE_OK;
}

/* False if the record's bounds are damaged. `number` is below the count. */
HKI_HOT bool hki_file_delimit(const hki_file *file, hki_fields fields, size_t number, hki_file_record *record)
{
    const size_t strings = hki_string_fields(fields);
    const size_t fixed = hki_fixed_size(fields);
    const uint64_t start = strings != 0 ? hki_packed_at(&file->bounds, number * strings) : number * fixed;
    const uint64_t end = strings != 0 ? hki_packed_at(&file->bounds, (number + 1) * strings) : start + fixed;
    const uint64_t middle = strings == 2                ? hki_packed_at(&file->bounds, 2 * number + 1)
                            : hki_is_string(fields.key) ? end - fixed
                                                        : start + fields.key.size;
    if (strings != 0 && HKI_UNLIKELY(start > middle || middle > end || end > file->record_bytes))
        return false;
    record->key.bytes = file->records + (size_t)start;
    record->key.size = (size_t)(middle - start);
    record->value.bytes = file->records + (size_t)middle;
    record->value.size = (size_t)(end - middle);
    return true;
}

/* False if there is no such record, or it cannot be decoded. */
HKI_HOT bool hki_file_record_at(const hki_file *file, hki_fields fields, size_t number,
                                hki_file_record *record)
{
    return number < file->count && hki_file_delimit(file, fields, number, record) &&
           hki_is_decodable(fields.key, record->key) && hki_is_decodable(fields.value, record->value);
}

/* The key's number, or HK_NO_SLOT. Its value goes to `value`, unless that is NULL. */
HKI_HOT size_t hki_file_find(const hki_file *file, hki_fields fields, hki_file_key key, void *value)
{
    if (HKI_UNLIKELY(file->count == 0))
        return HK_NO_SLOT;
    const uint64_t hash = hki_file_hash(fields.key, key, file->seed);
    uint64_t number = hki_index_place(&file->index, hash);
    if (HKI_UNLIKELY(number >= file->count))
        return HK_NO_SLOT;
    /* A tag spares nearly every miss the two loads that lead to a string. */
    if (hki_is_string(fields.key) && file->tags[number] != (uint8_t)hash)
        return HK_NO_SLOT;
    if ((file->flags & HKI_IS_ORDERED) != 0) {
        number = hki_packed_at(&file->order, (size_t)number);
        if (HKI_UNLIKELY(number >= file->count))
            return HK_NO_SLOT;
    }
    /* While the bounds are on their way, a guess at the record finds at least its page. */
    if (hki_string_fields(fields) != 0)
        HKI_PREFETCH(file->records + (size_t)(number * file->mean_record >> HKI_FRACTION_BITS));
    hki_file_record record;
    if (!hki_file_delimit(file, fields, (size_t)number, &record) ||
        !hki_is_key(fields.key, record.key, key) || !hki_is_decodable(fields.value, record.value))
        return HK_NO_SLOT;
    if (value != NULL)
        hki_decode(fields.value, record.value, value);
    return (size_t)number;
}

/* A zero byte would cut a C string short. A key with one is not found, so only values need this. */
HKI_INLINE bool hki_is_uncut(hki_field field, hki_piece piece)
{
    return field.type_class != HKI_CLASS_TEXT || hki_oddity_of(hki_string_in(piece)) != HKI_HAS_ZERO_BYTE;
}

/* The checksum, and then what a forger could get past it: that each record is whole, and is found. */
HKI_HOT hk_file_status hki_file_check(const hki_file *file, hki_fields fields)
{
    if (file->bytes == NULL)
        return HK_FILE_FOREIGN;
    if (!hki_is_sealed(file->bytes, file->length))
        return HK_FILE_DAMAGED;
    for (size_t number = 0; number < file->count; number++) {
        hki_file_record record;
        if (!hki_file_record_at(file, fields, number, &record) || !hki_is_uncut(fields.value, record.value))
            return HK_FILE_DAMAGED;
        hki_file_key room; /* for a key of any type */
        hki_decode(fields.key, record.key, &room);
        if (hki_file_find(file, fields, hki_file_key_at(fields.key, &room), NULL) != number)
            return HK_FILE_DAMAGED;
    }
    return HK_FILE_OK;
}

#endif
