/* The subjects that every kind has. A direct table takes only those whose keys are small integers. */
#include "conformance/flavours.h"

#define SUBJECT small_set
#define FLAVOUR plain
#define SUBJECT_IS_SET
#include "conformance/subjects/adapter.h"

#if SUBJECT_KIND != HK_DIRECT

#define SUBJECT integers
#define FLAVOUR integer
#include "conformance/subjects/adapter.h"

#define SUBJECT owned_strings
#define FLAVOUR string
#define HK_OWN_KEYS
#include "conformance/subjects/adapter.h"

#define SUBJECT formula
#define FLAVOUR plain
#define SUBJECT_IS_WEAK
#define HK_SLOT first_formula
#if SUBJECT_KIND == HK_DOUBLE || SUBJECT_KIND == HK_CUCKOO
#define HK_SLOT2 second_formula
#endif
#include "conformance/subjects/adapter.h"

#endif

#define SUBJECT bulky_values
#define FLAVOUR bulky
#define HK_VALUE_EQUAL(a, b) ((a).words[0] == (b).words[0])
#include "conformance/subjects/adapter.h"

#if SUBJECT_KIND == HK_DIRECT
#define HK_ID uint32_t
#define ID_OF_MEMBER(key, context) (*(key).id + (context)-MEMBER_CONTEXT)
#else
#define HK_ID const char *
#define ID_OF_MEMBER(key, context) member_name(&(key), context)
#endif
#define SUBJECT members
#define FLAVOUR member
#define HK_CONTEXT uint32_t
#define HK_ID_OF ID_OF_MEMBER
#define HK_KEY_COPY member_copy
#define HK_KEY_FREE member_free
#include "conformance/subjects/adapter.h"

#if SUBJECT_KIND != HK_DIRECT

#define SUBJECT records
#define FLAVOUR record
#define SUBJECT_IS_WEAK
#define HK_HASH record_hash
#define HK_EQUAL record_equal
#define HK_KEY_COPY record_copy
#define HK_KEY_FREE record_free
#define HK_VALUE_COPY boxed_copy
#define HK_VALUE_FREE box_free
#define HK_VALUE_EQUAL(a, b) (*(a) == *(b))
#include "conformance/subjects/adapter.h"

#define SUBJECT adopted_values
#define FLAVOUR adopted
#define HK_VALUE_FREE adopted_free
#define HK_VALUE_EQUAL(a, b) (*(a) == *(b))
#include "conformance/subjects/adapter.h"

#endif
