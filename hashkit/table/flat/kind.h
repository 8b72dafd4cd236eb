/* HK_FLAT: its traits, its struct and its files. HK_DENSE is built on those that speak of cells: traits.h,
 * storage.h, search.h, spotting.h, upkeep.h and inspect.h. */
#if HKI_STAGE == HKI_STAGE_TRAITS

#include "traits.h"

#define HKI_KIND_NAME "flat"
#define HKI_OWN_BUFFER_SLOTS
#define HKI_ENTRY_IN(table, cell) (cell)
#define HKI_MOST_CELLS (HKI_MAX_BYTES / (sizeof(hkt_entry) + 1))

#elif HKI_STAGE == HKI_STAGE_STRUCT

typedef hkt_entry hkt_cell;

struct HKI_NAME {
    hkt_entry *entries; /* the other arrays follow it */
    hki_base base;
    HKI_OPTIONAL_FIELDS
};

#elif HKI_STAGE == HKI_STAGE_ALGORITHM

#include "storage.h"
#include "search.h"
#if HKI_SPOTS
#include "spotting.h"
#endif
#include "flat.h"
#include "upkeep.h"
#include "settling.h"
#include "growth.h"
#ifdef HK_INSPECT
#include "inspect.h"
#endif

#endif /* HKI_STAGE */
