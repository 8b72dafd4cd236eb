/* Every function of every kind, so that those which no test calls count as missed. */
#include "support/harness.h"

#define HK_SET inspected, int
#define HK_INSPECT
#include "hashkit.h"

#define PER_KIND "support/numbers.h"
#include "support/each_kind.h"
