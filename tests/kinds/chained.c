/* What is particular to the chained and linked tables. */
#include "kinds/exercise.h"
#include "support/ledger.h"

#define HK_SET chained, int
#define HK_KIND HK_CHAINED
#define HK_SLOT MODULO
#include "hashkit.h"
DEFINE_EXERCISE(chained)

#define HK_SET linked, int
#define HK_KIND HK_LINKED
#include "hashkit.h"
DEFINE_EXERCISE(linked)

TEST(chained, new_keys_go_to_the_front)
{
    chained table = chained_filled(FIXED(10), KEYS(96, 54, 31, 11, 74, 34));
    chained copy;
    CHECK(chained_reads(&table, ". 11,31 . . 34,74,54 . 96 . . ."));
    CHECK_EQ(chained_clone(&copy, &table), HK_OK);
    CHECK(chained_erase(&copy, 74));
    CHECK(chained_reads(&copy, ". 11,31 . . 34,54 . 96 . . ."));
    chained_destroy(&copy);
    chained_destroy(&table);
}

#define HK_SET queued, int
#define HK_KIND HK_CHAINED
#define HK_SLOT MODULO
#define HK_CHAIN_AT_BACK
#include "hashkit.h"
DEFINE_EXERCISE(queued)

TEST(chained, new_keys_go_to_the_back_if_asked)
{
    queued table = queued_filled(FIXED(10), KEYS(96, 54, 31, 11, 74, 34));
    queued copy;
    CHECK(queued_reads(&table, ". 31,11 . . 54,74,34 . 96 . . ."));
    CHECK_EQ(queued_clone(&copy, &table), HK_OK);
    CHECK(queued_erase(&copy, 34) && queued_insert(&copy, 4).inserted);
    CHECK(queued_reads(&copy, ". 31,11 . . 54,74,4 . 96 . . ."));
    CHECK_EQ(queued_rehash(&table, 5), HK_OK);
    CHECK(queued_reads(&table, ". 31,11,96 . . 54,74,34"));
    queued_destroy(&copy);
    queued_destroy(&table);
}

TEST(chained, takes_a_load_above_one)
{
    chained table = chained_filled((hk_options){.slots = 2, .max_load = 2.5}, KEYS(1, 2, 3, 4, 5));
    CHECK(chained_reads(&table, "4,2 5,3,1"));
    CHECK(chained_insert(&table, 6).inserted);
    CHECK(chained_slot_count(&table) > 2);
    chained_destroy(&table);
}

static bool order_is(const linked *table, const int *keys, size_t count)
{
    size_t place = 0;
    bool same = linked_size(table) == count && linked_check(table);
    HK_FOREACH(linked, it, table)
        same = same && place < count && it.entry->key == keys[place++];
    HK_FOREACH_REVERSE(linked, it, table)
        same = same && place > 0 && it.entry->key == keys[--place];
    return same && linked_first(table)->key == keys[0] && linked_last(table)->key == keys[count - 1];
}

TEST(linked, order_survives_rehash_overwrite_and_erase)
{
    linked table = linked_filled(GROWING(2), KEYS(12, 41, 73, 82, 64));
    CHECK(order_is(&table, KEYS(12, 41, 73, 82, 64)));
    CHECK_EQ(linked_rehash(&table, 101), HK_OK);
    CHECK_EQ(linked_put(&table, 41).status, HK_OK);
    CHECK(linked_erase(&table, 73));
    CHECK(order_is(&table, KEYS(12, 41, 82, 64)));
    linked_destroy(&table);
}

TEST(linked, moves_and_pops_at_both_ends)
{
    linked table = linked_filled(GROWING(0), KEYS(1, 2, 3, 4));
    linked_entry popped;
    linked_move_to_first(&table, linked_find(&table, 3));
    linked_move_to_first(&table, linked_find(&table, 3));
    linked_move_to_last(&table, linked_find(&table, 1));
    linked_move_to_last(&table, linked_find(&table, 1));
    CHECK(order_is(&table, KEYS(3, 2, 4, 1)));
    CHECK(linked_pop_first(&table, &popped) && popped.key == 3);
    CHECK(linked_pop_last(&table, &popped) && popped.key == 1);
    CHECK(linked_pop_last(&table, NULL));
    linked_move_to_first(&table, linked_last(&table));
    CHECK(order_is(&table, KEYS(2)));
    HK_FOREACH_REVERSE(linked, it, &table)
        linked_erase_entry(&table, it.entry);
    CHECK(!linked_pop_first(&table, &popped) && linked_first(&table) == NULL && linked_last(&table) == NULL);
    linked_destroy(&table);
}

static int by_remainder(const linked_entry *a, const linked_entry *b, void *modulus)
{
    return a->key % *(const int *)modulus - b->key % *(const int *)modulus;
}

TEST(linked, sort_is_stable_at_every_size)
{
    int modulus = 7;
    for (int size = 0; size < 70; size++) {
        linked table = {0};
        for (int key = 0; key < size; key++)
            CHECK(linked_insert(&table, key).inserted);
        linked_sort(&table, by_remainder, &modulus);
        int last_rank = -1;
        HK_FOREACH(linked, it, &table) {
            const int rank = it.entry->key % modulus * 100 + it.entry->key;
            CHECK(rank > last_rank);
            last_rank = rank;
        }
        CHECK(linked_check(&table));
        linked_destroy(&table);
    }
}

#define HK_MAP members, int, int
#define HK_KIND HK_LINKED
#include "hashkit.h"

TEST(linked, a_small_table_is_light)
{
    members table;
    ledger_reset();
    CHECK_EQ(members_init(&table, &(hk_options){.allocator = &ledger_allocator}), HK_OK);
    CHECK(members_insert(&table, 1, 1).inserted && sizeof table <= 96 && ledger.bytes <= 112);
    members_destroy(&table);
    ledger_check_settled();
}

/* What release 1.1.0 asked for, with 8-byte pointers. */
TEST(linked, needs_no_larger_a_buffer_than_it_ever_did)
{
    const size_t cases[][2] = {{1, 251}, {8, 511}, {9, 511}, {100, 4216}, {1000, 40811}};
    static uint64_t buffer[8192];
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        members table;
        CHECK_EQ(members_init_buffer(&table, (char *)buffer + i, cases[i][1], cases[i][0], NULL), HK_OK);
        for (size_t key = 0; key < cases[i][0]; key++)
            CHECK(members_insert(&table, (int)key, 0).inserted);
    }
}
