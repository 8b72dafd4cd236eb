/* The harness on Criterion. */
#include "support/harness.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

void harness_fail(const char *file, int line, const char *expression, const char *values)
{
    cr_assert_fail("%s:%d: %s %s", file, line, expression, values);
    abort();
}

void harness_check_equal(const char *file, int line, const char *expression, uint64_t actual,
                         uint64_t expected)
{
    if (actual == expected)
        return;
    char values[80];
    snprintf(values, sizeof values, "(%" PRIu64 " against %" PRIu64 ")", actual, expected);
    harness_fail(file, line, expression, values);
}

void harness_run(void (*body)(void))
{
    body();
#ifdef __SANITIZE_ADDRESS__
    cr_assert_eq(__lsan_do_recoverable_leak_check(), 0, "the test leaked memory");
#endif
}
