/* A struct's hash from its fields, each hashed under the hash of those before. Padding is never read. */
#ifndef HKI_FIELDS_H
#define HKI_FIELDS_H

#include "../core/argument.h"
#include "inferred.h"
#include "pointer.h"

HKI_HOT uint64_t hki_hash_signed(int64_t field, uint64_t seed)
{
    return hk_hash_integer((uint64_t)field, seed);
}

HKI_HOT uint64_t hki_hash_real(double field, uint64_t seed)
{
    return hk_hash_integer(hki_object_word(hki_object_at(HKI_CLASS_DOUBLE, &field, sizeof field)), seed);
}

#ifdef __cplusplus
extern "C++" {
template <typename T>
HKI_HOT typename std::enable_if<std::is_integral<T>::value || std::is_enum<T>::value, uint64_t>::type
hki_hash_field(T field, uint64_t seed)
{
    return hk_hash_integer(static_cast<uint64_t>(field), seed);
}
#define HKI_FIELD_OVERLOAD(type, function)                     \
    HKI_HOT uint64_t hki_hash_field(type field, uint64_t seed) \
    {                                                          \
        return function(field, seed);                          \
    }
HKI_FIELD_OVERLOAD(double, hki_hash_real)
HKI_FIELD_OVERLOAD(const char *, hki_hash_text)
HKI_FIELD_OVERLOAD(hk_str, hki_hash_str)
HKI_FIELD_OVERLOAD(const void *, hk_hash_pointer)
}
#define HKI_FIELDS_1(seed, field) hki_hash_field(field, seed)
#else
/* clang-format off */
#define HKI_FIELDS_1(seed, field)                                                                            \
    (HKI_EXTENSION _Generic((field), float: hki_hash_real, double: hki_hash_real, hk_str: hki_hash_str,     \
                            char *: hki_hash_text, const char *: hki_hash_text,                              \
                            void *: hk_hash_pointer, const void *: hk_hash_pointer,                          \
                            HKI_INTEGER_CASES(hki_hash_signed, hk_hash_integer))(field, seed))
/* clang-format on */
#endif

#define HKI_FIELDS_2(seed, field, ...) HKI_EXPAND(HKI_FIELDS_1(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_3(seed, field, ...) HKI_EXPAND(HKI_FIELDS_2(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_4(seed, field, ...) HKI_EXPAND(HKI_FIELDS_3(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_5(seed, field, ...) HKI_EXPAND(HKI_FIELDS_4(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_6(seed, field, ...) HKI_EXPAND(HKI_FIELDS_5(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_7(seed, field, ...) HKI_EXPAND(HKI_FIELDS_6(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_8(seed, field, ...) HKI_EXPAND(HKI_FIELDS_7(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_NINTH(a, b, c, d, e, f, g, h, ninth, ...) ninth

/* One to eight fields of the types that need no HK_HASH. For more, pass one result as the next seed. */
#define HK_HASH_FIELDS(seed, ...)    \
    HKI_EXPAND(HKI_JOIN(HKI_FIELDS_, \
                        HKI_EXPAND(HKI_NINTH(__VA_ARGS__, 8, 7, 6, 5, 4, 3, 2, 1, ~)))(seed, __VA_ARGS__))

#endif
