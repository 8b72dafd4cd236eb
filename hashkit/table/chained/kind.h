/* HK_CHAINED and HK_LINKED: their traits, their structs and their files. */
#if HKI_STAGE == HKI_STAGE_TRAITS

#include "names.h"

#include "pool.h"

#if HKI_KIND == HK_LINKED
#define HKI_KIND_NAME "linked"
#define HKI_HAS_ORDER 1
#define HKI_SLOTS_PER_ENTRY 0
#else
#define HKI_KIND_NAME "chained"
#define HKI_SLOTS_PER_ENTRY 4
#endif
#define HKI_HIGHEST_LOAD 1000000000
#define HKI_FIRST_ARRAY heads
#define HKI_HAS_NODES 1
#define HKI_HARMLESS_PROBES 3
#define HKI_OWN_PLACE_SLOWLY
#define HKI_OWN_REBUILD

#elif HKI_STAGE == HKI_STAGE_STRUCT

struct HKI_NAME {
    struct hkt_node **heads;
    hki_base base;
    hki_pool pool;
    int64_t debt;
#if HKI_HAS_ORDER
    struct hkt_node *first, *last;
#else
    size_t rover; /* the chain that was popped from last */
#endif
    HKI_OPTIONAL_FIELDS
};

#elif HKI_STAGE == HKI_STAGE_TYPES

/* The link comes first, beside the key, however large the value. */
typedef struct hkt_node {  /* NOLINT(clang-analyzer-optin.performance.Padding) */
    struct hkt_node *next; /* in its chain */
    hkt_entry entry;
#if HKI_HAS_ORDER
    struct hkt_node *before, *after; /* in the order */
#endif
} hkt_node;

typedef struct {
    hkt_entry *entry;
    const hkt_table *table;
    hkt_node *upcoming; /* read ahead, so that the current node may be erased */
#if HKI_HAS_ORDER
    bool reverse;
#else
    size_t next_slot;
#endif
    uint8_t epoch;
} hkt_iter;

#if HKI_HAS_ORDER
HKI_PUBLIC hkt_entry *hkm_first(const hkt_table *table);
HKI_PUBLIC hkt_entry *hkm_last(const hkt_table *table);
HKI_PUBLIC hkt_entry *hkm_after(const hkt_table *table, const hkt_entry *entry);
HKI_PUBLIC hkt_entry *hkm_before(const hkt_table *table, const hkt_entry *entry);
HKI_PUBLIC hkt_iter hkm_begin_reverse(const hkt_table *table);
HKI_PUBLIC void hkm_move_to_first(hkt_table *table, hkt_entry *entry);
HKI_PUBLIC void hkm_move_to_last(hkt_table *table, hkt_entry *entry);
HKI_PUBLIC void hkm_move_before(hkt_table *table, hkt_entry *entry, hkt_entry *position);
typedef int (*hkm_comparator)(const hkt_entry *a, const hkt_entry *b, void *context);
HKI_PUBLIC void hkm_sort(hkt_table *table, hkm_comparator compare, void *context);
#endif

#elif HKI_STAGE == HKI_STAGE_ALGORITHM

#include "nodes.h"
#if HKI_HAS_ORDER
#include "linked.h"
#else
#include "by_slot.h"
#endif
#include "chained.h"
#include "rebuild.h"
#ifdef HK_INSPECT
#include "inspect.h"
#endif

#endif /* HKI_STAGE */
