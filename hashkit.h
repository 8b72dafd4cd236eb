/* hashkit: typed hash maps and sets for C.
 *
 *     #define HK_MAP ages, const char *, int
 *     #include "hashkit.h"
 *
 * Each inclusion generates one table from the parameters defined before it, then undefines them.
 * With no parameters it gives only the common types and the hash functions. */
#include "hashkit/common.h"

#include "hashkit/template/parameters.h"
#ifdef HKI_PARAMETERS_VALID
#include "hashkit/template/instantiate.h"
#endif
#include "hashkit/template/cleanup.h"
