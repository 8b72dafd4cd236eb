#define SUBJECT_KIND HK_DOUBLE
#include "conformance/subjects/every_flavour.h"
