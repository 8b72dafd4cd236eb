/* Traces, dumps, pictures and statistics, for every kind. */
#include "inspect/capture.h"
#include "support/ledger.h"

static inline bool is_near(double measured, double expected, double tolerance)
{
    return measured >= expected * (1 - tolerance) && measured <= expected * (1 + tolerance);
}

static size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

#define PER_KIND "inspect/every_kind.h"
#include "support/each_kind.h"

#define HK_SET poor, int
#define HK_KIND HK_LINEAR
#define HK_HASH(key, seed) ((uint64_t)(key) / 30)
#define HK_INSPECT
#include "hashkit.h"

TEST(stats, a_poor_hash_stands_out)
{
    FILE *const out = capture();
    poor table = {0};
    for (int key = 0; key < 600; key++)
        poor_insert(&table, key);
    const hk_stats stats = poor_stats(&table);
    CHECK(stats.hit.mean > 5 * stats.hit.expected && stats.hit.longest >= 30);
    hk_stats_print(&stats, out);
    const char *const text = captured(out);
    CHECK(strstr(text, "600 entries in 1024 slots, load 0.586, 0 deleted, 5120 bytes\n") == text);
    CHECK(strstr(text, "theory       1.71     3.42\n") != NULL && strstr(text, " 16+ ") != NULL);
    poor_destroy(&table);
}

/* The formulas at a load of 3/4, worked out by hand. */
TEST(stats, theory_is_the_textbooks)
{
    const hk_options options = {.slots = 64, .fixed = true};
    chained_numbers chains = chained_holding(48, options);
    double_numbers uniform = double_holding(48, options);
    linear_numbers runs = linear_holding(48, options);
    const hk_stats stats[] = {chained_numbers_stats(&chains), double_numbers_stats(&uniform),
                              linear_numbers_stats(&runs)};
    const double expected[][2] = {{1.375, 0.75}, {1.848392, 4}, {2.5, 8.5}};
    for (size_t i = 0; i < 3; i++)
        CHECK(is_near(stats[i].hit.expected, expected[i][0], 1e-6) &&
              is_near(stats[i].miss.expected, expected[i][1], 1e-6));
    chained_numbers_destroy(&chains);
    double_numbers_destroy(&uniform);
    linear_numbers_destroy(&runs);
}
