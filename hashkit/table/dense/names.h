/* The names that this folder defines. See generate/names.h. */
#ifndef HKI_DENSE_NAMES_H
#define HKI_DENSE_NAMES_H

#define hkm_comparator HKI_API(comparator)
#define hkm_entries HKI_API(entries)
#define hkm_sort HKI_API(sort)

#define hkt_ordering HKI_FN(ordering)
#define hkt_partition HKI_FN(partition)
#define hkt_permute HKI_FN(permute)
#define hkt_precedes HKI_FN(precedes)
#define hkt_resize_array HKI_FN(resize_array)
#define hkt_sort_positions HKI_FN(sort_positions)

#endif
