/* Writing a table's entries as a file. All that can fail but the writing comes before the first byte. */
#ifndef HKI_FILE_SAVE_H
#define HKI_FILE_SAVE_H

#include <errno.h>

#include "../memory/allocator.h"
#include "build.h"
#include "header.h"
#include "output.h"

#if HKI_GNU && defined(__has_builtin)
#if __has_builtin(__builtin_clear_padding)
#define HKI_CLEAR_PADDING(address) __builtin_clear_padding(address)
#endif
#endif
#ifndef HKI_CLEAR_PADDING
#define HKI_CLEAR_PADDING(address) ((void)(address))
#endif

/* A table of any kind, as far as saving it goes. */
typedef struct {
    hki_fields fields;
    size_t count;
    bool is_ordered;
    size_t value_offset; /* in an entry */
    const uint8_t *mask; /* the bits of an entry that are not padding */
    const hk_allocator *allocator;
    const void *table;
    void (*list)(const void *table, const void **entries);
} hki_source;

/* The entries are visited in an order that the memory cannot guess, so this asks ahead for the next ones. */
HKI_INLINE const char *hki_entry_numbered(const hki_source *source, const hki_builder *builder, size_t number)
{
    if (source->is_ordered)
        return hki_entry_in_turn(builder, number);
    const hki_item *const item = builder->items + number;
    if (number + 3 * HKI_ENTRIES_AHEAD < source->count) {
        HKI_PREFETCH(&builder->entries[item[3 * HKI_ENTRIES_AHEAD].source]);
        HKI_PREFETCH(builder->entries[item[2 * HKI_ENTRIES_AHEAD].source]);
        hki_prefetch_key(builder, item[HKI_ENTRIES_AHEAD].source);
    }
    return (const char *)builder->entries[item->source];
}

HKI_INLINE size_t hki_size_in_file(hki_field field, const void *address)
{
    return hki_is_string(field) ? hki_string_at(field, address).length + 1 : field.size;
}

HKI_INLINE unsigned hki_oddity_at(hki_field field, const void *address)
{
    return hki_is_string(field) ? hki_oddity_of(hki_string_at(field, address)) : 0;
}

HKI_INLINE hki_header hki_header_for(const hki_source *source, const hki_builder *builder)
{
    const hki_fields fields = source->fields;
    hki_header header;
    header.version = HKI_FORMAT_VERSION;
    header.flags = source->is_ordered ? HKI_IS_ORDERED : 0;
    header.count = source->count;
    header.seed = builder->seed;
    header.key_type = (uint64_t)fields.key.type;
    header.value_type = (uint64_t)fields.value.type;
    header.key_size = hki_stored_size(fields.key);
    header.value_size = hki_stored_size(fields.value);
    header.parts = builder->part.shape.parts;
    header.buckets = builder->part.shape.buckets;
    header.spares = builder->part.shape.spares;
    header.record_bytes = 0;
    for (size_t i = 0; i < source->count; i++) {
        const char *const key = hki_entry_in_turn(builder, i);
        const char *const value = key + source->value_offset;
        header.record_bytes +=
            (uint64_t)hki_size_in_file(fields.key, key) + hki_size_in_file(fields.value, value);
        header.flags |= hki_oddity_at(fields.key, key) << HKI_KEY_ODDITIES |
                        hki_oddity_at(fields.value, value) << HKI_VALUE_ODDITIES;
    }
    header.length = hki_sections_of(&header, fields).checksum + HKI_CHECKSUM_SIZE;
    return header;
}

HKI_INLINE void hki_output_bounds(hki_output *output, const hki_source *source, const hki_builder *builder,
                                  size_t width)
{
    uint64_t bound = 0;
    hki_output_number(output, bound, width);
    for (size_t number = 0; number < source->count; number++) {
        const char *const entry = hki_entry_numbered(source, builder, number);
        bound += hki_size_in_file(source->fields.key, entry);
        if (hki_string_fields(source->fields) == 2)
            hki_output_number(output, bound, width);
        bound += hki_size_in_file(source->fields.value, entry + source->value_offset);
        hki_output_number(output, bound, width);
    }
}

HKI_INLINE void hki_output_key(hki_output *output, hki_field field, const void *address)
{
    const hki_file_key key = hki_file_key_at(field, address);
    if (!hki_is_string(field)) {
        hki_output_number(output, key.number.low, hki_smaller(field.size, 8));
        if (field.size > 8)
            hki_output_number(output, key.number.high, 8);
    } else if (key.string.length != HKI_NULL_LENGTH) {
        hki_output_bytes(output, key.string.data, key.string.length);
        hki_output_number(output, 0, 1);
    }
}

/* A value is stored as a key is, but that a real keeps its bits and a struct loses its padding. */
HKI_INLINE void hki_output_value(hki_output *output, const hki_source *source, const char *address)
{
    hki_field field = source->fields.value;
    if (field.type == HKI_STORED_REAL)
        field.type = HKI_STORED_UNSIGNED;
    if (hki_is_struct(field)) {
        for (size_t i = 0; i < field.size; i++)
            hki_output_number(output, (uint8_t)address[i] & source->mask[source->value_offset + i], 1);
    } else if (field.size != 0) {
        hki_output_key(output, field, address);
    }
}

HKI_INLINE hk_file_status hki_write_file(const hki_source *source, const hki_builder *builder, FILE *stream)
{
    const hki_header header = hki_header_for(source, builder);
    if (!hki_is_within_limits(&header))
        return HK_FILE_TOO_LARGE;
    uint8_t header_bytes[HKI_HEADER_SIZE];
    hki_write_header(&header, header_bytes);

    hki_output output;
    hki_output_start(&output, stream);
    hki_output_bytes(&output, header_bytes, sizeof header_bytes);
    hki_output_bytes(&output, builder->parts, builder->index_size);
    for (size_t place = 0; hki_is_string(source->fields.key) && place < source->count; place++)
        hki_output_number(&output, builder->items[place].hash, 1);
    const size_t number_width = hki_width_of(header.count);
    for (size_t place = 0; source->is_ordered && place < source->count; place++)
        hki_output_number(&output, builder->items[place].source, number_width);
    if (hki_string_fields(source->fields) != 0)
        hki_output_bounds(&output, source, builder, hki_width_of(header.record_bytes));
    for (size_t number = 0; number < source->count && !output.has_failed; number++) {
        const char *const entry = hki_entry_numbered(source, builder, number);
        hki_output_key(&output, source->fields.key, entry);
        hki_output_value(&output, source, entry + source->value_offset);
    }
    return hki_output_end(&output);
}

HKI_INLINE hk_file_status hki_save(const hki_source *source, FILE *stream)
{
    if (stream == NULL)
        return HK_FILE_IO;
    hki_builder builder;
    builder.key = source->fields.key;
    builder.count = source->count;
    builder.part.shape = hki_shape_for(source->count);
    const size_t size = hki_attach_builder(&builder, NULL);
    char *const block = (char *)hki_allocate(source->allocator, size, HKI_ALIGNOF(hki_item));
    if (block == NULL)
        return HK_FILE_NO_MEMORY;
    (void)hki_attach_builder(&builder, block);
    source->list(source->table, builder.entries);

    hk_file_status status = hki_build_index(&builder);
    if (status == HK_FILE_OK)
        status = hki_write_file(source, &builder, stream);
    const int cause = errno;
    hki_free(source->allocator, block, size, HKI_ALIGNOF(hki_item));
    errno = cause;
    return status;
}

#endif
