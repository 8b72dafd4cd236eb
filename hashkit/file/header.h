/* A file's header, and where it puts the sections. docs/format.md is the specification. */
#ifndef HKI_FILE_HEADER_H
#define HKI_FILE_HEADER_H

#include "checksum.h"
#include "field.h"
#include "index.h"
#include "status.h"

#define HKI_MAGIC "\x89HKT\r\n\x1A\n"

enum {
    HKI_MAGIC_SIZE = 8,
    HKI_HEADER_SIZE = 72,
    HKI_FORMAT_VERSION = 1,

    /* The flags: one for order, and then the oddities of keys and of values, shifted this far. */
    HKI_IS_ORDERED = 1,
    HKI_KEY_ODDITIES = 1,
    HKI_VALUE_ODDITIES = 3,
    HKI_KNOWN_FLAGS = 31
};

/* The fields after the magic, in order, with their sizes. The checksum follows. */
/* clang-format off */
#define HKI_HEADER_FIELDS(X)                                                           \
    X(version, 4) X(flags, 4) X(length, 8) X(count, 8) X(seed, 8) X(record_bytes, 8)   \
    X(key_type, 1) X(value_type, 1) X(key_size, 2) X(value_size, 4)                    \
    X(parts, 4) X(buckets, 2) X(spares, 2)
/* clang-format on */

#define HKI_DECLARE_FIELD(name, size) uint64_t name;
#define HKI_READ_FIELD(name, size) header->name = hki_read_number(next, size), next += (size);
#define HKI_WRITE_FIELD(name, size) hki_write_number(next, header->name, size), next += (size);

typedef struct {
    HKI_HEADER_FIELDS(HKI_DECLARE_FIELD)
} hki_header;

/* Where each section starts. One that is absent is empty. */
typedef struct {
    uint64_t parts, pilots, spares, tags, order, bounds, records, checksum;
} hki_sections;

/* Nothing wraps around in a header that is within the format's limits. */
HKI_INLINE hki_sections hki_sections_of(const hki_header *header, hki_fields fields)
{
    const uint64_t count = header->count;
    const uint64_t strings = hki_string_fields(fields);
    hki_sections at;
    at.parts = HKI_HEADER_SIZE;
    at.pilots = at.parts + header->parts * HKI_PART_SIZE;
    at.spares = at.pilots + header->parts * header->buckets;
    at.tags = at.spares + header->parts * header->spares * HKI_SPARE_SIZE;
    at.order = at.tags + (hki_is_string(fields.key) ? count : 0);
    at.bounds = at.order + ((header->flags & HKI_IS_ORDERED) != 0 ? count * hki_width_of(count) : 0);
    at.records = at.bounds + (strings != 0 ? (count * strings + 1) * hki_width_of(header->record_bytes) : 0);
    at.checksum = at.records + header->record_bytes;
    return at;
}

HKI_INLINE bool hki_is_within_limits(const hki_header *header)
{
    return header->count >> HKI_PLACE_BITS == 0 && header->record_bytes >> 62 == 0 &&
           header->value_size <= UINT32_MAX;
}

HKI_INLINE bool hki_header_adds_up(const hki_header *header, hki_fields fields)
{
    const hki_wide fixed = hki_multiply(header->count, hki_fixed_size(fields));
    return hki_is_within_limits(header) && header->parts != 0 && header->buckets != 0 &&
           header->spares != 0 && fixed.high == 0 && fixed.low <= header->record_bytes &&
           (hki_string_fields(fields) != 0 || fixed.low == header->record_bytes) &&
           header->length == hki_sections_of(header, fields).checksum + HKI_CHECKSUM_SIZE;
}

/* Which of a reader's fields the file has in their other width. */
enum {
    HKI_KEY_CONVERTS = 1,
    HKI_VALUE_CONVERTS = 2
};

HKI_INLINE unsigned hki_conversions(const hki_header *header, hki_fields fields)
{
    const bool key =
        hki_has_two_widths(fields.key) && header->key_size == hki_in_other_width(fields.key).size;
    const bool value =
        hki_has_two_widths(fields.value) && header->value_size == hki_in_other_width(fields.value).size;
    return (key ? (unsigned)HKI_KEY_CONVERTS : 0U) | (value ? (unsigned)HKI_VALUE_CONVERTS : 0U);
}

