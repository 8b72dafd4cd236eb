/* A stream whose text a test can read back. */
#ifndef TESTS_CAPTURE_H
#define TESTS_CAPTURE_H

#include "support/harness.h"

static inline FILE *capture(void)
{
    FILE *const stream = tmpfile();
    CHECK(stream != NULL);
    return stream;
}

/* Closes the stream. The text lasts until the next call, and is shown if a check then fails. */
static inline const char *captured(FILE *stream)
{
    static char text[1 << 20];
    rewind(stream);
    text[fread(text, 1, sizeof text - 1, stream)] = '\0';
    fclose(stream);
    harness_case = strlen(text) < 2000 ? text : "";
    return text;
}

#endif
