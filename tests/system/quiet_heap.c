/* A malloc that makes no system call, and never frees. */
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

static max_align_t arena[(64 << 20) / sizeof(max_align_t)];
static size_t used;

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */
void *realloc(void *old, size_t size)
{
    max_align_t *const block = arena + used;
    used += size / sizeof *block + 1;
    if (used > sizeof arena / sizeof *arena)
        abort();
    return old != NULL ? memmove(block, old, size) : block;
}

void *malloc(size_t size)
{
    return realloc(NULL, size);
}

void *calloc(size_t count, size_t size)
{
    return realloc(NULL, count * size);
}

void free(void *block)
{
    (void)block;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
