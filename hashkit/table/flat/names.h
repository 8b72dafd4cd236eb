/* The names that this folder defines. See generate/names.h. */
#ifndef HKI_FLAT_NAMES_H
#define HKI_FLAT_NAMES_H

#endif
