/* Bit scans, wide products, and sizes that cannot wrap around. */
#ifndef HKI_ARITHMETIC_H
#define HKI_ARITHMETIC_H

#include "platform.h"

/* 2^64 divided by the golden ratio, which is odd. */
#define HKI_GOLDEN UINT64_C(0x9E3779B97F4A7C15)

typedef struct {
    uint64_t low, high;
} hki_wide;

/* Long multiplication in 32-bit digits, for compilers with no 128-bit product. */
HKI_INLINE hki_wide hki_multiply_by_halves(uint64_t a, uint64_t b)
{
    const uint64_t low_low = (a & UINT32_MAX) * (b & UINT32_MAX);
    const uint64_t high_low = (a >> 32) * (b & UINT32_MAX);
    const uint64_t low_high = (a & UINT32_MAX) * (b >> 32);
    const uint64_t middle = (low_low >> 32) + (high_low & UINT32_MAX) + low_high;
    const hki_wide product = {a * b, (a >> 32) * (b >> 32) + (high_low >> 32) + (middle >> 32)};
    return product;
}

#ifdef __SIZEOF_INT128__
HKI_EXTENSION typedef __int128 hki_int128;
HKI_EXTENSION typedef unsigned __int128 hki_uint128;
#endif

/* GCC's own code for two steps of a lookup is longer than it need be: it passes a 128-bit product through
 * the stack when registers are short, and surrounds a bit scan with two more instructions. */
#if HKI_GNU && !defined(__clang__) && defined(__x86_64__)
#define HKI_GCC_X86_64 1
#else
#define HKI_GCC_X86_64 0
#endif

#if HKI_GCC_X86_64
HKI_HOT hki_wide hki_multiply(uint64_t a, uint64_t b)
{
    hki_wide product;
    __asm__("mul %3" : "=a"(product.low), "=d"(product.high) : "%0"(a), "r"(b) : "cc");
    return product;
}
#elif defined(__SIZEOF_INT128__)
HKI_HOT hki_wide hki_multiply(uint64_t a, uint64_t b)
{
    const hki_uint128 whole = (hki_uint128)a * b;
    const hki_wide product = {(uint64_t)whole, (uint64_t)(whole >> 64)};
    return product;
}
#elif defined(_MSC_VER) && (defined(_M_X64) || defined(_M_ARM64))
HKI_HOT hki_wide hki_multiply(uint64_t a, uint64_t b)
{
    const hki_wide product = {a * b, __umulh(a, b)};
    return product;
}
#else
#define hki_multiply hki_multiply_by_halves
#endif

/* Maps a hash to [0, range) by its top bits, with no division (Lemire, 2019). */
HKI_HOT size_t hki_scale(uint64_t hash, size_t range)
{
    return (size_t)hki_multiply(hash, range).high;
}

/* `bits` is 1 to 63. */
HKI_HOT uint64_t hki_rotate_left(uint64_t word, unsigned bits)
{
    return word << bits | word >> (64 - bits);
}

/* Up to four hashes from one, with top bits that do not go together. The first is the hash itself. */
HKI_HOT uint64_t hki_nth_hash(uint64_t hash, unsigned n)
{
    return n == 0 ? hash : hki_rotate_left(hash, 16 * n + 9) * HKI_GOLDEN;
}

/* A piece at a time, so that objects of any size need little stack. They are the same or do not overlap. */
HKI_HOT void hki_swap_bytes(void *a, void *b, size_t size)
{
    unsigned char held[HKI_CACHE_LINE];
    for (size_t done = 0; done < size; done += sizeof held) {
        const size_t piece = size - done < sizeof held ? size - done : sizeof held;
        HKI_MEMCPY(held, (char *)a + done, piece);
        HKI_MEMMOVE((char *)a + done, (char *)b + done, piece);
        HKI_MEMCPY((char *)b + done, held, piece);
    }
}

