/* The subject of inline_strings.c for one kind. */
#if KIND != HK_DIRECT
#define SUBJECT OF_KIND(inline)
#define FLAVOUR inlined
#define SUBJECT_IS_INLINE
#define HK_OWN_KEYS
#include "conformance/subjects/adapter.h"
#endif
