/* Reading a saved table in the reader's own types, whose integers may have the other width. Such a file takes
 * a slower path, so that the usual one keeps its sizes as constants. */
#ifndef HKI_FILE_WIDTHS_H
#define HKI_FILE_WIDTHS_H

#include "view.h"

HKI_HOT bool hki_converts(const hki_file *file, hki_fields fields)
{
    return (hki_has_two_widths(fields.key) || hki_has_two_widths(fields.value)) &&
           HKI_UNLIKELY(file->conversions != 0);
}

/* The 64 bits of the integer that the field's own bits stand for. */
HKI_HOT uint64_t hki_widen(hki_field field, uint64_t bits)
{
    const uint64_t sign = field.type == HKI_STORED_SIGNED ? UINT64_C(1) << 31 : 0;
    return field.size == 4 ? ((bits & UINT32_MAX) ^ sign) - sign : bits;
}

HKI_INLINE bool hki_fits(hki_field field, hki_piece piece)
{
    if (!hki_has_two_widths(field) || piece.size <= field.size)
        return true;
    const uint64_t number = hki_read_number(piece.bytes, sizeof number);
    return hki_widen(field, number) == number;
}

/* Reads every record if the file's integers are the wider: a number that was cut would be a wrong answer. */
HKI_INLINE hk_file_status hki_check_widths(const hki_file *file, hki_fields fields)
{
    const hki_fields stored = hki_as_stored(fields, file->conversions);
    const bool narrows = stored.key.size > fields.key.size || stored.value.size > fields.value.size;
    for (size_t number = 0; narrows && number < file->count; number++) {
        hki_file_record record;
        if (!hki_file_record_at(file, stored, number, &record))
            return HK_FILE_DAMAGED;
        if (!hki_fits(fields.key, record.key) || !hki_fits(fields.value, record.value))
            return hki_is_sealed(file->bytes, file->length) ? HK_FILE_WRONG_TYPE : HK_FILE_DAMAGED;
    }
    return HK_FILE_OK;
}

/* The low bytes come first, so a wider number is also the narrower as it lies. */
HKI_HOT void hki_decode_any_width(hki_field field, hki_piece piece, void *out)
{
    uint8_t widened[sizeof(uint64_t)];
    if (hki_has_two_widths(field) && piece.size < field.size) {
        const uint64_t number = hki_widen(hki_in_other_width(field), hki_read_number(piece.bytes, 4));
        hki_copy_number(widened, &number, sizeof number);
        piece.bytes = widened;
    }
    hki_decode(field, piece, out);
}

/* The slow path returns this and writes nothing, so a caller's loop may keep the file in registers. */
typedef struct {
    size_t number; /* or HK_NO_SLOT */
    hki_file_record record;
} hki_found_record;

HKI_COLD hki_found_record hki_stored_record(const hki_file *file, hki_fields stored, size_t number)
{
    hki_found_record found = {number, {{NULL, 0}, {NULL, 0}}};
    if (!hki_file_record_at(file, stored, number, &found.record))
        found.number = HK_NO_SLOT;
    return found;
}

HKI_COLD hki_found_record hki_find_stored(const hki_file *file, hki_fields stored, hki_file_key key)
{
    return hki_stored_record(file, stored, hki_file_find(file, stored, key, NULL));
}

/* False if there is no such entry, or it cannot be decoded. `value` is NULL in a set. */
HKI_HOT bool hki_reader_entry(const hki_file *file, hki_fields fields, size_t number, void *key, void *value)
{
    hki_file_record record;
    if (hki_converts(file, fields)) {
        const hki_found_record found =
            hki_stored_record(file, hki_as_stored(fields, file->conversions), number);
        if (found.number == HK_NO_SLOT)
            return false;
        record = found.record;
    } else if (!hki_file_record_at(file, fields, number, &record)) {
        return false;
    }
    hki_decode_any_width(fields.key, record.key, key);
    if (value != NULL)
        hki_decode_any_width(fields.value, record.value, value);
    return true;
}

HKI_HOT size_t hki_reader_find(const hki_file *file, hki_fields fields, hki_file_key key, void *value)
{
    if (!hki_converts(file, fields))
        return hki_file_find(file, fields, key, value);
    const hki_fields stored = hki_as_stored(fields, file->conversions);
    if (stored.key.size != fields.key.size) {
        const uint64_t wanted = hki_widen(fields.key, key.number.low);
        if (hki_widen(stored.key, wanted) != wanted)
            return HK_NO_SLOT;
        key.number.low = stored.key.size == 4 ? wanted & UINT32_MAX : wanted;
    }
    const hki_found_record found = hki_find_stored(file, stored, key);
    if (found.number != HK_NO_SLOT && value != NULL)
        hki_decode_any_width(fields.value, found.record.value, value);
    return found.number;
}

#endif
