/* The new parameters and calls, but for files. */
#include "../1.0.0/expect.h"
#include "hashkit.h"

#if HK_VERSION_MAJOR < 1 || (HK_VERSION_MAJOR == 1 && HK_VERSION_MINOR < 1)
#error "the version is before 1.1.0"
#endif

/* The new kind must take every older call too. This makes a map from int to long, and dense_test. */
#define IS_MAP
#define NAME dense
#define KIND HK_DENSE
#include "../1.0.0/calls.h"

static int by_value(const dense_entry *a, const dense_entry *b, void *sign)
{
    return *(int *)sign * (int)(a->value - b->value);
}

static void test_dense(void)
{
    SIGNATURE(dense_entry *, dense_entries, const dense *);
    SIGNATURE(void, dense_sort, dense *, dense_comparator, void *);

    dense table = {0};
    for (int key = 0; key < 5; key++)
        EXPECT(dense_insert(&table, key, key % 2).inserted);
    EXPECT(dense_erase(&table, 1) && dense_size(&table) == 4);
    const int filled[] = {0, 4, 2, 3};
    size_t at = 0;
    HK_FOREACH(dense, it, &table) {
        EXPECT(at < 4 && it.entry == dense_entries(&table) + at && it.entry->key == filled[at]);
        at++;
    }
    EXPECT(at == 4);

    int descending = -1;
    dense_sort(&table, by_value, &descending);
    const int sorted[] = {3, 0, 4, 2};
    for (size_t i = 0; i < 4; i++)
        EXPECT(dense_find(&table, sorted[i]) == dense_entries(&table) + i);
    EXPECT(dense_replace(&table, 0, 7, NULL).entry == dense_entries(&table) + 1);
    dense_entry last;
    EXPECT(dense_pop_any(&table, &last) && last.key == 2 && dense_check(&table));
    dense_destroy(&table);
}

#define HK_SET queue, int
#define HK_KIND HK_LINKED
#define HK_SLOT(key, m) ((key) % (m))
#define HK_CHAIN_AT_BACK
#define HK_INSPECT
#define HK_CAPTION "the remainder"
#include "hashkit.h"

static void note_collision(const hk_event *event, void *count)
{
    *(int *)count += event->type == HK_EVENT_TAKEN;
}

static void test_linked(void)
{
    SIGNATURE(queue_entry *, queue_after, const queue *, const queue_entry *);
    SIGNATURE(queue_entry *, queue_before, const queue *, const queue_entry *);
    SIGNATURE(void, queue_move_before, queue *, queue_entry *, queue_entry *);
    SIGNATURE(queue_result, queue_emplace, queue *, int);
    SIGNATURE(queue_result, queue_replace, queue *, int, queue_entry *);

    queue table;
    EXPECT(queue_init(&table, &(hk_options){.slots = 5, .fixed = true}) == HK_OK);
    queue_entry *const a = queue_insert(&table, 0).entry;
    queue_entry *const b = queue_emplace(&table, 5).entry;
    queue_entry *const c = queue_replace(&table, 10, NULL).entry;
    EXPECT(a && b && c && queue_after(&table, a) == b && queue_before(&table, c) == b);
    EXPECT(!queue_after(&table, c) && !queue_before(&table, a));
    EXPECT(!queue_after(&table, NULL) && !queue_before(&table, NULL));

    int collisions = 0;
    queue_trace(&table, note_collision, &collisions);
    EXPECT(queue_contains(&table, 0) && collisions == 0 && queue_contains(&table, 10) && collisions == 2);
    queue_trace(&table, NULL, NULL);
    FILE *const picture = scratch();
    queue_dot(&table, picture);
    EXPECT(wrote(picture, "the remainder"));

    queue_move_before(&table, c, b);
    queue_move_before(&table, a, NULL);
    EXPECT(queue_first(&table) == c && queue_after(&table, c) == b && queue_last(&table) == a);
    queue_entry first;
    EXPECT(queue_pop_any(&table, &first) && first.key == 10);
    queue_destroy(&table);
}

#define HK_SET linear, int
#define HK_KIND HK_LINEAR
#define HK_SLOT(key, m) ((key) % (m))
#include "hashkit.h"

#define HK_SET stepped, int
#define HK_KIND HK_QUADRATIC
#define HK_SLOT(key, m) ((key) % (m))
#define HK_OFFSET(key, i, m) ((i) < 3 ? (i) * ((m) - (key) / (m)) : INT64_MAX)
#include "hashkit.h"

static void test_probing(void)
{
    SIGNATURE(bool, linear_erase_and_shift, linear *, int);

    const hk_options seven = {.slots = 7, .fixed = true};
    linear line;
    stepped steps;
    EXPECT(linear_init(&line, &seven) == HK_OK && stepped_init(&steps, &seven) == HK_OK);
    for (int key = 0; key <= 14; key += 7)
        EXPECT(linear_insert(&line, key).inserted && stepped_insert(&steps, key).inserted);

    EXPECT(linear_erase_and_shift(&line, 0) && !linear_erase_and_shift(&line, 0));
    EXPECT(linear_slot_of(&line, 7) == 0 && linear_slot_of(&line, 14) == 1);
    linear_destroy(&line);

    EXPECT(stepped_slot_of(&steps, 7) == 6 && stepped_slot_of(&steps, 14) == 5);
    /* 56 tries 0, 6 and 5, and there its sequence ends. */
    EXPECT(stepped_insert(&steps, 56).status == HK_FULL);
    stepped_destroy(&steps);
}

typedef struct {
    const char *name;
    int age;
} person;

#define HK_SET people, person
#define HK_ID const char *
#define HK_ID_OF(key) (key).name
#include "hashkit.h"

