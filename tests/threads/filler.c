/* The shared library that fills tables. */
#define IS_FILLER
#include "threads/libraries.h"
