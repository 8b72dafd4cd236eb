/* The tables that two shared libraries have in common, and what each library exports. */
#ifndef TESTS_LIBRARIES_H
#define TESTS_LIBRARIES_H

#include "support/harness.h"

enum {
    KEYS = 3000
};

#define PER_KIND "threads/table.h"
#include "support/each_kind.h"
#undef PER_KIND

#endif
