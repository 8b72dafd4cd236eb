#define SUBJECT_KIND HK_DIRECT
#include "conformance/subjects/every_flavour.h"

#define SUBJECT indices
#define FLAVOUR plain
#include "conformance/subjects/adapter.h"
