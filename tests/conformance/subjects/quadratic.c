#define SUBJECT_KIND HK_QUADRATIC
#include "conformance/subjects/every_flavour.h"

#define SUBJECT coefficients
#define FLAVOUR integer
#define HK_C1 (-1)
#define HK_C2 3
#include "conformance/subjects/adapter.h"
