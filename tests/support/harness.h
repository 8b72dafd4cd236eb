/* The three macros that tests are written with: TEST, CHECK and CHECK_EQ.
 *
 * They run on Criterion. Where it is not to be had (other processors under qemu, tcc, the fuzzer),
 * TEST_STANDALONE selects the small runner of standalone.c. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "support/tokens.h"

/* A test that loops over cases names the current one here, for the report of a failure. */
extern const char *harness_case;

/* Ends the test as failed. */
_Noreturn void harness_fail(const char *file, int line, const char *expression, const char *values);

static inline void harness_check_equal(const char *file, int line, const char *expression, uint64_t actual,
                                       uint64_t expected)
{
    if (actual == expected)
        return;
    char values[64];
    snprintf(values, sizeof values, "(%llu against %llu)", (unsigned long long)actual,
             (unsigned long long)expected);
    harness_fail(file, line, expression, values);
}

#define CHECK(condition) ((condition) ? (void)0 : harness_fail(__FILE__, __LINE__, #condition, ""))
#define CHECK_EQ(actual, expected)                                                        \
    harness_check_equal(__FILE__, __LINE__, #actual " == " #expected, (uint64_t)(actual), \
                        (uint64_t)(expected))

/* In this spelling, because glibc defines the usual one away for tcc. */
#define AT_STARTUP __attribute((constructor))

/* The extra step expands a suite name that is itself a macro. */
#define TEST(suite, name) HARNESS_TEST(suite, name)

#ifdef TEST_STANDALONE

/* The standalone runner may be under an emulator, so it takes the lighter of two workloads. */
#define SCALED(full, light) (light)

void harness_register(const char *name, void (*body)(void));

#define HARNESS_TEST(suite, name)                                  \
    static void suite##_##name##_body(void);                       \
    AT_STARTUP static void suite##_##name##_enrol(void)            \
    {                                                              \
        harness_register(#suite "/" #name, suite##_##name##_body); \
    }                                                              \
    static void suite##_##name##_body(void)

#else

#include <criterion/criterion.h>

#define SCALED(full, light) (full)

/* Runs the body, then fails the test if it leaked: Criterion ignores LeakSanitizer's verdict at exit. */
void harness_run(void (*body)(void));

#define HARNESS_TEST(suite, name)            \
    static void suite##_##name##_body(void); \
    Test(suite, name)                        \
    {                                        \
        harness_run(suite##_##name##_body);  \
    }                                        \
    static void suite##_##name##_body(void)

#endif

#endif
