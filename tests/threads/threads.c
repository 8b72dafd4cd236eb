/* Tables that are created in parallel in one shared library and read in parallel in another, under
 * ThreadSanitizer. */
#include <pthread.h>

#include "threads/libraries.h"

enum {
    THREADS = 4
};

/* Each thread returns its argument if all went well. */
static void run_in_parallel(void *(*body)(void *), void *argument)
{
    pthread_t threads[THREADS];
    void *results[THREADS];
    for (size_t i = 0; i < THREADS; i++)
        CHECK_EQ(pthread_create(&threads[i], NULL, body, argument), 0);
    for (size_t i = 0; i < THREADS; i++)
        CHECK_EQ(pthread_join(threads[i], &results[i]), 0);
    for (size_t i = 0; i < THREADS; i++)
        CHECK(results[i] == argument);
}

#define PER_KIND "threads/threads.h"
#include "support/each_kind.h"
