/* The hash and equality of the types that need no HK_HASH and HK_EQUAL. */
#ifndef HKI_INFERRED_H
#define HKI_INFERRED_H

#include "../core/type_class.h"
#include "integer.h"
#include "short_string.h"

/* NULL must not hash as the empty string does: a perfect table could never tell the two apart. Nor may it
 * give back the seed, or a NULL field would leave no trace of its place. */
HKI_HOT uint64_t hki_hash_text(const char *key, uint64_t seed, hki_mixing mixing)
{
    return HKI_LIKELY(key != NULL) ? hki_hash_str(hk_str_from(key), seed, mixing)
                                   : hki_scramble(seed + HKI_GOLDEN);
}

/* For the classes that are longer than a word. */
HKI_HOT uint64_t hki_hash_contents(hki_object object, uint64_t seed, hki_mixing mixing)
{
    if (object.type_class == HKI_CLASS_TEXT)
        return hki_hash_text(hki_object_text(object), seed, mixing);
    if (object.type_class == HKI_CLASS_STR)
        return hki_hash_str(hki_object_str(object), seed, mixing);
    if (object.type_class == HKI_CLASS_INLINE_STR)
        return hki_hash_inline(hki_object_inline_words(object), seed, mixing);
    return hk_hash_bytes(object.address, object.size, seed);
}

HKI_HOT bool hki_same_contents(hki_object a, hki_object b)
{
    if (a.type_class == HKI_CLASS_TEXT)
        return hki_text_equal(hki_object_text(a), hki_object_text(b));
    if (a.type_class == HKI_CLASS_STR)
        return hki_str_equal(hki_object_str(a), hki_object_str(b));
    if (a.type_class == HKI_CLASS_INLINE_STR)
        return hki_inline_equal(hki_object_inline_words(a), hki_object_inline_words(b));
    return hki_same_bytes(a, b);
}

/* Macros, so that the parser drops the other branch: a table of numbers then compiles none of XXH3. */
#define HKI_IS_LONG(type_class) (HKI_IS_STRING(type_class) || (type_class) == HKI_CLASS_WIDE)
#define HKI_OBJECT_HASH(type_class, object, seed)                            \
    (HKI_IS_LONG(type_class) ? hki_hash_contents(object, seed, HKI_ALL_BITS) \
                             : hki_spread(hki_object_word(object), seed))
#define HKI_OBJECTS_EQUAL(type_class, a, b) \
    (HKI_IS_LONG(type_class) ? hki_same_contents(a, b) : hki_object_word(a) == hki_object_word(b))

#endif
