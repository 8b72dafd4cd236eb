/* The user's own use of xxHash, included before hashkit or after it, gives the same hash as ours. */
#ifdef TEST_XXHASH_FIRST
#include <xxhash.h>
#endif

#include "hashkit.h"

#ifndef TEST_XXHASH_FIRST
#include <xxhash.h>
#endif

int main(void)
{
    return XXH3_64bits_withSeed("word", 4, 9) == hk_hash_bytes("word", 4, 9) ? 0 : 1;
}
