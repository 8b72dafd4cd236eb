/* Views and loads of any bytes at all, for the tests of damage and for the fuzzer. A sanitizer sees the rest
 * of what can go wrong. There is a table for each shape of record. */
#ifndef TESTS_FILES_HOSTILE_H
#define TESTS_FILES_HOSTILE_H

#include "files/saved.h"

typedef struct {
    hk_file_status open, check, load;
} verdicts;

enum {
    HOSTILE_INTEGERS = 4, /* any bytes are a record, and opening reads each to see that it fits */
    HOSTILE_SHAPES = 5
};

/* The sample that each shape reads. */
extern const char *const hostile_samples[HOSTILE_SHAPES];

verdicts try_bytes(size_t shape, saved file);

#endif
