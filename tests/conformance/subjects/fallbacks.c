/* The forms for machines without SIMD and without xxHash. */
#define HK_NO_SIMD
#undef HK_USE_XXHASH
#define HK_USE_XXHASH 0
#define SUBJECT_KIND HK_FLAT

#define SUBJECT without_simd
#define FLAVOUR integer
#include "conformance/subjects/adapter.h"

#define SUBJECT without_xxhash
#define FLAVOUR string
#define HK_OWN_KEYS
#include "conformance/subjects/adapter.h"
