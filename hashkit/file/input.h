/* Reading one table's bytes from a stream, which need not be able to seek. */
#ifndef HKI_FILE_INPUT_H
#define HKI_FILE_INPUT_H

#include <errno.h>
#include <stdio.h>

#include "../memory/allocator.h"
#include "widths.h"

enum {
    HKI_FIRST_READ = 4096
};

typedef struct {
    const hk_allocator *allocator;
    uint8_t *bytes;
    size_t size;
    hki_file file;
} hki_input;

/* The header's length may be a lie, so the block is doubled only when the stream has filled it. */
HKI_INLINE hk_file_status hki_input_fill(hki_input *input, const uint8_t *header, size_t length, FILE *stream)
{
    for (size_t filled = HKI_HEADER_SIZE; filled < length; filled = input->size) {
        const size_t size = hki_smaller(length, hki_larger(2 * filled, HKI_FIRST_READ));
        uint8_t *const bytes = (uint8_t *)hki_resize(input->allocator, input->bytes, input->size, size, 1);
        if (bytes == NULL)
            return HK_FILE_NO_MEMORY;
        input->bytes = bytes;
        input->size = size;
        memcpy(bytes, header, HKI_HEADER_SIZE);
        if (fread(bytes + filled, 1, size - filled, stream) != size - filled)
            return feof(stream) != 0 ? HK_FILE_TRUNCATED : HK_FILE_IO;
    }
    return HK_FILE_OK;
}

/* Opens `input->file` on bytes whose checksum is right. Whatever the result, the input must be freed. */
HKI_INLINE hk_file_status hki_input_read(hki_input *input, hki_fields fields, const hk_allocator *allocator,
                                         FILE *stream)
{
    memset(input, 0, sizeof *input);
    input->allocator = allocator;
    if (stream == NULL)
        return HK_FILE_IO;
    uint8_t first[HKI_HEADER_SIZE];
    const size_t length = fread(first, 1, sizeof first, stream);
    if (length != sizeof first && feof(stream) == 0)
        return HK_FILE_IO;

    hki_header header;
    hk_file_status status = hki_read_header(&header, fields, first, length);
    if (status != HK_FILE_OK)
        return status;
    if (header.length > HKI_MAX_BYTES)
        return HK_FILE_TOO_LARGE;
    status = hki_input_fill(input, first, (size_t)header.length, stream);
    if (status == HK_FILE_OK)
        status = hki_file_open(&input->file, fields, input->bytes, input->size);
    if (status != HK_FILE_OK)
        return status;
    HKI_ASSUME(input->bytes != NULL);
    return hki_is_sealed(input->bytes, input->size) ? hki_check_widths(&input->file, fields)
                                                    : HK_FILE_DAMAGED;
}

HKI_INLINE void hki_input_free(hki_input *input)
{
    const int cause = errno;
    hki_free(input->allocator, input->bytes, input->size, 1);
    errno = cause;
}

#endif
