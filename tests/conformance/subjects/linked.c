#define SUBJECT_KIND HK_LINKED
#include "conformance/subjects/every_flavour.h"