/* A bijection in which every input bit affects every output bit (Stafford's variant 13). */
HKI_HOT uint64_t hki_scramble(uint64_t word)
{
    word = (word ^ word >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    word = (word ^ word >> 27) * UINT64_C(0x94D049BB133111EB);
    return word ^ word >> 31;
}

/* Eight bytes as a little-endian number on every machine. Compilers make this one load. */
HKI_HOT uint64_t hki_read_64(const uint8_t *source)
{
    uint8_t bytes[8];
    HKI_MEMCPY(bytes, source, sizeof bytes);
    return (uint64_t)bytes[0] | (uint64_t)bytes[1] << 8 | (uint64_t)bytes[2] << 16 |
           (uint64_t)bytes[3] << 24 | (uint64_t)bytes[4] << 32 | (uint64_t)bytes[5] << 40 |
           (uint64_t)bytes[6] << 48 | (uint64_t)bytes[7] << 56;
}

/* The index of the lowest set bit; `mask` is not 0. */
#if HKI_GCC_X86_64
HKI_HOT size_t hki_lowest_bit(uint32_t mask)
{
    size_t index;
    __asm__("rep bsf {%1, %k0|%k0, %1}" : "=r"(index) : "r"(mask) : "cc");
    return index;
}
#elif HKI_GNU
HKI_HOT size_t hki_lowest_bit(uint32_t mask)
{
    return (unsigned)__builtin_ctz(mask);
}
#elif defined(_MSC_VER)
HKI_HOT size_t hki_lowest_bit(uint32_t mask)
{
    unsigned long index;
    _BitScanForward(&index, mask);
    return index;
}
#else
HKI_HOT size_t hki_lowest_bit(uint32_t mask)
{
    size_t index = 0;
    while ((mask >> index & 1) == 0)
        index++;
    return index;
}
#endif

#if HKI_GNU
HKI_HOT size_t hki_lowest_bit_64(uint64_t mask)
{
    return (unsigned)__builtin_ctzll(mask);
}
#else
HKI_HOT size_t hki_lowest_bit_64(uint64_t mask)
{
    return (uint32_t)mask != 0 ? hki_lowest_bit((uint32_t)mask) : 32 + hki_lowest_bit((uint32_t)(mask >> 32));
}
#endif

/* Sizes saturate at SIZE_MAX, so one comparison at the end of a calculation catches any overflow. */

HKI_INLINE size_t hki_size_sum(size_t a, size_t b)
{
    return a > SIZE_MAX - b ? SIZE_MAX : a + b;
}

HKI_INLINE size_t hki_size_product(size_t a, size_t b)
{
#if HKI_GNU && !defined(__clang__) && __GNUC__ >= 5
    size_t product;
    return __builtin_mul_overflow(a, b, &product) ? SIZE_MAX : product;
#else
    return b != 0 && a > SIZE_MAX / b ? SIZE_MAX : a * b;
#endif
}

/* `unit` is a power of two. */
HKI_INLINE size_t hki_round_up(size_t size, size_t unit)
{
    return size > SIZE_MAX - (unit - 1) ? SIZE_MAX : (size + unit - 1) & ~(unit - 1);
}

HKI_INLINE size_t hki_divide_up(size_t size, size_t divisor)
{
    return size / divisor + (size % divisor != 0 ? 1 : 0);
}

HKI_INLINE bool hki_is_power_of_two(size_t size)
{
    return size != 0 && (size & (size - 1)) == 0;
}

HKI_INLINE size_t hki_next_power_of_two(size_t size)
{
    size_t power = 1;
    while (power < size)
        power = hki_size_sum(power, power);
    return power;
}

/* For constants. */
#define HKI_LARGER(a, b) ((size_t)(a) > (size_t)(b) ? (size_t)(a) : (size_t)(b))

HKI_INLINE size_t hki_larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

HKI_INLINE size_t hki_smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

#endif
