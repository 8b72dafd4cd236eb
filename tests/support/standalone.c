/* The harness without Criterion, in plain C. An argument selects the tests whose names start with it. */
#ifndef TEST_STANDALONE
#define TEST_STANDALONE
#endif
#include "support/harness.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TESTS = 2048
};

static struct {
    const char *name;
    void (*body)(void);
} tests[MAX_TESTS];
static size_t test_count;
static jmp_buf end_of_test;

const char *harness_case = "";

void harness_register(const char *name, void (*body)(void))
{
    if (test_count == MAX_TESTS) {
        fputs("There are more tests than MAX_TESTS.\n", stderr);
        exit(EXIT_FAILURE);
    }
    tests[test_count].name = name;
    tests[test_count++].body = body;
}

void harness_fail(const char *file, int line, const char *expression, const char *values)
{
    printf("%s:%d: %s %s %s\n", file, line, expression, values, harness_case);
    longjmp(end_of_test, 1);
}

static bool passes(void (*body)(void))
{
    harness_case = "";
    if (setjmp(end_of_test) != 0)
        return false;
    body();
    return true;
}

int main(int argc, char **argv)
{
    const char *const prefix = argc > 1 ? argv[1] : "";
    unsigned passed = 0;
    unsigned failed = 0;

    for (size_t i = 0; i < test_count; i++) {
        if (strncmp(tests[i].name, prefix, strlen(prefix)) != 0)
            continue;
        if (passes(tests[i].body)) {
            passed++;
        } else {
            printf("FAILED %s\n", tests[i].name);
            fflush(stdout);
            failed++;
        }
    }
    printf("%u passed, %u failed\n", passed, failed);
    return failed == 0 && passed != 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
