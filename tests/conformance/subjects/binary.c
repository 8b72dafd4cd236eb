#define SUBJECT_KIND HK_BINARY
#include "conformance/subjects/every_flavour.h"
