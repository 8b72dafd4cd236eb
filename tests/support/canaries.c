/* Tests that must fail, and one that must pass, to show that the sanitizers can fail a run. */
#include <limits.h>
#include <stdlib.h>

#include "support/harness.h"

static char *volatile block;
static volatile int number = INT_MAX;

TEST(canary, healthy)
{
    block = malloc(1);
    CHECK(block != NULL);
    free(block);
}

TEST(canary, leak)
{
    for (int i = 0; i < 10; i++)
        block = malloc(1);
}

TEST(canary, overflow)
{
    number = number + 1;
}

TEST(canary, bad_access)
{
    block = malloc(1);
    block[1] = 0;
    free(block);
}
