/* Every hash goes into a table with one line. */
#include "support/harness.h"
#include "support/ledger.h"

enum {
    KEYS = 1000
};

#define KEY int
#define KEY_OF(i) ((int)(i)-KEYS / 2)

#define NAME division
#define HK_SLOT hk_division
#include "hash/plugged_in.h"

#define NAME multiplication
#define HK_SLOT hk_multiplication
#include "hash/plugged_in.h"

#define NAME small_prime
#define HK_SLOT(key, m) hk_carter_wegman_slot(key, m, 3, 2, 1009)
#include "hash/plugged_in.h"

#define NAME multiply_shift
#define HK_FAMILY hk_multiply_shift
#include "hash/plugged_in.h"

#define NAME carter_wegman
#define HK_FAMILY hk_carter_wegman
#include "hash/plugged_in.h"

#define NAME polynomial
#define HK_FAMILY hk_polynomial
#include "hash/plugged_in.h"

#define NAME tabulation
#define HK_FAMILY hk_tabulation
#include "hash/plugged_in.h"

#define NAME thorup_zhang
#define HK_FAMILY hk_thorup_zhang
#include "hash/plugged_in.h"

#define NAME siphash_of_integers
#define HK_FAMILY hk_siphash
#include "hash/plugged_in.h"

#undef KEY
#undef KEY_OF
#define KEY const char *
#define KEY_OF word

static const char *word(size_t i)
{
    static char words[KEYS][8];
    snprintf(words[i], sizeof words[i], "w%u", (unsigned)(i % KEYS));
    return words[i];
}

#define NAME horner
#define HK_SLOT(key, m) hk_horner(key, strlen(key), 31, m)
#include "hash/plugged_in.h"

#define NAME horner_family
#define HK_FAMILY hk_horner_family
#include "hash/plugged_in.h"

#define NAME siphash
#define HK_FAMILY hk_siphash
#include "hash/plugged_in.h"

#define NAME fnv1a
#define HK_HASH hk_hash_fnv1a
#include "hash/plugged_in.h"

#define NAME caseless
#define HK_HASH hk_hash_caseless
#define HK_EQUAL hk_equal_caseless
#include "hash/plugged_in.h"

#define NAME pointer
#define HK_HASH hk_hash_pointer
#define HK_EQUAL hk_equal_pointer
#include "hash/plugged_in.h"

typedef struct {
    uint64_t x[2];
    uint8_t board[3];
} tuple;

#undef KEY
#undef KEY_OF
#define KEY tuple
#define KEY_OF(i) \
    ((tuple){{(i) % 10, (i) / 10}, {(uint8_t)((i) % 10), (uint8_t)((i) / 10 % 10), (uint8_t)((i) / 100)}})
#define SAME_TUPLE(a, b) ((a).x[0] == (b).x[0] && (a).x[1] == (b).x[1])

static uint64_t hash_board(const uint8_t *board)
{
    uint64_t codes[3 * 9];
    hk_random source = hk_random_start(1);
    const hk_zobrist zobrist = hk_zobrist_start(codes, 3, 9, &source);
    return hk_zobrist_board(&zobrist, board);
}

#define NAME vector
#define HK_HASH(key, seed) hk_hash_vector((key).x, 2, seed)
#define HK_EQUAL SAME_TUPLE
#include "hash/plugged_in.h"

#define NAME fields
#define HK_HASH(key, seed) HK_HASH_FIELDS(seed, (key).x[0], (key).x[1])
#define HK_EQUAL SAME_TUPLE
#include "hash/plugged_in.h"

#define NAME zobrist
#define HK_HASH(key, seed) hash_board((key).board)
#define HK_EQUAL SAME_TUPLE
#include "hash/plugged_in.h"
