/* HK_DENSE: its traits, its struct, its calls and its files. */
#if HKI_STAGE == HKI_STAGE_TRAITS

#include "names.h"

#include "../flat/traits.h"

#define HKI_KIND_NAME "dense"
#define HKI_KEEPS_ORDER 1
#define HKI_FIRST_ARRAY cells
#define HKI_HAS_NODES 1
#define HKI_SLOTS_PER_ENTRY 0
#define HKI_ENTRY_IN(table, cell) (HKI_ASSUME((table)->entries != NULL), (table)->entries + *(cell))
#define HKI_MOST_CELLS hki_smaller(UINT32_MAX, HKI_MAX_BYTES / (sizeof(hkt_cell) + 1))

#elif HKI_STAGE == HKI_STAGE_STRUCT

typedef uint32_t hkt_cell; /* an entry's position */

struct HKI_NAME {
    hkt_cell *cells; /* of the index, whose other arrays follow them */
    hki_base base;
    hkt_entry *entries;
    size_t capacity;
    HKI_OPTIONAL_FIELDS
};

#elif HKI_STAGE == HKI_STAGE_TYPES

typedef struct {
    hkt_entry *entry;
    const hkt_table *table;
    hkt_entry *next, *end;
    size_t size; /* of the table at the last step */
    uint8_t epoch;
} hkt_iter;

HKI_PUBLIC hkt_entry *hkm_entries(const hkt_table *table);
typedef int (*hkm_comparator)(const hkt_entry *a, const hkt_entry *b, void *context);
HKI_PUBLIC void hkm_sort(hkt_table *table, hkm_comparator compare, void *context);

#elif HKI_STAGE == HKI_STAGE_ALGORITHM

#include "array.h"
#include "../flat/storage.h"
#include "../flat/search.h"
#if HKI_SPOTS
#include "../flat/spotting.h"
#endif
#include "dense.h"
#include "../flat/upkeep.h"
#include "rebuild.h"
#include "sort.h"
#ifdef HK_INSPECT
#include "../flat/inspect.h"
#endif

#endif /* HKI_STAGE */
