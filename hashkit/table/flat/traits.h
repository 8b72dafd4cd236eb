/* The traits of a table of windows. */
#include "names.h"

#include "window.h"

#define HKI_DEFAULT_LOAD 0.875
#define HKI_FIRST_ENTRIES (sizeof(hkt_entry) <= 16 ? 4 : sizeof(hkt_entry) <= 128 ? 2 : 1)
#define HKI_FULL_UP_TO 8
/* A table that only grows by itself passes through the sizes that the option `slots` rounds to. */
#define HKI_GROWTH(positions) ((positions) == 8 ? 15 : hki_size_product(positions, 2))
#define HKI_LEAST_GROWTH(positions) ((positions) + (positions) / 4)
#define HKI_MULTIPLIES 1
#define HKI_MAY_LOCATE(table) true
#define HKI_CAN_SPOT 1
#define HKI_BY_FORMULA 0 /* it has no textbook slot, and uses HK_SLOT as a hash */
#define HKI_HAS_SLOTS 0
#define HKI_OWN_HAS_REMAINS
#define HKI_OWN_EXACT_SLOTS
#define HKI_OWN_NATURAL_SLOTS
#define HKI_OWN_PLACE_SLOWLY
#define HKI_OWN_REBUILD
