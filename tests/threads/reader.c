/* The shared library that reads them, and without SIMD. */
#define IS_READER
#define HK_NO_SIMD
#include "threads/libraries.h"
