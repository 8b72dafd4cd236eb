/* Little-endian numbers at any alignment, on any machine. */
#ifndef HKI_BYTE_ORDER_H
#define HKI_BYTE_ORDER_H

#include "platform.h"

HKI_HOT bool hki_is_little_endian(void)
{
#if HKI_GNU
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
#else
    const uint16_t one = 1;
    return *(const unsigned char *)&one == 1;
#endif
}

/* From the machine's byte order to little-endian, or back. */
HKI_HOT void hki_copy_number(void *to, const void *from, size_t size)
{
    if (hki_is_little_endian()) {
        HKI_MEMCPY(to, from, size);
        return;
    }
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)to)[i] = ((const uint8_t *)from)[size - 1 - i];
}

/* `size` is at most 8. */
HKI_HOT uint64_t hki_read_number(const uint8_t *source, size_t size)
{
    uint64_t number = 0;
    hki_copy_number((uint8_t *)&number + (hki_is_little_endian() ? 0 : sizeof number - size), source, size);
    return number;
}

#endif
