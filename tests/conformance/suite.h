/* CONFORMANCE defines a test that runs once for each subject with the given traits, which it calls `is`. */
#ifndef TESTS_SUITE_H
#define TESTS_SUITE_H

#include "conformance/fixture.h"

#define DEFAULTS ((hk_options){0})

/* Each run starts with a fresh ledger and a good hash, and must leave nothing allocated. */
void for_each_subject(unsigned traits, void (*body)(const subject *is));

#define CONFORMANCE(suite, name, traits)                \
    static void suite##_##name##_on(const subject *is); \
    TEST(suite, name)                                   \
    {                                                   \
        for_each_subject(traits, suite##_##name##_on);  \
    }                                                   \
    static void suite##_##name##_on(const subject *is)

#endif
