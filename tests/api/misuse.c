/* Arguments that point into their own table, and what HK_DEBUG reports. HK_SEED is tested here too. */
#include "support/harness.h"

static const char *last_report;
#define HK_DEBUG
#define HK_DEBUG_REPORT(message) (last_report = (message))
#define HK_SEED 42

static inline bool was_reported(const char *words)
{
    const bool found = last_report != NULL && strstr(last_report, words) != NULL;
    last_report = NULL;
    return found;
}

typedef struct {
    char text[12];
} label;

/* What the next copy or free hook does, once; and the frees so far. */
static void (*on_hook)(void *table);
static void *hooked_table;
static size_t frees;

static bool run_hook(void)
{
    void (*const action)(void *) = on_hook;
    on_hook = NULL;
    if (action != NULL)
        action(hooked_table);
    return true;
}

#define PER_KIND "api/misuse.h"
#include "support/each_kind.h"
