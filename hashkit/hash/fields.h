/* A struct's hash from its fields, each hashed under the hash of those before. Padding is never read. */
#ifndef HKI_FIELDS_H
#define HKI_FIELDS_H

#include "argument.h"
#include "inferred.h"
#include "pointer.h"

/* A number meets the seed by XOR, so the seed is changed first. Otherwise a field that is itself a hash under
 * the same seed, as of a nested struct, would cancel that of an equal field before it. */
HKI_HOT_PUBLIC uint64_t hki_hash_number_field(hki_argument field, uint64_t seed)
{
    return hki_hash_number(field, field.type_class == HKI_CLASS_POINTER ? seed : (seed + 1) * HKI_GOLDEN);
}

HKI_HOT_PUBLIC uint64_t hki_hash_field(hki_argument field, uint64_t seed)
{
    if (field.type_class == HKI_CLASS_TEXT)
        return hki_hash_text(field.text.data, seed, HKI_ALL_BITS);
    if (field.type_class == HKI_CLASS_INLINE_STR) {
        const hki_message message = hki_to_message(field);
        const hk_str text = {(const char *)message.digits, message.text.length};
        return hki_hash_str(text, seed, HKI_ALL_BITS);
    }
    return field.type_class == HKI_CLASS_STR ? hki_hash_str(field.text, seed, HKI_ALL_BITS)
                                             : hki_hash_number_field(field, seed);
}

#ifdef __cplusplus
#define HKI_FIELD_HASH(field) hki_hash_field
#else
/* Chosen by the parser, so that a struct of numbers compiles none of XXH3. */
/* clang-format off */
#define HKI_FIELD_HASH(field)                                                                     \
    HKI_EXTENSION _Generic(HKI_LIKE(field), char *: hki_hash_field, const char *: hki_hash_field, \
                           hk_str: hki_hash_field, hk_inline_str: hki_hash_field,                 \
                           default: hki_hash_number_field)
/* clang-format on */
#endif

#define HKI_FIELDS_1(seed, field) (HKI_FIELD_HASH(field)(HKI_FIELD_ARGUMENT(field), seed))
#define HKI_FIELDS_2(seed, field, ...) HKI_EXPAND(HKI_FIELDS_1(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_3(seed, field, ...) HKI_EXPAND(HKI_FIELDS_2(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_4(seed, field, ...) HKI_EXPAND(HKI_FIELDS_3(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_5(seed, field, ...) HKI_EXPAND(HKI_FIELDS_4(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_6(seed, field, ...) HKI_EXPAND(HKI_FIELDS_5(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_7(seed, field, ...) HKI_EXPAND(HKI_FIELDS_6(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_FIELDS_8(seed, field, ...) HKI_EXPAND(HKI_FIELDS_7(HKI_FIELDS_1(seed, field), __VA_ARGS__))
#define HKI_NINTH(a, b, c, d, e, f, g, h, ninth, ...) ninth

/* One to eight numbers, strings or void pointers. For more, pass one result as the next seed. */
#define HK_HASH_FIELDS(seed, ...)    \
    HKI_EXPAND(HKI_JOIN(HKI_FIELDS_, \
                        HKI_EXPAND(HKI_NINTH(__VA_ARGS__, 8, 7, 6, 5, 4, 3, 2, 1, ~)))(seed, __VA_ARGS__))

#endif
