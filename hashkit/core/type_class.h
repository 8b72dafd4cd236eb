/* Sorts a type into the classes that the library can hash, compare and print without help.
 *
 * Code that depends on the class takes it as a constant beside a pointer to the object. That compiles for
 * every type, so an unsupported key gives one clear message and no others, and the optimiser keeps only
 * the branch that applies. */
#ifndef HKI_TYPE_CLASS_H
#define HKI_TYPE_CLASS_H

#include "arithmetic.h"
#include "inline_str.h"

typedef enum {
    HKI_CLASS_OTHER,
    HKI_CLASS_CHAR, /* plain char */
    HKI_CLASS_SIGNED,
    HKI_CLASS_UNSIGNED,
    HKI_CLASS_WIDE, /* 128-bit integers */
    HKI_CLASS_FLOAT,
    HKI_CLASS_DOUBLE,
    HKI_CLASS_TEXT, /* C strings */
    HKI_CLASS_STR,
    HKI_CLASS_INLINE_STR,
    HKI_CLASS_POINTER
} hki_class;

#ifdef __SIZEOF_INT128__
#define HKI_WIDE_TYPES(X) X(hki_int128, HKI_CLASS_WIDE) X(hki_uint128, HKI_CLASS_WIDE)
#else
#define HKI_WIDE_TYPES(X)
#endif

#define HKI_KNOWN_TYPES(X)                    \
    X(char, HKI_CLASS_CHAR)                   \
    X(signed char, HKI_CLASS_SIGNED)          \
    X(short, HKI_CLASS_SIGNED)                \
    X(int, HKI_CLASS_SIGNED)                  \
    X(long, HKI_CLASS_SIGNED)                 \
    X(long long, HKI_CLASS_SIGNED)            \
    X(bool, HKI_CLASS_UNSIGNED)               \
    X(unsigned char, HKI_CLASS_UNSIGNED)      \
    X(unsigned short, HKI_CLASS_UNSIGNED)     \
    X(unsigned, HKI_CLASS_UNSIGNED)           \
    X(unsigned long, HKI_CLASS_UNSIGNED)      \
    X(unsigned long long, HKI_CLASS_UNSIGNED) \
    X(float, HKI_CLASS_FLOAT)                 \
    X(double, HKI_CLASS_DOUBLE)               \
    X(char *, HKI_CLASS_TEXT)                 \
    X(const char *, HKI_CLASS_TEXT)           \
    X(hk_str, HKI_CLASS_STR)                  \
    X(hk_inline_str, HKI_CLASS_INLINE_STR)    \
    X(void *, HKI_CLASS_POINTER)              \
    X(const void *, HKI_CLASS_POINTER)        \
    HKI_WIDE_TYPES(X)

#ifdef __cplusplus
extern "C++" {
#include <type_traits>

/* Enums and the character types of C++ are types of their own; in C they are among those listed. */
template <typename T, bool = std::is_enum<T>::value> struct hki_classify {
    static constexpr hki_class value = !std::is_integral<T>::value ? HKI_CLASS_OTHER
                                       : std::is_signed<T>::value  ? HKI_CLASS_SIGNED
                                                                   : HKI_CLASS_UNSIGNED;
};
template <typename T> struct hki_classify<T, true> : hki_classify<typename std::underlying_type<T>::type> {
};
#define HKI_CLASSIFY(type, type_class)                 \
    template <> struct hki_classify<type, false> {     \
        static constexpr hki_class value = type_class; \
    };
HKI_KNOWN_TYPES(HKI_CLASSIFY)
}
#define HKI_CLASS_OF(type) (hki_classify<type>::value)
#else
#define HKI_CLASSIFY(type, type_class) \
    type:                              \
    type_class, /* NOLINT(bugprone-macro-parentheses): a type */
#define HKI_CLASS_OF(type) \
    (HKI_EXTENSION _Generic(*(type *)0, HKI_KNOWN_TYPES(HKI_CLASSIFY) default : HKI_CLASS_OTHER))
#endif

#define HKI_IS_INTEGER(type_class) \
    ((type_class) == HKI_CLASS_CHAR || (type_class) == HKI_CLASS_SIGNED || (type_class) == HKI_CLASS_UNSIGNED)
#define HKI_HAS_LENGTH(type_class) ((type_class) == HKI_CLASS_STR || (type_class) == HKI_CLASS_INLINE_STR)
#define HKI_IS_STRING(type_class) ((type_class) == HKI_CLASS_TEXT || HKI_HAS_LENGTH(type_class))

