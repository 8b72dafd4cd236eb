/* hashkit: typed hash maps and sets for C.
 *
 *     #define HK_MAP ages, const char *, int
 *     #include "hashkit.h"
 *
 * Each inclusion generates one table from the parameters defined before it, then undefines them.
 * With no parameters it gives only the common types and the hash functions. */

/* Left out of the single header, up to the blank line. */
#ifdef __has_include
#if !__has_include("hashkit/generate/common.h")
#error "hashkit: copy the folder hashkit/ too, and keep it beside hashkit.h"
#endif
#endif

/* A user's globals may have any name, our parameters' too, and a user's style is not ours. */
#if defined(__GNUC__) && !defined(__TINYC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#ifndef __cplusplus
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#else
#pragma GCC diagnostic ignored "-Winvalid-offsetof" /* a table's context may be any class */
#endif
#if defined(__clang__)
#pragma GCC diagnostic ignored "-Wunused-function"        /* where the header is pasted into a source file */
#pragma GCC diagnostic ignored "-Wused-but-marked-unused" /* xxHash marks its own */
#pragma GCC diagnostic ignored "-Wexpansion-to-defined"   /* see HKI_IS_IDENTIFIER */
#elif defined(__cplusplus) && __GNUC__ >= 8
#pragma GCC diagnostic ignored "-Wclass-memaccess"    /* entries are asserted to be trivially copyable */
#pragma GCC diagnostic ignored "-Wignored-attributes" /* type traits need no alignment */
#endif
#endif

/* These declare what the C library defines, which cannot be hidden even where the program's own names are. */
#if defined(__GNUC__) && defined(__ELF__) && !defined(__TINYC__)
#pragma GCC visibility push(default)
#endif
#include "hashkit/generate/common.h"
#include "hashkit/generate/optional.h"
#if defined(__GNUC__) && defined(__ELF__) && !defined(__TINYC__)
#pragma GCC visibility pop
#endif

#include "hashkit/generate/parameters.h"
#ifdef HKI_PARAMETERS_VALID
#include "hashkit/generate/instantiate.h"
#endif
#include "hashkit/generate/cleanup.h"

#if defined(__GNUC__) && !defined(__TINYC__)
#pragma GCC diagnostic pop
#endif
