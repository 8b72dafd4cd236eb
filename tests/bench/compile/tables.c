/* TABLES maps, each with a function for put, get, erase and destroy, to weigh and to time the compiler on.
 * They are hashkit's, or under KHASH khash's. The keys are integers, or under STRINGS C strings. */
#include <stdint.h>

#ifdef KHASH
#include <htslib/khash.h>
#endif

#include "support/tokens.h"

#ifndef TABLES
#define TABLES 1
#endif

#ifdef STRINGS
typedef const char *key_type;
#else
typedef uint64_t key_type;
#endif

#define NAME first
#include "table.h"

#if TABLES == 5
#define NAME second
#include "table.h"
#define NAME third
#include "table.h"
#define NAME fourth
#include "table.h"
#define NAME fifth
#include "table.h"
#endif
