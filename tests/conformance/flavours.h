/* The key and value types of the subjects. For each flavour, `lend` makes the arguments of a call, `reclaim`
 * spoils and frees them afterwards, and `read` turns an entry back into numbers. */
#ifndef TESTS_FLAVOURS_H
#define TESTS_FLAVOURS_H

#include "conformance/subject.h"

/* How bad the hashes and formulas of the subjects that WEAKENS are. Zero is a good hash. */
typedef struct {
    uint32_t distinct_hashes;
    uint32_t stray_above; /* a formula sends larger ids out of the table */
} hash_weakness;

extern hash_weakness weakness;

typedef struct {
    uint8_t low; /* followed by padding, which differs from one loan to the next */
    uint32_t *id;
} record;

/* Found by its name, which lies inside it. Its hooks insist on their context. */
typedef struct {
    char name[16];
    uint32_t *id;
    uint32_t value; /* the same as its entry's, so a key must be replaced along with that */
} member;

#define MEMBER_CONTEXT 77U

#define BULKY_WORDS 1024
/* tcc garbles an over-aligned struct that is passed by value. */
#ifdef __TINYC__
#define BULKY_ALIGN 8
#else
#define BULKY_ALIGN 128
#endif

typedef struct {
    _Alignas(BULKY_ALIGN) uint32_t words[BULKY_WORDS];
} bulk;

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types */
#define DECLARE_FLAVOUR(name, key_type, value_type)                        \
    typedef key_type name##_key;                                           \
    typedef value_type name##_value;                                       \
    void name##_lend(item given, name##_key *key, name##_value *value);    \
    void name##_reclaim(const name##_key *key, const name##_value *value); \
    item name##_read(const name##_key *key, const name##_value *value)
/* NOLINTEND(bugprone-macro-parentheses) */

DECLARE_FLAVOUR(plain, uint16_t, uint32_t);        /* the key is the id */
DECLARE_FLAVOUR(integer, int64_t, uint32_t);       /* 0, -1, 1, -2, ... */
DECLARE_FLAVOUR(string, char *, uint32_t);         /* "", NULL, then strings of many lengths */
DECLARE_FLAVOUR(inlined, hk_inline_str, uint32_t); /* as those, with 15 NULs for NULL */
DECLARE_FLAVOUR(record, record, uint32_t *);       /* both copied by hooks that can fail */
DECLARE_FLAVOUR(adopted, char *, uint32_t *);      /* the key points into the value, which the table adopts */
DECLARE_FLAVOUR(bulky, uint32_t, bulk);            /* a 4 KiB value, over-aligned */
DECLARE_FLAVOUR(member, member, uint32_t);         /* the key is copied by a hook that can fail */

uint64_t record_hash(record key, uint64_t seed);
bool record_equal(record a, record b);
bool record_copy(record *out, record source);
void record_free(record key);
bool boxed_copy(uint32_t **out, const uint32_t *source);
void adopted_free(uint32_t *value);
const char *member_name(const member *key, uint32_t context);
bool member_copy(member *out, member source, uint32_t context);
void member_free(member key, uint32_t context);
size_t first_formula(uint32_t id, size_t slots);
size_t second_formula(uint32_t id, size_t slots);

#endif
