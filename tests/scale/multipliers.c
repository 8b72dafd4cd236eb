/* The flat table must notice a bad multiplier and draw another, for less work than good ones save. */
#include "support/harness.h"

#define HK_SET keys, uint64_t
#define HK_INSPECT
#include "hashkit.h"

enum {
    SEEDS = 200,
    PATTERNS = 12
};

static uint64_t bits_of(double real)
{
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    return bits;
}

static uint64_t digits_of(uint64_t number)
{
    uint64_t text = 0;
    for (int place = 0; place < 8; place++, number /= 10)
        text = text << 8 | ('0' + number % 10);
    return text;
}

/* The one after the last pattern is random. */
static uint64_t key_of(size_t pattern, uint64_t i)
{
    const uint64_t key[PATTERNS] = {i,
                                    i * 1000,
                                    UINT64_C(0x7F3A12C00000) + i * 48,
                                    i << 16,
                                    i << 32,
                                    i << 47,
                                    i * UINT64_C(0x100000001),
                                    i / 100 << 32 | i % 100,
                                    i / 4096 << 40 | i / 16 % 256 << 20 | i % 16,
                                    bits_of((double)i),
                                    bits_of((double)i / 10),
                                    pattern == PATTERNS - 1 ? digits_of(i) : 0};
    return pattern < PATTERNS ? key[pattern] : hki_scramble(i + 1);
}

typedef struct {
    const keys *table;
    double work; /* windows searched, other keys compared, and entries moved by rebuilds */
    double worst_hit, worst_miss, mean_hit, mean_miss;
} survey;

static void count_work(const hk_event *event, void *context)
{
    survey *const costs = context;
    if (event->type == HK_EVENT_SWEEP || event->type == HK_EVENT_REHASH)
        costs->work += (double)keys_size(costs->table);
    else if (event->type == HK_EVENT_BUCKET || event->type == HK_EVENT_TAKEN)
        costs->work++;
}

/* Fills a table under each seed, and finds each key once. `room` is what to reserve first. */
static survey survey_of(size_t pattern, size_t size, size_t room)
{
    keys table;
    survey costs = {.table = &table};
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        /* With a max_load, a reserve leaves nothing to spare. */
        const hk_options options = {.seed = seed, .max_load = room != 0 ? 0.875 : 0};
        CHECK(keys_init(&table, &options) == HK_OK && keys_reserve(&table, room) == HK_OK);
        keys_trace(&table, count_work, &costs);
        for (size_t i = 0; i < size; i++)
            CHECK(keys_insert(&table, key_of(pattern, i)).inserted);
        for (size_t i = 0; i < size; i++)
            CHECK(keys_contains(&table, key_of(pattern, i)));
        const hk_stats stats = keys_stats(&table);
        costs.worst_hit = stats.hit.mean > costs.worst_hit ? stats.hit.mean : costs.worst_hit;
        costs.worst_miss = stats.miss.mean > costs.worst_miss ? stats.miss.mean : costs.worst_miss;
        costs.mean_hit += stats.hit.mean / SEEDS;
        costs.mean_miss += stats.miss.mean / SEEDS;
        keys_destroy(&table);
    }
    return costs;
}

/* The patterns' mean work, as a share of that on random keys. */
static double work_at(size_t size, size_t room)
{
    const survey random = survey_of(PATTERNS, size, room);
    double share = 0;
    for (size_t pattern = 0; pattern < PATTERNS; pattern++) {
        const survey costs = survey_of(pattern, size, room);
        CHECK(costs.worst_hit <= 1.5 * random.mean_hit && costs.worst_miss <= 1.5 * random.mean_miss);
        CHECK(costs.work <= 1.05 * random.work);
        share += costs.work / random.work / PATTERNS;
    }
    return share;
}

/* From just after a growth to just before one. */
TEST(multipliers, in_a_growing_table)
{
    const size_t sizes[] = {50, 200, 840, 1700, 5000, 13440};
    double share = 0;
    const size_t count = COUNT_OF(sizes);
    for (size_t i = 0; i < count; i++)
        share += work_at(sizes[i], 0);
    CHECK(share <= (double)count);
}

TEST(multipliers, in_a_reserved_table_full_or_nearly_empty)
{
    CHECK(work_at(3000, 3000) <= 1);
    CHECK(work_at(3000, 4375) <= 1.03); /* the load of a small table's reserve */
    CHECK(work_at(1000, 20000) <= 1.01);
}

/* A seed that suits a large table may not suit the smaller one, or the other way round. */
TEST(multipliers, after_a_shrink_or_a_reserve)
{
    for (uint64_t seed = 1; seed <= (uint64_t)SEEDS * PATTERNS; seed++) {
        keys table;
        CHECK_EQ(keys_init(&table, &(hk_options){.seed = seed}), HK_OK);
        for (size_t i = 0; i < 1000; i++)
            CHECK(keys_insert(&table, key_of(seed % PATTERNS, i)).inserted);
        CHECK(keys_shrink(&table) == HK_OK && keys_stats(&table).hit.mean <= 1.25);
        CHECK(keys_reserve(&table, 1300) == HK_OK && keys_stats(&table).hit.mean <= 1.25);
        keys_destroy(&table);
    }
}
