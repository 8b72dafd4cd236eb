/* The harness on Criterion. */
#include "support/harness.h"

#include <stdlib.h>

/* Weak, so that the same file serves builds with and without LeakSanitizer, under either compiler. */
int __lsan_do_recoverable_leak_check(void) __attribute__((weak));

const char *harness_case = "";

void harness_fail(const char *file, int line, const char *expression, const char *values)
{
    cr_assert_fail("%s:%d: %s %s %s", file, line, expression, values, harness_case);
    abort();
}

void harness_run(void (*body)(void))
{
    body();
    if (__lsan_do_recoverable_leak_check != NULL)
        cr_assert_eq(__lsan_do_recoverable_leak_check(), 0, "the test leaked memory");
}
