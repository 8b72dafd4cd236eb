/* A struct as the key: follows a walk on a grid, and reports each square that it enters again.
 *
 * Put hashkit.h beside this file, then:  cc struct_keys.c && ./a.out */
#include <stdio.h>

#include "hashkit.h"

typedef struct {
    int x, y;
} square;

/* Field by field: the bytes of a struct may include padding, which differs between equal keys. */
static uint64_t hash_square(square key, uint64_t seed)
{
    return HK_HASH_FIELDS(seed, key.x, key.y);
}

static bool same_square(square a, square b)
{
    return a.x == b.x && a.y == b.y;
}

#define HK_MAP visits, square, int
#define HK_HASH hash_square
#define HK_EQUAL same_square
#include "hashkit.h"

int main(void)
{
    const char *const walk = "NNEESWWSEN";
    visits first_step = {0};
    square here = {0, 0};
    hk_status status = visits_insert(&first_step, here, 0).status;

    for (int step = 1; walk[step - 1] != '\0' && status == HK_OK; step++) {
        const char heading = walk[step - 1];
        here.x += (heading == 'E') - (heading == 'W');
        here.y += (heading == 'N') - (heading == 'S');
        const visits_result result = visits_insert(&first_step, here, step);
        status = result.status;
        if (status == HK_OK && !result.inserted)
            printf("step %d: back at (%d, %d), first seen at step %d\n", step, here.x, here.y,
                   result.entry->value);
    }
    if (status == HK_OK)
        printf("%zu different squares\n", visits_size(&first_step));
    else
        fprintf(stderr, "%s\n", hk_status_text(status));
    visits_destroy(&first_step);
    return status != HK_OK;
}
