/* Opening and checking a view, and telling the system when to read ahead: for a pass over the bytes, and not
 * for lookups. A view keeps no state, so an iteration is known by its reaching the start of a stretch, of
 * about a megabyte. */
#ifndef HKI_FILE_READER_H
#define HKI_FILE_READER_H

#include "../system/read_ahead.h"
#include "widths.h"

HKI_HOT hk_file_status hki_reader_open(hki_file *file, hki_fields fields, const uint8_t *bytes, size_t length)
{
    hki_set_read_ahead(bytes, length, false);
    hk_file_status status = hki_file_open(file, fields, bytes, length);
    if (status == HK_FILE_OK && hki_converts(file, fields)) {
        hki_set_read_ahead(bytes, length, true);
        status = hki_check_widths(file, fields);
        hki_set_read_ahead(bytes, length, false);
    }
    if (status != HK_FILE_OK)
        HKI_MEMSET(file, 0, sizeof *file);
    else if (hki_takes_advice(file->length))
        file->stretch_mask = hki_next_power_of_two(file->count / (file->length / HKI_LARGE_FILE)) - 1;
    return status;
}

HKI_COLD hk_file_status hki_check_as_stored(const hki_file *file, hki_fields fields)
{
    return hki_file_check(file, hki_as_stored(fields, file->conversions));
}

HKI_HOT hk_file_status hki_reader_check(const hki_file *file, hki_fields fields)
{
    hki_set_read_ahead(file->bytes, file->length, true);
    const hk_file_status status =
        hki_converts(file, fields) ? hki_check_as_stored(file, fields) : hki_file_check(file, fields);
    hki_set_read_ahead(file->bytes, file->length, false);
    return status;
}

HKI_HOT void hki_reader_approach(const hki_file *file, size_t number)
{
    if (HKI_UNLIKELY((number & file->stretch_mask) == 0))
        hki_set_read_ahead(file->bytes, file->length, true);
}

#endif
