/* Strings given by pointer and length. */
#ifndef HKI_STR_H
#define HKI_STR_H

#include "arithmetic.h"

/* May hold NUL bytes and needs no terminator. `data` may be NULL when `length` is 0. */
typedef struct {
    const char *data;
    size_t length;
} hk_str;

/* In place of the length of a C string that has not been measured, or of a key that is none. */
#define HKI_UNMEASURED SIZE_MAX

#if __STDC_HOSTED__
#define hki_text_length strlen
#define hki_text_compare strcmp
#else
HKI_INLINE size_t hki_text_length(const char *text)
{
    /* Volatile, or the optimiser turns the loop back into a call of strlen. */
    const volatile char *const bytes = text;
    size_t length = 0;
    while (bytes[length] != '\0')
        length++;
    return length;
}

HKI_INLINE int hki_text_compare(const char *a, const char *b)
{
    for (; *a != '\0' && *a == *b; a++)
        b++;
    return (unsigned char)*a - (unsigned char)*b;
}
#endif

/* A view of a C string, without its terminator. NULL gives an empty view. */
HKI_INLINE hk_str hk_str_from(const char *text)
{
    const hk_str view = {text, text != NULL ? hki_text_length(text) : 0};
    return view;
}

/* The lengths of words cannot be predicted, so a short string, of 4 to 16 bytes, is read with no branch: four
 * overlapping quarters cover it, an idea from Wang Yi's wyhash. A tiny one, of 1 to 3, is its first,
 * middle and last bytes. Neither way reads outside the string. The branch between the two is decided before
 * any wait for memory, and measures cheaper than avoiding it, even in prose. */
enum {
    HKI_SHORT_STRING = 16
};

HKI_HOT bool hki_is_short(size_t length)
{
    return length - 4 <= HKI_SHORT_STRING - 4;
}

HKI_HOT bool hki_is_tiny(size_t length)
{
    return length - 1 < 3;
}

/* Makes GCC forget where a variable's value came from. It emits nothing. */
#if HKI_GNU && !defined(__clang__) && defined(__OPTIMIZE__)
#define HKI_CONCEAL(variable) __asm__("" : "+r"(variable))
#else
#define HKI_CONCEAL(variable) ((void)0)
#endif

/* Hides the array that a key lies in. If that is small, GCC would warn of the paths for longer keys. */
HKI_HOT const char *hki_unbounded(const char *bytes)
{
    HKI_CONCEAL(bytes);
    return bytes;
}

/* The quarters start at 0, at this step, at twice the step, and 4 bytes from the end. */
HKI_HOT size_t hki_quarter_step(size_t length)
{
    return (length - 4) * 3 / 8;
}

HKI_HOT uint32_t hki_quarter(const char *bytes)
{
    uint32_t quarter;
    HKI_MEMCPY(&quarter, bytes, sizeof quarter);
    return quarter;
}

typedef struct {
    uint32_t front, back;
    uint_fast32_t second, third;
    size_t step;
} hki_quarters;

/* Left to itself, GCC derives one address from the other and keeps each middle quarter in two widths. In a
 * large table those four instructions cost several percent. */
HKI_HOT hki_quarters hki_read_short(const char *bytes, size_t length)
{
    size_t step = hki_quarter_step(length);
    uint_fast32_t second = hki_quarter(bytes + step);
    HKI_CONCEAL(second);
    HKI_CONCEAL(step);
    uint_fast32_t third = hki_quarter(bytes + 2 * step);
    HKI_CONCEAL(third);
    HKI_CONCEAL(step);
    const hki_quarters quarters = {hki_quarter(bytes), hki_quarter(bytes + length - 4), second, third, step};
    return quarters;
}

/* Tags have turned away nearly all other keys, so these branches are predicted, and cost less than merging
 * the differences would. */
HKI_HOT bool hki_has_quarters(const char *bytes, size_t length, hki_quarters quarters)
{
    size_t step = quarters.step;
    if (HKI_UNLIKELY(hki_quarter(bytes + step) != (uint32_t)quarters.second))
        return false;
    HKI_CONCEAL(step);
    return HKI_LIKELY(hki_quarter(bytes + 2 * step) == (uint32_t)quarters.third) &&
           HKI_LIKELY(hki_quarter(bytes) == quarters.front) &&
           HKI_LIKELY(hki_quarter(bytes + length - 4) == quarters.back);
}

HKI_HOT uint32_t hki_read_tiny(const char *bytes, size_t length)
{
    return (uint32_t)(uint8_t)bytes[0] << 16 | (uint32_t)(uint8_t)bytes[length / 2] << 8 |
           (uint8_t)bytes[length - 1];
}

HKI_HOT bool hki_bytes_equal(const char *a, const char *b, size_t length)
{
    a = hki_unbounded(a);
    b = hki_unbounded(b);
    if (HKI_LIKELY(hki_is_short(length)))
        return hki_has_quarters(a, length, hki_read_short(b, length));
    if (hki_is_tiny(length))
        return hki_read_tiny(a, length) == hki_read_tiny(b, length);
    return length == 0 || HKI_MEMCMP(a, b, length) == 0;
}

HKI_HOT void hki_copy_bytes(char *to, const char *from, size_t length)
{
    from = hki_unbounded(from);
    if (HKI_LIKELY(hki_is_short(length))) {
        const size_t step = hki_quarter_step(length);
        HKI_MEMCPY(to, from, 4);
        HKI_MEMCPY(to + step, from + step, 4);
        HKI_MEMCPY(to + 2 * step, from + 2 * step, 4);
        HKI_MEMCPY(to + length - 4, from + length - 4, 4);
    } else if (length != 0) {
        HKI_MEMCPY(to, from, length);
    }
}

HKI_HOT bool hki_str_equal(hk_str a, hk_str b)
{
    return a.length == b.length && hki_bytes_equal(a.data, b.data, b.length);
}

HKI_COLD bool hki_text_is(const char *text, hk_str slice)
{
    return text != NULL && hki_str_equal(hk_str_from(text), slice);
}

/* NULL equals only NULL. */
HKI_HOT bool hki_text_equal(const char *a, const char *b)
{
    return a == b || (a != NULL && b != NULL && hki_text_compare(a, b) == 0);
}

#endif
