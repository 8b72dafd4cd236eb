/* An interner gives each distinct text a 4-byte number, so that texts compare as numbers. The number is the
 * text's offset in an arena, and is all that the table stores.
 *
 * Put hashkit.h beside this file, then:  cc interner.c && ./a.out */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The bytes move as they grow, so the table is given the arena and not the bytes. */
typedef struct {
    char *bytes;
    size_t used, capacity;
} arena;

#define HK_SET symbols, uint32_t
#define HK_CONTEXT arena *
#define HK_ID const char *
#define HK_ID_OF(offset, texts) ((texts)->bytes + (offset))
#include "hashkit.h"

static bool make_room(arena *texts, size_t size)
{
    if (size > UINT32_MAX / 2 - texts->used)
        return false;
    if (size <= texts->capacity - texts->used)
        return true;
    const size_t capacity = 2 * (texts->used + size);
    char *const bytes = realloc(texts->bytes, capacity);
    if (bytes == NULL)
        return false;
    texts->bytes = bytes;
    texts->capacity = capacity;
    return true;
}

/* False if there is no memory. */
static bool intern(symbols *table, const char *text, uint32_t *symbol)
{
    const symbols_entry *const known = symbols_find_id(table, text);
    if (known != NULL) {
        *symbol = known->key;
        return true;
    }
    arena *const texts = table->context;
    const size_t size = strlen(text) + 1;
    if (!make_room(texts, size))
        return false;
    *symbol = (uint32_t)texts->used;
    memcpy(texts->bytes + *symbol, text, size);
    if (symbols_insert(table, *symbol).status != HK_OK)
        return false;
    texts->used += size;
    return true;
}

int main(void)
{
    static const char *const rows[][2] = {{"apple", "red"}, {"cherry", "red"}, {"apple", "green"}};
    static arena arenas[2];
    symbols fruits = {.context = &arenas[0]};
    symbols colours = {.context = &arenas[1]};
    bool has_memory = true;

    for (size_t i = 0; i < sizeof rows / sizeof *rows && has_memory; i++) {
        uint32_t fruit = 0;
        uint32_t colour = 0;
        has_memory = intern(&fruits, rows[i][0], &fruit) && intern(&colours, rows[i][1], &colour);
        if (has_memory)
            printf("%s is %u, %s is %u\n", arenas[0].bytes + fruit, (unsigned)fruit, arenas[1].bytes + colour,
                   (unsigned)colour);
    }
    if (!has_memory)
        fputs("There is no memory for another text.\n", stderr);
    symbols_destroy(&fruits);
    symbols_destroy(&colours);
    free(arenas[0].bytes);
    free(arenas[1].bytes);
    return !has_memory;
}
