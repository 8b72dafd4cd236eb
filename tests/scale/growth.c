/* Ten million keys in every kind, and ten thousand with one hash. Work is counted in calls, never timed. */
#include "support/harness.h"
#include "support/ledger.h"

static size_t calls;
static uint64_t hash_mask;

#define PER_KIND "scale/growth.h"
#include "support/each_kind.h"
