/* A file's numbers, which are little-endian and of any width. */
#ifndef HKI_FILE_BYTES_H
#define HKI_FILE_BYTES_H

#include "../core/arithmetic.h"
#include "../core/byte_order.h"

HKI_HOT void hki_write_number(uint8_t *to, uint64_t number, size_t size)
{
    for (size_t i = 0; i < size; i++)
        to[i] = (uint8_t)(number >> 8 * i);
}

/* The fewest bytes that hold the number. */
HKI_INLINE size_t hki_width_of(uint64_t number)
{
    size_t width = 1;
    while (width < sizeof number && number >> 8 * width != 0)
        width++;
    return width;
}

/* An array of numbers of 1 to 8 bytes. Each is read as a whole word, so 7 more bytes must follow it. */
typedef struct {
    const uint8_t *bytes;
    size_t width;
    uint64_t mask;
} hki_packed;

HKI_INLINE hki_packed hki_packed_up_to(const uint8_t *bytes, uint64_t largest)
{
    const size_t width = hki_width_of(largest);
    const hki_packed packed = {bytes, width, UINT64_MAX >> (64 - 8 * width)};
    return packed;
}

HKI_HOT uint64_t hki_packed_at(const hki_packed *packed, size_t index)
{
    return hki_read_number(packed->bytes + index * packed->width, sizeof(uint64_t)) & packed->mask;
}

#endif
