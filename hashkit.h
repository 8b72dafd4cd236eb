/* hashkit: typed hash maps and sets for C.
 *
 *     #define HK_MAP ages, const char *, int
 *     #include "hashkit.h"
 *
 * Each inclusion generates one table from the parameters defined before it, then undefines them.
 * With no parameters it gives only the common types and the hash functions. */

/* A user's globals may have any name, our parameters' too. */
#if defined(__GNUC__) && !defined(__TINYC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

#include "hashkit/common.h"

#include "hashkit/template/parameters.h"
#ifdef HKI_PARAMETERS_VALID
#include "hashkit/template/instantiate.h"
#endif
#include "hashkit/template/cleanup.h"

#if defined(__GNUC__) && !defined(__TINYC__)
#pragma GCC diagnostic pop
#endif
