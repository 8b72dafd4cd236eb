/* The formulas of the textbook, and what they make of invalid parameters. */
#include "hashkit.h"
#include "support/harness.h"

TEST(division, takes_keys_of_either_sign)
{
    CHECK_EQ(hk_division(96, 10), 6);
    CHECK_EQ(hk_division(-3, 11), 8);
    CHECK_EQ(hk_division(-22, 11), 0);
    CHECK_EQ(hk_division(INT64_MIN, 10), 2);
    CHECK_EQ(hk_division(UINT64_MAX, 10), 5);
    CHECK_EQ(hk_division(1, 0), HK_NO_SLOT);
}

/* The large cases were computed with 256 bits of the golden ratio. */
TEST(multiplication, keeps_every_bit_of_a_large_key)
{
    CHECK_EQ(hk_multiplication(59, 11), 5);
    CHECK_EQ(hk_multiplication(95, 11), 7);
    CHECK_EQ(hk_multiplication(((uint64_t)1 << 53) + 1, 1000003), 128752);
    CHECK_EQ(hk_multiplication((uint64_t)1 << 63, 1000003), 975808);
    CHECK_EQ(hk_multiplication(UINT64_MAX, 1000003), 333577);
    CHECK_EQ(hk_multiplication(-1, 1000003), 381967);
    CHECK_EQ(hk_multiplication(INT64_MIN, 1000003), 24194);
    CHECK_EQ(hk_multiplication(1, 0), HK_NO_SLOT);
}

TEST(multiplication, the_step_is_never_zero)
{
    CHECK_EQ(hk_multiplication_step(194, 11), 9);
    for (int key = -500; key < 500; key++)
        CHECK(hk_multiplication_step(key, 11) >= 1 && hk_multiplication_step(key, 11) <= 10);
    CHECK_EQ(hk_multiplication_step(5, 0), HK_NO_SLOT);
}

TEST(multiplication, by_a_fraction_is_exact)
{
    for (unsigned key = 0; key < 1200; key++)
        CHECK_EQ(hk_multiplication_by(key, 701, 618, 1000), 701 * (key * 618 % 1000) / 1000);
    CHECK_EQ(hk_multiplication_by(123456, 16384, 2654435769, (uint64_t)1 << 32), 67);
    CHECK_EQ(hk_multiplication_by(-1, 100, 1, 4), 75);
    CHECK_EQ(hk_multiplication_by(1, SIZE_MAX, UINT64_MAX - 1, UINT64_MAX), SIZE_MAX - 1);
    CHECK_EQ(hk_multiplication_by(1, 10, 1, 0), HK_NO_SLOT);
}

TEST(multiply_shift, takes_the_top_bits)
{
    CHECK_EQ(hk_multiply_shift_slot(3, 16, UINT64_C(0x3000000000000001)), 9);
    CHECK_EQ(hk_multiply_shift_slot(3, 1, 5), 0);
    CHECK_EQ(hk_multiply_shift_slot(3, 16, 4), HK_NO_SLOT);
    CHECK_EQ(hk_multiply_shift_slot(3, 12, 5), HK_NO_SLOT);
    hk_random source = hk_random_start(1);
    for (int i = 0; i < 50; i++) {
        hk_multiply_shift member;
        hk_multiply_shift_draw(&member, &source);
        CHECK_EQ(hk_multiply_shift_hash(&member, 77) >> 60, hk_multiply_shift_slot(77, 16, member.a));
    }
}

TEST(horner, apple)
{
    CHECK_EQ(hk_horner("APPLE", 5, 255, UINT64_MAX), UINT64_C(276168022074));
    CHECK_EQ(hk_horner("APPLE", 5, 255, 11), 10);
    CHECK_EQ(hk_horner("APPLE", 5, 255, 97), 7);
    CHECK_EQ(hk_horner("APPLE", 5, 255, 1009), 963);
    CHECK_EQ(hk_horner(NULL, 0, 255, 11), 0);
    CHECK_EQ(hk_horner("APPLE", 5, 255, 0), UINT64_MAX);
}

TEST(carter_wegman, four_members_modulo_5)
{
    static const struct {
        uint64_t a, b;
        const char *values;
    } members[] = {{1, 0, "01010"}, {2, 0, "00011"}, {1, 2, "01001"}, {2, 1, "11000"}};
    for (size_t i = 0; i < COUNT_OF(members); i++)
        for (int key = 0; key < 5; key++)
            CHECK_EQ(hk_carter_wegman_slot(key, 2, members[i].a, members[i].b, 5),
                     members[i].values[key] - '0');
    CHECK_EQ(hk_carter_wegman_slot(-1, 5, 1, 0, 5), 4);
}

TEST(formulas, refuse_invalid_parameters)
{
    const uint64_t a[] = {1, 2, 3};
    CHECK_EQ(hk_carter_wegman_slot(1, 0, 1, 0, 5), HK_NO_SLOT);
    CHECK_EQ(hk_carter_wegman_slot(1, 2, 0, 0, 5), HK_NO_SLOT);
    CHECK_EQ(hk_carter_wegman_slot(1, 2, 10, 0, 5), HK_NO_SLOT);
    CHECK_EQ(hk_carter_wegman_slot(1, 2, 1, 0, 6), HK_NO_SLOT);
    CHECK_EQ(hk_carter_wegman_slot(1, 2, 1, 0, 0), HK_NO_SLOT);
    CHECK_EQ(hk_polynomial_slot(4, 100, a, 3, 101), 1 + 2 * 4 + 3 * 16);
    CHECK_EQ(hk_polynomial_slot(4, 0, a, 3, 101), HK_NO_SLOT);
    CHECK_EQ(hk_polynomial_slot(4, 100, a, 0, 101), HK_NO_SLOT);
    CHECK_EQ(hk_polynomial_slot(4, 100, a, 3, 0), HK_NO_SLOT);
    CHECK_EQ(hk_vector_slot(a + 1, 2, 100, a, 101), 1 + 2 * 2 + 3 * 3);
    CHECK_EQ(hk_vector_slot(a, 2, 0, a, 101), HK_NO_SLOT);
    CHECK_EQ(hk_vector_slot(a, 2, 100, a, 1), HK_NO_SLOT);
}
