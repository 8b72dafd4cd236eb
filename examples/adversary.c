/* Whoever knows m can ruin k mod m, by sending its multiples. A function drawn afterwards from Carter and
 * Wegman's family does not mind.
 *
 * Put hashkit.h beside this file, then:  cc adversary.c && ./a.out */
#include <stdio.h>

#define HK_SET by_division, uint64_t
#define HK_KIND HK_CHAINED
#define HK_SLOT(k, m) ((k) % (m))
#define HK_INSPECT
#include "hashkit.h"

#define HK_SET by_family, uint64_t
#define HK_KIND HK_CHAINED
#define HK_FAMILY hk_carter_wegman
#define HK_INSPECT
#include "hashkit.h"

enum {
    SLOTS = 1009,
    KEYS = 1000
};

/* A miss compares every key of its chain, so the misses' histogram is that of the chains' lengths. */
static void report(const char *name, hk_stats stats)
{
    printf("%s: longest chain %zu, %.2f comparisons for a hit (theory: %.2f)\n", name, stats.hit.longest,
           stats.hit.mean, stats.hit.expected);
    for (size_t length = 0; length < HK_HISTOGRAM_SIZE; length++) {
        const size_t chains = stats.miss.histogram[length] * stats.slots / stats.miss.searches;
        if (chains != 0)
            printf("  chains of length %zu%s: %zu\n", length,
                   length == HK_HISTOGRAM_SIZE - 1 ? " or more" : "", chains);
    }
}

int main(void)
{
    /* The seed makes this run repeatable. Leave it out against a real adversary. */
    const hk_options options = {.slots = SLOTS, .fixed = true, .seed = 1};
    by_division division;
    by_family family = {0};
    hk_status status = by_division_init(&division, &options);
    if (status == HK_OK)
        status = by_family_init(&family, &options);

    for (uint64_t i = 0; i < KEYS && status == HK_OK; i++) {
        status = by_division_insert(&division, i * SLOTS).status;
        if (status == HK_OK)
            status = by_family_insert(&family, i * SLOTS).status;
    }
    if (status == HK_OK) {
        report("k mod m", by_division_stats(&division));
        report("Carter-Wegman", by_family_stats(&family));
    } else {
        fprintf(stderr, "%s\n", hk_status_text(status));
    }
    by_division_destroy(&division);
    by_family_destroy(&family);
    return status != HK_OK;
}
