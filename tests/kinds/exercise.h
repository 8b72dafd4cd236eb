/* Helpers for replaying an exercise on a set of ints named `name`. */
#ifndef TESTS_EXERCISE_H
#define TESTS_EXERCISE_H

#include "support/harness.h"

#define MODULO(k, m) ((k) % (m))

/* NOLINTBEGIN(bugprone-macro-parentheses): `name` is a type */
#define DEFINE_EXERCISE(name)                                                                         \
    static inline name name##_filled(hk_options options, const int *keys, size_t count)               \
    {                                                                                                 \
        name table;                                                                                   \
        CHECK_EQ(name##_init(&table, &options), HK_OK);                                               \
        for (size_t i = 0; i < count; i++)                                                            \
            CHECK_EQ(name##_insert(&table, keys[i]).status, HK_OK);                                   \
        return table;                                                                                 \
    }                                                                                                 \
                                                                                                      \
    /* Whether the slots read like "20 . 13", with a chain's keys joined by commas. */                \
    static inline bool name##_reads(const name *table, const char *expected)                          \
    {                                                                                                 \
        char text[400];                                                                               \
        int end = 0;                                                                                  \
        for (size_t slot = 0; slot < name##_slot_count(table); slot++) {                              \
            const int start = end;                                                                    \
            HK_FOREACH(name, it, table) {                                                             \
                if (name##_slot_of(table, it.entry->key) == slot)                                     \
                    end += snprintf(text + end, 16, "%c%d", end == start ? ' ' : ',', it.entry->key); \
            }                                                                                         \
            end += snprintf(text + end, 16, "%s", end == start ? " ." : "");                          \
        }                                                                                             \
        return end != 0 && name##_check(table) && strcmp(text + 1, expected) == 0;                    \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#define FIXED(m) ((hk_options){.slots = (m), .fixed = true})
#define GROWING(m) ((hk_options){.slots = (m)})
#define KEYS(...) (const int[]){__VA_ARGS__}, sizeof((int[]){__VA_ARGS__}) / sizeof(int)

#endif
