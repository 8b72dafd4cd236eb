/* Universality and independence: by exhaustion for small primes, and by their known weak spots otherwise. */
#include "hashkit.h"
#include "support/harness.h"

typedef struct {
    uint64_t p, lowest_a;
    size_t m;
} affine;

static size_t affine_slot(size_t member, size_t key, void *context)
{
    const affine *const family = context;
    const uint64_t a = family->lowest_a + member / family->p;
    const uint64_t b = member % family->p;
    return a == 0 ? (size_t)b % family->m : hk_carter_wegman_slot(key, family->m, a, b, family->p);
}

TEST(carter_wegman, is_universal_only_without_a_zero_multiplier)
{
    const hk_universality proper = hk_check_universality(affine_slot, &(affine){5, 1, 2}, 20, 5, 2);
    CHECK(proper.status == HK_OK && proper.is_universal && proper.collisions == 8);
    const hk_universality with_zero = hk_check_universality(affine_slot, &(affine){5, 0, 2}, 25, 5, 2);
    CHECK(with_zero.status == HK_OK && !with_zero.is_universal && with_zero.collisions == 13);
    for (size_t p = 2; p < 18; p = (size_t)hk_next_prime(p + 1))
        for (size_t m = 1; m <= p; m++)
            CHECK(hk_check_universality(affine_slot, &(affine){p, 1, m}, p * (p - 1), p, m).is_universal);
}

TEST(carter_wegman, draws_every_member_evenly)
{
    unsigned drawn[5][5] = {{0}};
    hk_random source = hk_random_start(1);
    for (int i = 0; i < 20000; i++) {
        const hk_draw draw = hk_carter_wegman_draw_mod(&source, 5);
        drawn[draw.a][draw.b]++;
    }
    for (size_t i = 0; i < 25; i++)
        CHECK(i < 5 ? drawn[0][i] == 0 : drawn[i / 5][i % 5] > 870 && drawn[i / 5][i % 5] < 1130);
    CHECK_EQ(hk_carter_wegman_draw_mod(&source, 0).a, 0);
}

TEST(families, tell_apart_keys_a_mersenne_prime_apart)
{
    const uint64_t keys[] = {5, 5 + HKI_MERSENNE_61};
    for (uint64_t seed = 1; seed < 50; seed++) {
        hk_random source = hk_random_start(seed);
        hk_carter_wegman line;
        hk_polynomial curve;
        hk_carter_wegman_draw(&line, &source);
        hk_polynomial_draw(&curve, &source);
        CHECK(hk_carter_wegman_hash(&line, keys[0]) != hk_carter_wegman_hash(&line, keys[1]));
        CHECK(hk_polynomial_hash(&curve, keys[0]) != hk_polynomial_hash(&curve, keys[1]));
        CHECK(hk_hash_vector(keys, 1, seed) != hk_hash_vector(keys + 1, 1, seed));
    }
    CHECK_EQ(hk_hash_vector(keys, 2, 0), hk_hash_vector(keys, 2, 0));
    CHECK(hk_hash_vector(keys, 2, 1) != hk_hash_vector(keys, 2, 2));
}

static size_t listed_slot(size_t member, size_t key, void *context)
{
    static const char *const members[] = {"010101", "000111", "001011", "100110"};
    (void)context;
    return (size_t)(members[member][key] - '0');
}

TEST(universality, names_the_worst_pair)
{
    const hk_universality two = hk_check_universality(listed_slot, NULL, 2, 6, 2);
    CHECK(!two.is_universal && two.first == 0 && two.second == 2 && two.collisions == 2);
    const hk_universality four = hk_check_universality(listed_slot, NULL, 4, 6, 2);
    CHECK(four.is_universal && four.collisions == 2);
    CHECK_EQ(hk_check_universality(listed_slot, NULL, 4, 6, 1).status, HK_INVALID);
    CHECK_EQ(hk_check_universality(listed_slot, NULL, 4, 6, 0).status, HK_INVALID);
    CHECK_EQ(hk_check_universality(listed_slot, NULL, 0, 6, 2).status, HK_INVALID);
    CHECK_EQ(hk_check_universality(listed_slot, NULL, 4, 1, 2).status, HK_INVALID);
}

