#define SUBJECT_KIND HK_LINEAR
#include "conformance/subjects/every_flavour.h"
