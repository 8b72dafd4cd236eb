// The time of each hash function alone, on independent keys:  WORKER count
#include "../types.hpp"
#include "hashkit.h"

template <class Key, class Hash>
void measure(const std::string &name, const Keys<Key> &keys, size_t count, Hash hash)
{
    Tally tally;
    while (tally.operations < count)
        tally.time(keys.list.size(), [&] {
            uint64_t sum = 0;
            for (const Key &key : keys.list)
                sum += hash(key);
            return sum;
        });
    report(name.c_str(), tally);
}

template <class Family> const Family *drawn(void (*draw)(Family *, hk_random *))
{
    static Family member;
    hk_random source = hk_random_start(1);
    draw(&member, &source);
    return &member;
}

static hk_str own(Text key)
{
    return {key.data(), key.size()};
}

int main(int argc, char **argv)
{
    if (argc != 2)
        give_up("usage: WORKER count");
    const size_t count = std::strtoull(argv[1], nullptr, 10);
    const auto same = [](size_t i) { return i; };
    // Neither is known to the compiler, as in a table.
    const size_t m = hk_next_prime(count);
    const uint64_t seed = mix_64(count);
    const auto *const sip = drawn(hk_siphash_draw);
    const auto *const horner = drawn(hk_horner_family_draw);
    uint64_t codes[64 * 12];
    hk_random source = hk_random_start(1);
    const hk_zobrist zobrist = hk_zobrist_start(codes, 64, 12, &source);

    const Keys<uint64_t> numbers(4096, 0, same);
#define OF_NUMBERS(name, hash) measure(name "/integer", numbers, count, [&](uint64_t k) { return hash; })
#define OF_FAMILY(family)                       \
    measure(#family "/integer", numbers, count, \
            [member = drawn(family##_draw)](uint64_t k) { return family##_hash(member, k); })
    OF_NUMBERS("hk_hash_integer", hk_hash_integer(k, seed));
    OF_NUMBERS("hk_hash_pointer", hk_hash_pointer(reinterpret_cast<const void *>(k), seed)); // NOLINT
    OF_NUMBERS("HK_HASH_FIELDS", HK_HASH_FIELDS(seed, k >> 32, k & UINT32_MAX));
    OF_NUMBERS("hk_division", hk_division(k, m));
    OF_NUMBERS("hk_multiplication", hk_multiplication(k, m));
    OF_NUMBERS("hk_carter_wegman_slot", hk_carter_wegman_slot(k, m, 3, 2, 1009));
    OF_NUMBERS("hk_hash_vector", hk_hash_vector(&k, 1, seed + k % 2));
    OF_NUMBERS("hk_zobrist_update", hk_zobrist_update(&zobrist, k, k % 64, 1 + (k >> 61), 9));
    OF_NUMBERS("hk_hash_fnv1a", hk_hash_fnv1a(k, seed));
    OF_FAMILY(hk_multiply_shift);
    OF_FAMILY(hk_carter_wegman);
    OF_FAMILY(hk_polynomial);
    OF_FAMILY(hk_tabulation);
    OF_FAMILY(hk_thorup_zhang);
    OF_FAMILY(hk_siphash);
    OF_FAMILY(hk_horner_family);

    for (const size_t length : {size_t{8}, size_t{64}}) {
        const Keys<Text> texts(512, length, same);
        const std::string type = "/" + std::to_string(length) + "-bytes";
#define OF_TEXTS(name, hash) measure((name) + type, texts, count / 4, [&](Text k) { return hash; })
        OF_TEXTS("hk_hash_bytes", hk_hash_bytes(k.data(), k.size(), seed));
        OF_TEXTS("hk_hash_caseless", hk_hash_caseless(own(k), seed));
        OF_TEXTS("hk_hash_fnv1a", hk_hash_fnv1a(own(k), seed));
        OF_TEXTS("hk_horner", hk_horner(k.data(), k.size(), 255, m));
        OF_TEXTS("hk_horner_family", hk_horner_family_hash(horner, own(k)));
        OF_TEXTS("hk_siphash", hk_siphash_hash(sip, own(k)));
    }
    return 0;
}