HKI_HOT hki_fields hki_as_stored(hki_fields fields, unsigned conversions)
{
    if (hki_has_two_widths(fields.key) && (conversions & HKI_KEY_CONVERTS) != 0)
        fields.key = hki_in_other_width(fields.key);
    if (hki_has_two_widths(fields.value) && (conversions & HKI_VALUE_CONVERTS) != 0)
        fields.value = hki_in_other_width(fields.value);
    return fields;
}

HKI_INLINE hk_file_status hki_compare_types(const hki_header *header, hki_fields fields)
{
    const unsigned allowed = HKI_IS_ORDERED | hki_oddities_allowed(fields.key) << HKI_KEY_ODDITIES |
                             hki_oddities_allowed(fields.value) << HKI_VALUE_ODDITIES;
    if (header->key_type != (uint64_t)fields.key.type || header->key_size != hki_stored_size(fields.key) ||
        (header->flags | allowed) != allowed)
        return HK_FILE_WRONG_TYPE;
    if (header->value_type == (uint64_t)fields.value.type &&
        header->value_size == hki_stored_size(fields.value))
        return HK_FILE_OK;
    const bool are_structs = hki_is_struct(fields.value) && header->value_type >= HKI_STORED_LITTLE_STRUCT;
    return are_structs ? HK_FILE_WRONG_LAYOUT : HK_FILE_WRONG_TYPE;
}

/* Whether the header was sealed with this release's version, and that field has been altered since. */
HKI_INLINE bool hki_only_version_differs(const uint8_t *bytes)
{
    uint8_t mended[HKI_HEADER_SIZE];
    HKI_MEMCPY(mended, bytes, sizeof mended);
    hki_write_number(mended + HKI_MAGIC_SIZE, HKI_FORMAT_VERSION, 4);
    return hki_is_sealed(mended, sizeof mended);
}

/* Reads the header of a file with these fields, from as many of its first bytes as there are. */
HKI_INLINE hk_file_status hki_read_header(hki_header *header, hki_fields fields, const uint8_t *bytes,
                                          size_t length)
{
    if (length != 0 && HKI_MEMCMP(bytes, HKI_MAGIC, hki_smaller(length, HKI_MAGIC_SIZE)) != 0)
        return HK_FILE_FOREIGN;
    /* A later version may have a shorter header. */
    if (length >= HKI_MAGIC_SIZE + 4 && hki_read_number(bytes + HKI_MAGIC_SIZE, 4) > HKI_FORMAT_VERSION)
        return length >= HKI_HEADER_SIZE && hki_only_version_differs(bytes) ? HK_FILE_DAMAGED : HK_FILE_NEWER;
    if (length < HKI_HEADER_SIZE)
        return HK_FILE_TRUNCATED;

    const uint8_t *next = bytes + HKI_MAGIC_SIZE;
    HKI_HEADER_FIELDS(HKI_READ_FIELD)
    if (header->version != HKI_FORMAT_VERSION || !hki_is_sealed(bytes, HKI_HEADER_SIZE))
        return HK_FILE_DAMAGED;
    if (header->flags > HKI_KNOWN_FLAGS || header->key_type > HKI_STORED_STRING ||
        header->value_type > HKI_STORED_BIG_STRUCT)
        return HK_FILE_NEWER;
    fields = hki_as_stored(fields, hki_conversions(header, fields));
    const hk_file_status status = hki_compare_types(header, fields);
    return status == HK_FILE_OK && !hki_header_adds_up(header, fields) ? HK_FILE_DAMAGED : status;
}

HKI_INLINE void hki_write_header(const hki_header *header, uint8_t *bytes)
{
    HKI_MEMCPY(bytes, HKI_MAGIC, HKI_MAGIC_SIZE);
    uint8_t *next = bytes + HKI_MAGIC_SIZE;
    HKI_HEADER_FIELDS(HKI_WRITE_FIELD)
    hki_seal(bytes, HKI_HEADER_SIZE);
}

#endif
