/* hk_inline_str in every kind that takes strings. */
#include "conformance/flavours.h"
#include "support/ledger.h"

#define SUBJECT_KIND KIND
#define PER_KIND "conformance/subjects/inline_strings.h"
#include "support/each_kind.h"

#define KIND HK_FLAT
#define SUBJECT inline_family
#define FLAVOUR inlined
#define SUBJECT_IS_INLINE
#define HK_OWN_KEYS
#define HK_FAMILY hk_siphash
#include "conformance/subjects/adapter.h"
