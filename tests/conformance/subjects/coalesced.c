#define SUBJECT_KIND HK_COALESCED
#include "conformance/subjects/every_flavour.h"
