/* The part of HK_FILES that is the same for all tables, included once. A view needs no C library. */
#ifndef HKI_FILE_COMMON_H
#define HKI_FILE_COMMON_H

#include "reader.h"

#if __STDC_HOSTED__
#include "input.h"
#include "save.h"
#endif

#if HKI_POSIX || (__STDC_HOSTED__ && defined(_WIN32))
#define HKI_HAS_PATHS 1
#include "paths.h"
#else
#define HKI_HAS_PATHS 0
#endif

HKI_EXTERN void hki_a_view_cannot_look_up_keys_under_HK_EQUAL(void)
    HKI_REFUSED("hashkit: a view compares keys exactly, so it cannot look them up under HK_EQUAL: use load");
HKI_EXTERN void hki_a_slice_needs_string_keys(void) HKI_REFUSED("hashkit: a slice needs string keys");
HKI_EXTERN void hki_load_needs_HK_OWN_KEYS_for_string_keys(void)
    HKI_REFUSED("hashkit: to load string keys, the table must copy them: define HK_OWN_KEYS");
HKI_EXTERN void hki_load_needs_HK_VALUE_COPY_for_string_values(void) HKI_REFUSED(
    "hashkit: to load string values, the table must copy them: define HK_VALUE_COPY and HK_VALUE_FREE");

#endif
