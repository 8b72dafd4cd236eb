/* The traits of a table of windows. The flat and dense kinds are built on this folder. What must know the
 * types is in its templates: storage.h, search.h, spotting.h and inspect.h. The rest is plain C. A kind
 * defines:
 *
 *     hkt_cell, HKI_ENTRY_IN, HKI_MOST_CELLS    what a slot holds, its entry, and how many there may be
 *     HKI_REBUILD_WINDOWS, HKI_PLACE_AGAIN      its functions for an hki_shape */
#include "names.h"

#define HKI_DEFAULT_LOAD 0.875
#define HKI_FIRST_ENTRIES (sizeof(hkt_entry) <= 16 ? 4 : sizeof(hkt_entry) <= 128 ? 2 : 1)
#define HKI_FULL_UP_TO 8
#define HKI_LEAST_GROWTH(positions) ((positions) + (positions) / 4)
#define HKI_MULTIPLIES 1
#define HKI_HAS_WINDOWS 1
#define HKI_BY_FORMULA 0 /* it has no textbook slot, and uses HK_SLOT as a hash */
#define HKI_HAS_SLOTS 0
#define HKI_OWN_HAS_REMAINS
#define HKI_OWN_EXACT_SLOTS
