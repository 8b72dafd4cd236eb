/* libFuzzer's way into the interpreter. The first byte chooses among the subjects that are linked in. */
#include "conformance/interpreter.h"
#include "support/harness.h"

const char *harness_case = "";

void harness_fail(const char *file, int line, const char *expression, const char *values)
{
    fprintf(stderr, "%s:%d: %s %s in %s\n", file, line, expression, values, harness_case);
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    if (length == 0)
        return 0;
    const subject *is = subjects;
    for (uint8_t skip = bytes[0]; skip != 0; skip--)
        is = is->next != NULL ? is->next : subjects;
    harness_case = is->name;
    interpret(is, bytes + 1, length - 1);
    return 0;
}
