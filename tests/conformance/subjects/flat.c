#define SUBJECT_KIND HK_FLAT
#include "conformance/subjects/every_flavour.h"

#define SUBJECT family
#define FLAVOUR plain
#define HK_FAMILY hk_tabulation
#include "conformance/subjects/adapter.h"

#define SUBJECT string_family
#define FLAVOUR string
#define SUBJECT_IS_SET
#define HK_OWN_KEYS
#define HK_FAMILY hk_siphash
#include "conformance/subjects/adapter.h"
