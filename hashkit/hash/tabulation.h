/* Simple tabulation: the XOR of one random word for each byte of the key. It is 3-independent and not 4, yet
 * enough for linear probing and cuckoo hashing (Patrascu and Thorup, 2012). */
#ifndef HKI_TABULATION_H
#define HKI_TABULATION_H

#include "argument.h"
#include "random.h"

typedef struct {
    uint64_t tables[8][256]; /* tables[0] is for the lowest byte */
} hk_tabulation;

HKI_INLINE void hk_tabulation_draw(hk_tabulation *member, hk_random *source)
{
    for (size_t i = 0; i < 8; i++)
        hki_random_fill(source, member->tables[i], 256);
}

HKI_INLINE uint64_t hk_tabulation_hash(const hk_tabulation *member, uint64_t key)
{
    uint64_t hash = 0;
    HKI_UNROLL
    for (size_t i = 0; i < 8; i++, key >>= 8)
        hash ^= member->tables[i][key & 0xFF];
    return hash;
}

HKI_EXTEND_FAMILY(tabulation)
#define hk_tabulation_hash(...) HKI_FAMILY_HASH(tabulation, __VA_ARGS__)

#endif
