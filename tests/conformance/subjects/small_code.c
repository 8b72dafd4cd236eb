/* The forms that -Os chooses. */
#ifndef __OPTIMIZE_SIZE__
#define __OPTIMIZE_SIZE__ 1
#endif
#include "conformance/flavours.h"
#include "support/ledger.h"

#define SUBJECT_KIND HK_FLAT

#define SUBJECT small_code
#define FLAVOUR plain
#define SUBJECT_IS_WEAK
#define HK_SLOT first_formula
#include "conformance/subjects/adapter.h"

#define SUBJECT small_code_for_strings
#define FLAVOUR string
#define HK_OWN_KEYS
#include "conformance/subjects/adapter.h"

#undef SUBJECT_KIND
#define SUBJECT_KIND HK_DENSE

#define SUBJECT small_code_for_dense
#define FLAVOUR integer
#include "conformance/subjects/adapter.h"
