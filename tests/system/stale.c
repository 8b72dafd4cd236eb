/* Reads what the argument names after its erase and another insert, or with "none" only what it may. */
#define HK_SET words, const char *
#define HK_OWN_KEYS
#include "hashkit.h"

#define HK_MAP chains, int, int
#define HK_KIND HK_CHAINED
#include "hashkit.h"

#define HK_MAP links, int, int
#define HK_KIND HK_LINKED
#include "hashkit.h"

static volatile int seen;

/* NOLINTBEGIN(clang-analyzer-unix.Malloc, clang-analyzer-core.NullDereference): that is the point */
static void use_keys(const char *fault)
{
    words table = {0};
    words_entry taken = {""};
    (void)words_insert(&table, "first");
    const char *const key = words_insert(&table, "second").entry->key;
    (void)words_take(&table, "first", &taken);
    (void)words_erase(&table, "second");
    (void)words_insert(&table, "third");
    seen = (unsigned char)*(strcmp(fault, "key") == 0 ? key : taken.key);
    words_free_entry(&table, &taken);
    if (strcmp(fault, "taken") == 0)
        seen = (unsigned char)*taken.key;
    words_destroy(&table);
}

static void use_nodes(const char *fault)
{
    chains chained = {0};
    links linked = {0};
    const int *const erased = &chains_insert(&chained, 0, 0).entry->value;
    const int *const cleared = &links_insert(&linked, 0, 0).entry->key;
    (void)chains_erase(&chained, 0);
    (void)chains_insert(&chained, 1, 1);
    links_clear(&linked);
    if (strcmp(fault, "node") == 0 || strcmp(fault, "cleared") == 0)
        seen = *(*fault == 'n' ? erased : cleared);

    hk_random source = hk_random_start(1);
    for (int key = 2; key < 2000; key++) {
        (void)chains_insert(&chained, key, key);
        (void)chains_erase(&chained, key % 2 == 0 ? key / 2 : 0);
        seen = chained.base.size != 0 ? chains_random(&chained, &source)->value : 0;
        if (key % 100 == 0)
            (void)chains_shrink(&chained);
    }
    chains_destroy(&chained);
    links_destroy(&linked);
}
/* NOLINTEND(clang-analyzer-unix.Malloc, clang-analyzer-core.NullDereference) */

int main(int argc, char **argv)
{
    use_keys(argv[argc - 1]);
    use_nodes(argv[argc - 1]);
    return 0;
}
