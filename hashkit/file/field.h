/* The types that a file can hold, and their way from its bytes back to memory.
 *
 * As with the classes of core/type_class.h, a table passes its types as constants, and on the path of a
 * lookup the optimiser keeps only the branches that apply. */
#ifndef HKI_FILE_FIELD_H
#define HKI_FILE_FIELD_H

#include "../core/type_class.h"
#include "bytes.h"

/* The numbers are the format's. */
typedef enum {
    HKI_STORED_NOTHING = 0,
    HKI_STORED_UNSIGNED = 1,
    HKI_STORED_SIGNED = 2,
    HKI_STORED_CHAR = 3,
    HKI_STORED_BOOL = 4,
    HKI_STORED_REAL = 5,
    HKI_STORED_STRING = 6,
    HKI_STORED_LITTLE_STRUCT = 7,
    HKI_STORED_BIG_STRUCT = 8
} hki_stored_type;

/* What a type's class leaves open. Compilers other than these cannot tell a struct from a pointer. */
/* NOLINTBEGIN(bugprone-macro-parentheses): types */
#ifdef __cplusplus
#define HKI_IS_TYPE(type, other) (std::is_same<type, other>::value)
#define HKI_IS_STRUCT(type) (std::is_class<type>::value || std::is_union<type>::value)
#else
#define HKI_IS_TYPE(type, other) (HKI_EXTENSION _Generic(*(type *)0, other : 1, default : 0))
#if HKI_GNU
#define HKI_IS_STRUCT(type) (__builtin_classify_type(*(type *)0) / 2 == 6) /* 12: a struct; 13: a union */
#else
#define HKI_IS_STRUCT(type) (!HKI_IS_TYPE(type, long double))
#endif
#endif
/* NOLINTEND(bugprone-macro-parentheses) */

#ifdef __SIZEOF_INT128__
#define HKI_IS_SIGNED_WIDE(type) HKI_IS_TYPE(type, hki_int128)
#else
#define HKI_IS_SIGNED_WIDE(type) 0
#endif

#define HKI_IS_SCALAR_OR_STRING(type_class) \
    ((type_class) != HKI_CLASS_OTHER && (type_class) != HKI_CLASS_POINTER)

/* A key or a value. */
typedef struct {
    hki_stored_type type;
    hki_class type_class;
    size_t size; /* in memory */
} hki_field;

typedef struct {
    hki_field key, value;
} hki_fields;

HKI_HOT hki_field hki_field_of(hki_class type_class, size_t size, bool is_bool, bool is_signed_wide)
{
    hki_field field = {HKI_STORED_UNSIGNED, type_class, size};
    if (size == 0)
        field.type = HKI_STORED_NOTHING;
    else if (is_bool)
        field.type = HKI_STORED_BOOL;
    else if (type_class == HKI_CLASS_SIGNED || is_signed_wide)
        field.type = HKI_STORED_SIGNED;
    else if (type_class == HKI_CLASS_CHAR)
        field.type = HKI_STORED_CHAR;
    else if (type_class == HKI_CLASS_FLOAT || type_class == HKI_CLASS_DOUBLE)
        field.type = HKI_STORED_REAL;
    else if (HKI_IS_STRING(type_class))
        field.type = HKI_STORED_STRING;
    else if (type_class == HKI_CLASS_OTHER)
        field.type = hki_is_little_endian() ? HKI_STORED_LITTLE_STRUCT : HKI_STORED_BIG_STRUCT;
    return field;
}

#define HKI_FIELD_OF(type_class, type) \
    hki_field_of(type_class, sizeof(type), HKI_IS_TYPE(type, bool), HKI_IS_SIGNED_WIDE(type))

HKI_HOT bool hki_is_string(hki_field field)
{
    return field.type == HKI_STORED_STRING;
}

HKI_HOT bool hki_is_struct(hki_field field)
{
    return field.type >= HKI_STORED_LITTLE_STRUCT;
}

/* `long` and `size_t` have 4 bytes on some machines and 8 on others, so integers of these two widths read
 * each other's files. */
HKI_HOT bool hki_has_two_widths(hki_field field)
{
    return (field.type == HKI_STORED_UNSIGNED || field.type == HKI_STORED_SIGNED) &&
           (field.size == 4 || field.size == 8);
}

HKI_HOT hki_field hki_in_other_width(hki_field field)
{
    field.size = field.size == 4 ? 8 : 4;
    return field;
}

/* 0 for a string, whose size varies. */
HKI_HOT size_t hki_stored_size(hki_field field)
{
    return hki_is_string(field) ? 0 : field.size;
}

HKI_HOT size_t hki_string_fields(hki_fields fields)
{
    return (size_t)hki_is_string(fields.key) + (size_t)hki_is_string(fields.value);
}

/* The bytes of a record that are not strings. */
HKI_HOT size_t hki_fixed_size(hki_fields fields)
{
    return hki_stored_size(fields.key) + hki_stored_size(fields.value);
}

/* The length of a NULL C string. A string is stored in one byte more than its length, so this one in none. */
#define HKI_NULL_LENGTH SIZE_MAX

HKI_HOT hk_str hki_string_at(hki_field field, const void *address)
{
    hk_str string = hki_object_str(hki_object_at(field.type_class, address, field.size));
    if (field.type_class == HKI_CLASS_TEXT && string.data == NULL)
        string.length = HKI_NULL_LENGTH;
    return string;
}

/* Oddities: the strings that not every string type can hold. */
enum {
    HKI_HAS_ZERO_BYTE = 1,
    HKI_HAS_NULL = 2
};

HKI_INLINE unsigned hki_oddity_of(hk_str string)
{
    if (string.length == HKI_NULL_LENGTH)
        return HKI_HAS_NULL;
#if __STDC_HOSTED__
    return string.length != 0 && memchr(string.data, 0, string.length) != NULL ? HKI_HAS_ZERO_BYTE : 0;
#else
    for (size_t i = 0; i < string.length; i++)
        if (string.data[i] == '\0')
            return HKI_HAS_ZERO_BYTE;
    return 0;
#endif
}

HKI_INLINE unsigned hki_oddities_allowed(hki_field field)
{
    return field.type_class == HKI_CLASS_TEXT ? HKI_HAS_NULL
           : HKI_HAS_LENGTH(field.type_class) ? HKI_HAS_ZERO_BYTE
                                              : 0;
}

/* A field as it lies in a file. */
typedef struct {
    const uint8_t *bytes;
    size_t size;
} hki_piece;

HKI_HOT hk_str hki_string_in(hki_piece piece)
{
    const hk_str string = {piece.size != 0 ? (const char *)piece.bytes : NULL, piece.size - 1};
    return string;
}

/* Whether it is safe to hand out: a string must end within the file, and a bool be one of its two values. */
HKI_HOT bool hki_is_decodable(hki_field field, hki_piece piece)
{
    if (hki_is_string(field))
        return piece.size != 0 ? piece.bytes[piece.size - 1] == 0 : field.type_class == HKI_CLASS_TEXT;
    return field.type != HKI_STORED_BOOL || piece.bytes[0] <= 1;
}

/* Unless it fits an hk_inline_str, a string is not copied, but points into the file. */
HKI_HOT void hki_decode(hki_field field, hki_piece piece, void *out)
{
    if (hki_is_string(field))
        hki_write_string(out, field.type_class, field.size, hki_string_in(piece));
    else if (hki_is_struct(field))
        HKI_MEMCPY(out, piece.bytes, field.size);
    else
        hki_copy_number(out, piece.bytes, field.size);
}

#endif
