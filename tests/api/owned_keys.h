/* The tests of owned_keys.c for one kind. */
#if KIND_GROWS

#define HK_SET OF_KIND(names), const char *
#define HK_KIND KIND
#define HK_OWN_KEYS
#include "hashkit.h"

TEST(owned_keys, OF_KIND(never_move_and_outlive_the_table_once_taken))
{
    const size_t lengths[] = {1, 3, 16, 17, 254, 255, 300};
    const char *stored[COUNT_OF(lengths)];
    OF_KIND(names_entry) taken[COUNT_OF(lengths)];
    OF_KIND(names) table;
    ledger_reset();
    CHECK_EQ(OF_KIND(names_init)(&table, &counted), HK_OK);
    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        stored[i] = OF_KIND(names_insert)(&table, name(7, lengths[i])).entry->key;
    for (size_t i = 0; i < 500; i++)
        CHECK(OF_KIND(names_insert)(&table, name(i, 9)).inserted);
    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        CHECK(OF_KIND(names_take)(&table, name(7, lengths[i]), &taken[i]) && taken[i].key == stored[i]);

    OF_KIND(names_clear)(&table);
    for (size_t i = 0; i < 500; i++)
        CHECK(OF_KIND(names_insert)(&table, name(i, 5)).inserted);
    OF_KIND(names_destroy)(&table);
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        CHECK(strcmp(taken[i].key, name(7, lengths[i])) == 0);
        OF_KIND(names_free_entry)(&table, &taken[i]);
    }
    ledger_check_settled();
}

/* Each insert is repeated, since finding a key there has a path of its own. NULL has no length to read. */
TEST(owned_keys, OF_KIND(are_found_again_by_an_insert))
{
    static uint64_t buffer[2048];
    OF_KIND(names) tables[3];
    ledger_reset();
    CHECK_EQ(OF_KIND(names_init)(&tables[2], &counted), HK_OK);
    CHECK_EQ(OF_KIND(names_init)(&tables[0], NULL), HK_OK);
    CHECK_EQ(OF_KIND(names_init_buffer)(&tables[1], buffer, sizeof buffer, 100, NULL), HK_OK);
    for (OF_KIND(names) *table = tables; table != tables + COUNT_OF(tables); table++) {
        for (size_t length = 0; length <= 41; length++) {
            const char *const key = length == 0 ? NULL : name(0, 41) + (42 - length);
            const OF_KIND(names_result) first = OF_KIND(names_insert)(table, key);
            const OF_KIND(names_result) second = OF_KIND(names_insert)(table, key);
            CHECK(first.inserted && !second.inserted && second.status == HK_OK &&
                  second.entry == first.entry);
        }
        CHECK(OF_KIND(names_size)(table) == 42 && OF_KIND(names_check)(table));
        OF_KIND(names_destroy)(table);
    }
}

/* Keys of 7 and 15 letters leave no spare byte. The clone is on the heap, where keys are kept otherwise. */
TEST(owned_keys, OF_KIND(fit_the_buffer_that_the_guide_gives))
{
    for (size_t count = 2; count <= 240; count += 2) {
        const size_t key_bytes = count / 2 * (8 + 16);
        const size_t bytes = OF_KIND(names_buffer_size)(count) + key_bytes + key_bytes / 64;
        void *const buffer = malloc(bytes);
        OF_KIND(names) table;
        OF_KIND(names) copy;
        CHECK_EQ(OF_KIND(names_init_buffer)(&table, buffer, bytes, count, &(hk_options){.seed = 1}), HK_OK);
        for (size_t i = 0; i < count; i++)
            CHECK(OF_KIND(names_insert)(&table, name(i, 7 + i % 2 * 8)).inserted);
        CHECK_EQ(OF_KIND(names_clone)(&copy, &table), HK_OK);
        free(buffer);
        CHECK(OF_KIND(names_check)(&copy) && OF_KIND(names_contains)(&copy, name(1, 15)));
        OF_KIND(names_destroy)(&copy);
    }
}

#endif