/* An object of a type that is known only by its class and size. */
typedef struct {
    hki_class type_class;
    const void *address;
    size_t size;
} hki_object;

HKI_HOT hki_object hki_object_at(hki_class type_class, const void *address, size_t size)
{
    const hki_object object = {type_class, address, size};
    return object;
}

/* Never reads past the object, even in a branch that its class rules out. */
HKI_HOT void hki_object_read(hki_object object, void *out, size_t size)
{
    HKI_MEMCPY(out, object.address, size < object.size ? size : object.size);
}

/* The bits of an integer or pointer of up to 64 bits, extended with zeros. */
HKI_HOT uint64_t hki_object_bits(hki_object object)
{
    uint8_t bits_8 = 0;
    uint16_t bits_16 = 0;
    uint32_t bits_32 = 0;
    uint64_t bits_64 = 0;

    switch (object.size) {
    case sizeof bits_8:
        hki_object_read(object, &bits_8, sizeof bits_8);
        return bits_8;
    case sizeof bits_16:
        hki_object_read(object, &bits_16, sizeof bits_16);
        return bits_16;
    case sizeof bits_32:
        hki_object_read(object, &bits_32, sizeof bits_32);
        return bits_32;
    default:
        hki_object_read(object, &bits_64, sizeof bits_64);
        return bits_64;
    }
}

/* One pattern for both zeros and one for all NaNs. It works on the bits, so -ffast-math cannot change it. */
HKI_HOT uint64_t hki_canonical_float(uint64_t bits, uint64_t sign, uint64_t infinity)
{
    const uint64_t magnitude = bits & ~sign;
    if (magnitude > infinity)
        return infinity + 1;
    return magnitude == 0 ? 0 : bits;
}

/* A word that is equal for two numbers or pointers exactly when they are the same key. */
HKI_HOT uint64_t hki_object_word(hki_object object)
{
    const uint64_t bits = hki_object_bits(object);
    if (object.type_class != HKI_CLASS_FLOAT && object.type_class != HKI_CLASS_DOUBLE)
        return bits;
    if (object.size == sizeof(uint32_t))
        return hki_canonical_float(bits, UINT64_C(1) << 31, UINT64_C(0xFF) << 23);
    return hki_canonical_float(bits, UINT64_C(1) << 63, UINT64_C(0x7FF) << 52);
}

HKI_HOT bool hki_object_is_negative(hki_object integer)
{
    const bool is_signed =
        integer.type_class == HKI_CLASS_SIGNED || (integer.type_class == HKI_CLASS_CHAR && (char)-1 < 1);
    return is_signed && hki_object_bits(integer) >> ((integer.size * 8 - 1) & 63) != 0;
}

HKI_HOT bool hki_same_bytes(hki_object a, hki_object b)
{
    return HKI_MEMCMP(a.address, b.address, a.size) == 0;
}

HKI_HOT hki_wide hki_object_inline_words(hki_object object)
{
    const hki_wide none = {0, 0};
    return object.size == sizeof(hk_inline_str) ? hki_inline_words((const hk_inline_str *)object.address)
                                                : none;
}

/* What a string points to. That is NULL for a short hk_inline_str. */
HKI_HOT const char *hki_object_text(hki_object object)
{
    const char *text = NULL;
    if (object.type_class != HKI_CLASS_INLINE_STR)
        hki_object_read(object, (void *)&text, sizeof text);
    else if (HKI_UNLIKELY(hki_is_elsewhere(hki_object_inline_words(object))))
        text = hki_text_elsewhere(hki_object_inline_words(object)).data;
    return text;
}

/* The bytes of a string of any class, which may lie in the object. */
HKI_HOT hk_str hki_object_str(hki_object object)
{
    hk_str view = {NULL, 0};
    if (object.type_class == HKI_CLASS_TEXT)
        return hk_str_from(hki_object_text(object));
    if (object.type_class == HKI_CLASS_INLINE_STR && object.size == sizeof(hk_inline_str))
        return hk_inline_str_view((const hk_inline_str *)object.address);
    hki_object_read(object, &view, sizeof view);
    return view;
}

/* Writes a string of this class and size. A C string is the first member of an hk_str. */
HKI_HOT void hki_write_string(void *out, hki_class type_class, size_t size, hk_str text)
{
    if (type_class == HKI_CLASS_INLINE_STR) {
        const hk_inline_str string = hk_inline_str_from(text);
        HKI_MEMCPY(out, &string, hki_smaller(size, sizeof string));
    } else {
        HKI_MEMCPY(out, &text, hki_smaller(size, sizeof text));
    }
}

#endif
