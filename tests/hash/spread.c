/* Patterned keys must fill slots as random keys do, under every seed. */
#include "hashkit.h"
#include "support/harness.h"

enum {
    KEYS = 2048,
    SLOT_BITS = 9
};

typedef uint64_t (*hash_of_word)(uint64_t word, uint64_t seed);

/* Random keys give 4094 on average, with a standard deviation of 64. */
static void check_colliding_pairs(hash_of_word hash, uint64_t stride, uint64_t seed)
{
    uint16_t slots[1 << SLOT_BITS] = {0};
    size_t pairs = 0;
    for (uint64_t i = 0; i < KEYS; i++)
        pairs += slots[hash(i * stride, seed) >> (64 - SLOT_BITS)]++;
    CHECK(pairs < 4600);
}

static void check_patterns(hash_of_word hash, unsigned seeds)
{
    static const uint64_t strides[] = {3, 24, 1000, 65537, 1000000007, UINT64_C(0x100000001), UINT64_MAX};
    hk_random source = hk_random_start(1);
    for (unsigned i = 0; i < seeds; i++) {
        const uint64_t seed = hk_random_next(&source);
        for (unsigned shift = 0; shift <= 53; shift++)
            check_colliding_pairs(hash, (uint64_t)1 << shift, seed);
        for (size_t j = 0; j < COUNT_OF(strides); j++)
            check_colliding_pairs(hash, strides[j], seed);
    }
}

static uint64_t low_bits_of_integer_hash(uint64_t word, uint64_t seed)
{
    return hk_hash_integer(word, seed) << (64 - SLOT_BITS);
}

static uint64_t hash_as_bytes(uint64_t word, uint64_t seed)
{
    return hk_hash_bytes(&word, sizeof word, seed);
}

static uint64_t hash_as_pair(uint64_t word, uint64_t seed)
{
    return HK_HASH_FIELDS(seed, word & UINT64_C(0x5555555555555555), word & UINT64_C(0xAAAAAAAAAAAAAAAA));
}

TEST(spread, of_integers)
{
    check_patterns(hk_hash_integer, SCALED(100, 3));
    check_patterns(low_bits_of_integer_hash, SCALED(100, 3));
}

TEST(spread, of_bytes_and_fields)
{
    check_patterns(hash_as_bytes, SCALED(20, 1));
    check_patterns(hash_as_pair, SCALED(20, 1));
}