/* Keys are offsets into the context. The equality brings its hash, and takes no context. */
#define HK_SET symbols, int
#define HK_CONTEXT const char *
#define HK_ID const char *
#define HK_ID_OF(offset, text) ((text) + (offset))
#define HK_EQUAL hk_equal_caseless
#include "hashkit.h"

static void test_ids(void)
{
    SIGNATURE(people_entry *, people_find_id, const people *, const char *);
    SIGNATURE(bool, people_erase_id, people *, const char *);

    people table = {0};
    EXPECT(people_insert(&table, (person){"Ada", 35}).inserted);
    EXPECT(!people_put(&table, (person){"Ada", 36}).inserted);
    const char name[] = "Ada";
    const people_entry *const ada = people_find_id(&table, name);
    EXPECT(ada && ada->key.age == 36 && people_find_slice(&table, "Adam", 3) == ada);
    EXPECT(people_erase_id(&table, name) && !people_erase_id(&table, name) && !people_find_id(&table, name));
    people_destroy(&table);

    symbols interned = {0};
    interned.context = "if\0do\0IF";
    EXPECT(symbols_insert(&interned, 0).inserted && symbols_insert(&interned, 3).inserted);
    const symbols_entry *const word = symbols_find_id(&interned, "Do");
    EXPECT(word && word->key == 3 && symbols_contains(&interned, 6));
    symbols_destroy(&interned);
}

typedef struct {
    int modulus;
    int live;
} ledger;

static bool copy_item(int *out, int source, ledger *books)
{
    *out = source;
    books->live++;
    return true;
}

static void free_item(int item, ledger *books)
{
    EXPECT(item > 0 && books->live > 0);
    books->live--;
}

#define HK_MAP counted, int, int
#define HK_CONTEXT ledger *
#define HK_HASH(key, seed, books) ((uint64_t)((key) % (books)->modulus) + (seed))
#define HK_EQUAL(a, b, books) (((a) - (b)) % (books)->modulus == 0)
#define HK_VALUE_EQUAL(a, b, books) (((a) - (b)) % (books)->modulus == 0)
#define HK_KEY_COPY copy_item
#define HK_KEY_FREE free_item
#define HK_VALUE_COPY copy_item
#define HK_VALUE_FREE free_item
#include "hashkit.h"

static void test_context_and_calls(void)
{
    SIGNATURE(counted_result, counted_emplace, counted *, int);
    SIGNATURE(counted_result, counted_replace, counted *, int, int, counted_entry *);
    SIGNATURE(bool, counted_pop_any, counted *, counted_entry *);
    SIGNATURE(counted_entry *, counted_random, const counted *, hk_random *);
    SIGNATURE(size_t, counted_bytes, const counted *);

    ledger books = {10, 0};
    counted table = {.context = &books};
    EXPECT(counted_init(&table, NULL) == HK_OK && table.context == NULL);
    table.context = &books;
    hk_random source = hk_random_start(1);
    EXPECT(!counted_random(&table, &source));

    const counted_result made = counted_emplace(&table, 1);
    EXPECT(made.inserted && made.entry->value == 0 && books.live == 1);
    EXPECT(copy_item(&made.entry->value, 5, &books) && !counted_emplace(&table, 11).inserted);

    counted_entry old = {0, 0};
    const counted_result replaced = counted_replace(&table, 21, 6, &old);
    EXPECT(replaced.entry && !replaced.inserted && replaced.entry->key == 21 && replaced.entry->value == 6);
    EXPECT(old.key == 1 && old.value == 5 && books.live == 4);
    counted_free_entry(&table, &old);
    EXPECT(counted_replace(&table, 2, 7, &old).inserted && books.live == 4);
    EXPECT(counted_bytes(&table) >= 2 * sizeof(counted_entry));

    int twos = 0;
    for (int draw = 0; draw < 1000; draw++) {
        const counted_entry *const drawn = counted_random(&table, &source);
        EXPECT(drawn != NULL);
        twos += drawn->key == 2;
    }
    EXPECT(twos > 350 && twos < 650);

    counted copy;
    EXPECT(counted_clone(&copy, &table) == HK_OK && copy.context == &books);
    EXPECT(counted_put(&copy, 2, 17).entry && counted_equals(&copy, &table));
    counted_destroy(&copy);
    EXPECT(copy.context == &books && counted_bytes(&copy) == 0 && books.live == 4);

    EXPECT(counted_pop_any(&table, &old) && !counted_contains(&table, old.key) && books.live == 4);
    counted_free_entry(&table, &old);
    EXPECT(counted_pop_any(&table, NULL) && books.live == 0 && !counted_pop_any(&table, &old));
    counted_destroy(&table);
}

typedef struct trie trie;

#define HK_MAP branches, char, trie
#define HK_FORWARD
#include "hashkit.h"

struct trie {
    branches next;
};

static int freed_nodes;

#define HK_MAP branches, char, trie
#define HK_VALUE_FREE(node) (freed_nodes++, branches_destroy(&(node).next))
#define HK_COMPLETE
#include "hashkit.h"

static void test_forward(void)
{
    trie root = {0};
    trie *node = &root;
    for (const char *letter = "abc"; *letter; letter++) {
        const branches_result made = branches_emplace(&node->next, *letter);
        EXPECT(made.inserted);
        node = &made.entry->value;
    }
    node = branches_get(&root.next, 'a');
    EXPECT(node && branches_contains(&node->next, 'b') && !branches_contains(&root.next, 'b'));
    branches_destroy(&root.next);
    EXPECT(freed_nodes == 3);
}

int main(void)
{
    dense_test();
    test_dense();
    test_linked();
    test_probing();
    test_ids();
    test_context_and_calls();
    test_forward();
    return 0;
}
