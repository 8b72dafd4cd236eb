/* Two threads free taken keys that share their slabs, under compilers that have no atomics of their own. */
#include <pthread.h>

#include "support/harness.h"

#define HK_SET jobs, const char *
#define HK_OWN_KEYS
#include "hashkit.h"

enum {
    JOBS = 600
};

static jobs table;
static jobs_entry taken[JOBS];
static size_t blocks;
static volatile bool is_ready[2];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void *count_blocks(void *context, void *block, size_t old_size, size_t new_size, size_t align)
{
    (void)context;
    pthread_mutex_lock(&lock);
    blocks += (size_t)(new_size != 0) - (block != NULL);
    pthread_mutex_unlock(&lock);
    return hki_resize(NULL, block, old_size, new_size, align);
}

static void *free_every_other(void *first)
{
    const size_t start = (size_t)((jobs_entry *)first - taken);
    for (is_ready[start] = true; !is_ready[1 - start];)
        sched_yield();
    for (size_t i = start; i < JOBS; i += 2)
        jobs_free_entry(&table, &taken[i]);
    return NULL;
}

TEST(freeing, no_reference_is_lost)
{
    const hk_allocator allocator = {count_blocks, NULL};
    CHECK_EQ(jobs_init(&table, &(hk_options){.allocator = &allocator}), HK_OK);
    for (int round = 0; round < 500; round++) {
        for (size_t i = 0; i < JOBS; i++) {
            char name[16];
            snprintf(name, sizeof name, "%zu", i);
            CHECK(jobs_insert(&table, name).inserted && jobs_take(&table, name, &taken[i]));
        }
        jobs_destroy(&table);
        pthread_t thread;
        is_ready[0] = is_ready[1] = false;
        CHECK_EQ(pthread_create(&thread, NULL, free_every_other, taken + 1), 0);
        free_every_other(taken);
        CHECK(pthread_join(thread, NULL) == 0 && blocks == 0);
    }
}
