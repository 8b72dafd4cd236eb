/* Uses that have made other tables quadratic. The cost is the number of steps in the trace, with a rebuild
 * counted as a step for each entry. */
#include "support/harness.h"

#define HK_SET names, const char *
#define HK_OWN_KEYS
#define HK_INSPECT
#include "hashkit.h"

enum {
    KEYS = 40000
};

static size_t cost, entries;

static void count_step(const hk_event *event, void *context)
{
    (void)context;
    if (event->type == HK_EVENT_SWEEP || event->type == HK_EVENT_REHASH)
        cost += entries;
    else if (event->type > HK_EVENT_ERASE && event->type != HK_EVENT_END)
        cost++;
}

static void shuffle(uint64_t *keys, size_t count)
{
    hk_random source = hk_random_start(1);
    for (size_t i = count; i > 1; i--) {
        const size_t other = (size_t)hk_random_below(&source, i);
        const uint64_t held = keys[other];
        keys[other] = keys[i - 1];
        keys[i - 1] = held;
    }
}

#define PER_KIND "scale/cliffs.h"
#include "support/each_kind.h"

/* The hash of a string is the same in every kind. */
TEST(cliffs, strings_with_a_long_common_prefix)
{
    for (uint64_t seed = 1; seed <= 10; seed++) {
        size_t costs[2];
        for (size_t has_prefix = 0; has_prefix < 2; has_prefix++) {
            names table;
            hk_random source = hk_random_start(seed);
            CHECK_EQ(names_init(&table, &(hk_options){.seed = seed}), HK_OK);
            names_trace(&table, count_step, NULL);
            for (cost = 0, entries = 0; entries < KEYS; entries++) {
                char name[320];
                snprintf(name, sizeof name, "%0*llu", has_prefix ? 30 * (int)seed : 1,
                         (unsigned long long)(has_prefix ? entries : hk_random_next(&source)));
                CHECK(names_insert(&table, name).inserted);
            }
            costs[has_prefix] = cost;
            names_destroy(&table);
        }
        CHECK(2 * costs[1] <= 3 * costs[0]);
    }
}
