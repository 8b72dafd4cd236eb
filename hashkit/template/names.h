/* The kinds, and the names by which a template refers to the table being generated. */
#ifndef HKI_NAMES_H
#define HKI_NAMES_H

#include "../core/platform.h"

#define HK_FLAT 1
#define HK_CHAINED 2
#define HK_LINKED 3
#define HK_COALESCED 4
#define HK_LINEAR 5
#define HK_QUADRATIC 6
#define HK_DOUBLE 7
#define HK_BINARY 8
#define HK_CUCKOO 9
#define HK_DIRECT 10
#define HK_PERFECT 11

/* NOLINTBEGIN(bugprone-macro-parentheses): `it` is a name being declared */
#define HK_FOREACH(name, it, table) \
    for (HKI_JOIN(name, _iter) it = HKI_JOIN(name, _begin)(table); HKI_JOIN(name, _next)(&it);)
#define HK_FOREACH_REVERSE(name, it, table) \
    for (HKI_JOIN(name, _iter) it = HKI_JOIN(name, _begin_reverse)(table); HKI_JOIN(name, _next)(&it);)
/* The library's own loop, which the debug mode leaves alone. */
#define HKI_EACH(it, table) for (HKI_ITER it = HKI_FN(start)(table); HKI_FN(advance)(&it);)
/* NOLINTEND(bugprone-macro-parentheses) */

#define HKI_FIRST_(first, ...) first
#define HKI_SECOND_(first, second, ...) second
#define HKI_THIRD_(first, second, third, ...) third
#define HKI_SIXTH_(first, second, third, fourth, fifth, sixth, ...) sixth
#define HKI_FIRST(...) HKI_EXPAND(HKI_FIRST_(__VA_ARGS__, ~))
#define HKI_SECOND(...) HKI_EXPAND(HKI_SECOND_(__VA_ARGS__, ~))
#define HKI_THIRD(...) HKI_EXPAND(HKI_THIRD_(__VA_ARGS__, ~))
#define HKI_COUNT(...) HKI_EXPAND(HKI_SIXTH_(__VA_ARGS__, 5, 4, 3, 2, 1, ~))

/* For a table named m, HKI_API(find) is the public m_find and HKI_FN(locate) the private
 * hki_locate_for_m, a form in which no table's name can produce another private name. */
#define HKI_NAME HKI_FIRST(HKI_SIGNATURE)
#define HKI_API(name) HKI_JOIN(HKI_NAME, _##name)
#define HKI_FN(name) HKI_JOIN(hki_##name##_for_, HKI_NAME)

/* Private aliases, so that a user's type may be called `table` or `key` like our parameters. */
#define HKI_TABLE HKI_FN(table_type)
#define HKI_KEY HKI_FN(key_type)
#define HKI_VALUE HKI_FN(value_type)
#define HKI_NODE HKI_FN(node_type)
#define HKI_QUERY HKI_FN(query_type)
#define HKI_MEMBER HKI_FN(member_type)
#define HKI_ENTRY HKI_API(entry)
#define HKI_RESULT HKI_API(result)
#define HKI_ITER HKI_API(iter)

#define HKI_KEY_CLASS ((hki_class)HKI_FN(key_class))
#define HKI_VALUE_CLASS ((hki_class)HKI_FN(value_class))
#define HKI_KEY_OBJECT(key) hki_object_at(HKI_KEY_CLASS, (const void *)&(key), sizeof(HKI_KEY))
#define HKI_VALUE_OBJECT(value) hki_object_at(HKI_VALUE_CLASS, (const void *)&(value), sizeof(HKI_VALUE))

/* The `length` of a query that is not a slice. No entry matches a phantom, which measures a miss. */
#define HKI_WHOLE_KEY SIZE_MAX
#define HKI_PHANTOM_KEY (SIZE_MAX - 1)

HKI_EXTERN void hki_find_slice_needs_hk_str_keys_or_c_strings_with_a_built_in_hash(void) HKI_REFUSED(
    "hashkit: find_slice needs hk_str keys, or C strings with the default hash or a string family");
HKI_EXTERN void hki_equals_needs_HK_VALUE_EQUAL(void)
    HKI_REFUSED("hashkit: define HK_VALUE_EQUAL to compare maps with this value type");

#endif