static size_t pair_slot(size_t member, size_t key, void *context)
{
    const uint64_t a[] = {member % 5, member / 5 % 5, member / 25};
    const uint64_t x[] = {key % 5, key / 5};
    (void)context;
    return hk_vector_slot(x, 2, 5, a, 5);
}

TEST(vector, is_universal)
{
    const hk_universality worst = hk_check_universality(pair_slot, NULL, 125, 25, 5);
    CHECK(worst.is_universal && worst.collisions == 25);
}

/* Each list of five values must come from exactly one of the 7^5 members. */
TEST(polynomial, is_5_independent)
{
    enum {
        MEMBERS = 7 * 7 * 7 * 7 * 7
    };
    static bool seen[MEMBERS];
    for (size_t member = 0; member < MEMBERS; member++) {
        const uint64_t a[] = {member % 7, member / 7 % 7, member / 49 % 7, member / 343 % 7, member / 2401};
        size_t values = 0;
        for (int key = 1; key <= 5; key++)
            values = 7 * values + hk_polynomial_slot(key, 7, a, 5, 7);
        CHECK(!seen[values]);
        seen[values] = true;
    }
}

TEST(polynomial, takes_any_k_up_to_16)
{
    hk_polynomial member = {3, {{1, 0}, {2, 0}, {3, 0}}};
    hk_random source = hk_random_start(1);
    CHECK_EQ(hk_polynomial_draw_k(&member, &source, 0), HK_INVALID);
    CHECK_EQ(hk_polynomial_draw_k(&member, &source, 17), HK_INVALID);
    CHECK_EQ(hk_polynomial_hash(&member, 10), 321);
    CHECK_EQ(hk_polynomial_draw_k(&member, &source, 16), HK_OK);
    CHECK_EQ(member.k, 16);
    hk_polynomial_draw(&member, &source);
    CHECK_EQ(member.k, 5);
}

/* Four keys that take two values in each of two bytes. */
TEST(tabulation, only_the_simple_kind_cancels_on_a_rectangle)
{
    static hk_tabulation simple;
    static hk_thorup_zhang stronger;
    hk_random source = hk_random_start(1);
    hk_tabulation_draw(&simple, &source);
    hk_thorup_zhang_draw(&stronger, &source);

    for (unsigned i = 0; i < 64 * 20; i++) {
        const uint64_t key = i < 64 ? UINT64_MAX : hk_random_next(&source);
        const uint64_t x = (1 + hk_random_below(&source, 255)) << 8 * (i % 8);
        const uint64_t y = (1 + hk_random_below(&source, 255)) << 8 * (i / 8 % 8);
        if (i % 8 == i / 8 % 8)
            continue;
        const uint64_t corners[] = {key, key ^ x, key ^ y, key ^ x ^ y};
        uint64_t of_simple = 0;
        uint64_t of_stronger = 0;
        for (size_t corner = 0; corner < 4; corner++) {
            of_simple ^= hk_tabulation_hash(&simple, corners[corner]);
            of_stronger ^= hk_thorup_zhang_hash(&stronger, corners[corner]);
        }
        CHECK(of_simple == 0 && of_stronger != 0);
        CHECK(hk_tabulation_hash(&simple, key) != hk_tabulation_hash(&simple, key ^ x));
    }
}

TEST(zobrist, an_update_equals_hashing_afresh)
{
    uint64_t codes[9 * 3];
    uint8_t board[9] = {0};
    hk_random source = hk_random_start(1);
    const hk_zobrist zobrist = hk_zobrist_start(codes, 9, 3, &source);
    uint64_t hash = hk_zobrist_board(&zobrist, board);
    for (int move = 0; move < 200; move++) {
        const size_t square = (size_t)hk_random_below(&source, 9);
        const uint8_t piece = (uint8_t)hk_random_below(&source, 4);
        const uint64_t next = hk_zobrist_update(&zobrist, hash, square, board[square], piece);
        CHECK_EQ(next == hash, piece == board[square]);
        board[square] = piece;
        hash = next;
        CHECK_EQ(hash, hk_zobrist_board(&zobrist, board));
    }
    CHECK_EQ(hk_zobrist_update(&zobrist, 0, 8, 0, 3), codes[26]);
    CHECK_EQ(hk_zobrist_update(&zobrist, hash, 9, 0, 1), hash);
    CHECK_EQ(hk_zobrist_update(&zobrist, hash, 8, 0, 4), hash);
}
