/* Lets one hash function take keys of several types. Each macro evaluates its key once. */
#ifndef HKI_ARGUMENT_H
#define HKI_ARGUMENT_H

#include "modular.h"
#include "type_class.h"

/* An integer of either sign, as it is on paper: -3 mod 11 is 8. */
typedef struct {
    uint64_t magnitude;
    bool is_negative;
} hki_number;

HKI_HOT hki_number hki_unsigned_number(uint64_t key)
{
    const hki_number number = {key, false};
    return number;
}

HKI_HOT hki_number hki_signed_number(int64_t key)
{
    const hki_number number = {key < 0 ? 0 - (uint64_t)key : (uint64_t)key, key < 0};
    return number;
}

HKI_HOT hki_number hki_object_number(hki_object integer)
{
    const uint64_t bits = hki_object_bits(integer);
    const bool is_negative = hki_object_is_negative(integer);
    const hki_number number = {is_negative ? (0 - bits) & UINT64_MAX >> ((64 - 8 * integer.size) & 63) : bits,
                               is_negative};
    return number;
}

/* The modulus is not 0. */
HKI_HOT uint64_t hki_number_mod(hki_number number, uint64_t modulus)
{
    const uint64_t remainder = number.magnitude % modulus;
    return number.is_negative && remainder != 0 ? modulus - remainder : remainder;
}

/* The bytes of a string, or the eight of an integer, lowest first. */
typedef struct {
    hk_str text;
    uint8_t digits[8];
    bool is_integer;
} hki_message;

HKI_HOT hki_message hki_str_message(hk_str key)
{
    const hki_message message = {key, {0}, false};
    return message;
}

HKI_HOT hki_message hki_unsigned_message(uint64_t key)
{
    const hki_message message = {{NULL, sizeof key},
                                 {(uint8_t)key, (uint8_t)(key >> 8), (uint8_t)(key >> 16),
                                  (uint8_t)(key >> 24), (uint8_t)(key >> 32), (uint8_t)(key >> 40),
                                  (uint8_t)(key >> 48), (uint8_t)(key >> 56)},
                                 true};
    return message;
}

HKI_HOT hki_message hki_signed_message(int64_t key)
{
    return hki_unsigned_message((uint64_t)key);
}

/* NULL is a key of its own, so it gets bytes that no C string has. */
HKI_HOT hki_message hki_text_message(const char *key)
{
    return key != NULL ? hki_str_message(hk_str_from(key)) : hki_unsigned_message(0);
}

HKI_HOT const uint8_t *hki_message_bytes(const hki_message *message)
{
    return message->is_integer ? message->digits : (const uint8_t *)message->text.data;
}

#ifdef __cplusplus
extern "C++" {
template <typename T> HKI_HOT hki_number hki_to_number(T key)
{
    return key < static_cast<T>(0) ? hki_signed_number(static_cast<int64_t>(key))
                                   : hki_unsigned_number(static_cast<uint64_t>(key));
}

/* An enum or a narrow integer is promoted to one of these. */
#define HKI_MESSAGE_OVERLOAD(type, function)     \
    HKI_HOT hki_message hki_to_message(type key) \
    {                                            \
        return function(key);                    \
    }
HKI_MESSAGE_OVERLOAD(int, hki_signed_message)
HKI_MESSAGE_OVERLOAD(long, hki_signed_message)
HKI_MESSAGE_OVERLOAD(long long, hki_signed_message)
HKI_MESSAGE_OVERLOAD(unsigned, hki_unsigned_message)
HKI_MESSAGE_OVERLOAD(unsigned long, hki_unsigned_message)
HKI_MESSAGE_OVERLOAD(unsigned long long, hki_unsigned_message)
HKI_MESSAGE_OVERLOAD(const char *, hki_text_message)
HKI_MESSAGE_OVERLOAD(hk_str, hki_str_message)
}
#define HKI_NUMBER(key) hki_to_number(key)
#define HKI_MESSAGE(key) hki_to_message(key)
#else
/* clang-format off */
#define HKI_INTEGER_CASES(if_signed, if_unsigned) \
    unsigned long: if_unsigned, unsigned long long: if_unsigned, default: if_signed /* NOLINT */
#define HKI_NUMBER(key) \
    (HKI_EXTENSION _Generic((key), HKI_INTEGER_CASES(hki_signed_number, hki_unsigned_number))(key))
#define HKI_MESSAGE(key)                                                                                      \
    (HKI_EXTENSION _Generic((key), char *: hki_text_message, const char *: hki_text_message,                 \
                            hk_str: hki_str_message,                                                          \
                            HKI_INTEGER_CASES(hki_signed_message, hki_unsigned_message))(key))
/* clang-format on */
#endif

#endif
