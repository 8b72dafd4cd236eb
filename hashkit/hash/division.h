/* The division method: k mod m. hk_next_prime finds a good m. */
#ifndef HKI_DIVISION_H
#define HKI_DIVISION_H

#include "argument.h"
#include "../core/status.h"

HKI_HOT_PUBLIC size_t hki_division(hki_number key, size_t m)
{
    return m != 0 ? (size_t)hki_number_mod(key, m) : HK_NO_SLOT;
}

/* In [0, m), for a negative key too. HK_NO_SLOT if m is 0. */
#define hk_division(key, m) hki_division(HKI_NUMBER(key), m)

#endif
