/* The copies of HK_OWN_KEYS: what they cost, where they stay, and how long they last. */
#include "support/harness.h"
#include "support/ledger.h"

#define HK_SET views, hk_str
#define HK_OWN_KEYS
#include "hashkit.h"

/* Under a sanitizer, only a table with an allocator has several keys in a slab. */
static const hk_options counted = {.allocator = &ledger_allocator, .seed = 1};

/* A different key for each number, of this length if its digits allow. It lasts until the next call. */
static const char *name(size_t number, size_t length)
{
    static char text[400];
    snprintf(text, sizeof text, "%0*u", (int)length, (unsigned)number);
    return text;
}

#define PER_KIND "api/owned_keys.h"
#include "support/each_kind.h"

TEST(owned_keys, cost_no_allocation_each)
{
    flat_names table;
    ledger_reset();
    CHECK_EQ(flat_names_init(&table, &counted), HK_OK);
    CHECK(flat_names_insert(&table, "x").inserted && flat_names_insert(&table, "y").inserted);
    CHECK(ledger.requests == 2 && ledger.bytes <= 128);
    for (size_t i = 0; i < 10000; i++)
        CHECK(flat_names_insert(&table, name(i, 8)).inserted);
    CHECK(ledger.requests <= 60);
    flat_names_destroy(&table);
    ledger_check_settled();
}

/* Lengths rise and fall, keys leave at random by erase or by take, and a tenth never leave. */
TEST(owned_keys, stay_in_proportion_under_churn)
{
    enum {
        KEYS = 2000
    };
    static const char *held[KEYS];
    hk_random source = hk_random_start(1);
    flat_names table;
    size_t text_bytes = 0; /* with 8 more for each key, as malloc would take at the least */
    ledger_reset();
    CHECK(flat_names_init(&table, &counted) == HK_OK && flat_names_reserve(&table, KEYS) == HK_OK);
    const size_t block_bytes = ledger.bytes;
    size_t most_text = 0;
    for (size_t step = 0; step < SCALED(400000, 20000); step++) {
        const size_t place =
            step < KEYS ? step : KEYS / 10 + (size_t)hk_random_below(&source, KEYS - KEYS / 10);
        flat_names_entry taken;
        if (step >= KEYS) {
            text_bytes -= strlen(held[place]) + 8;
            CHECK(step % 3 != 0 ? flat_names_erase(&table, held[place])
                                : flat_names_take(&table, held[place], &taken));
            if (step % 3 == 0)
                flat_names_free_entry(&table, &taken);
        }
        const size_t length = 6 + (size_t)hk_random_below(&source, 1 + step / 5000 % 7 * 45);
        held[place] = flat_names_insert(&table, name(step, length)).entry->key;
        text_bytes += length + 8;
        most_text = text_bytes > most_text ? text_bytes : most_text;
        CHECK(ledger.bytes - block_bytes <= 2 * most_text + 8192);
    }
    CHECK(flat_names_check(&table) && strcmp(held[7], name(7, 6)) == 0);

    for (size_t place = KEYS / 10; place < KEYS; place++)
        CHECK(flat_names_erase(&table, held[place]));
    CHECK(flat_names_shrink(&table) == HK_OK && ledger.bytes <= 8192);
    flat_names_destroy(&table);
    ledger_check_settled();
}

/* The smallest buffers in which release 1.0.0 held these keys, with 8-byte pointers. */
TEST(owned_keys, fit_the_buffers_that_they_always_did)
{
    const size_t cases[][2] = {{20, 511}, {100, 2006}, {1600, 30736}};
    static uint64_t buffer[4096];
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        flat_names table;
        CHECK_EQ(flat_names_init_buffer(&table, buffer, cases[i][1], cases[i][0], NULL), HK_OK);
        for (size_t key = 0; key < cases[i][0]; key++)
            CHECK(flat_names_insert(&table, name(key, 5)).inserted);
    }
}

TEST(owned_keys, of_every_length_end_in_a_nul)
{
    char bytes[300] = {0};
    views table = {0};
    for (size_t length = 0; length < sizeof bytes; length++) {
        const views_result result = views_insert(&table, (hk_str){bytes, length});
        CHECK(result.status == HK_OK && result.entry != NULL);
        const hk_str stored = result.entry->key;
        CHECK(stored.length == length && memcmp(stored.data, bytes, length) == 0 &&
              stored.data[length] == '\0');
        bytes[length] = (char)(length % 5);
    }
    CHECK(views_size(&table) == sizeof bytes && views_check(&table));
    views_destroy(&table);
}

/* Some of the 255 keys of a round meet another that has their tag, so only the comparison parts them. */
TEST(owned_keys, that_differ_in_one_byte_are_kept_apart)
{
    ledger_reset();
    for (size_t length = 1; length <= 18; length++) {
        for (size_t place = 0; place < length; place++) {
            char text[19] = {0};
            flat_names texts;
            views slices;
            CHECK(flat_names_init(&texts, &counted) == HK_OK && views_init(&slices, &counted) == HK_OK);
            memset(text, 'a', length);
            for (unsigned byte = 1; byte <= UINT8_MAX; byte++) {
                text[place] = (char)byte;
                CHECK(flat_names_insert(&texts, text).inserted);
                CHECK(views_insert(&slices, (hk_str){text, length}).inserted);
            }
            flat_names_destroy(&texts);
            views_destroy(&slices);
        }
    }
}

/* Only their lengths part these keys. Under some seeds two have one tag, or one has NULL's. */
TEST(owned_keys, that_begin_alike_are_kept_apart)
{
    ledger_reset();
    static const char run[] = "aaaaaaaaaaaaaaaa";
    for (uint64_t seed = 1; seed <= 200; seed++) {
        const hk_options options = {.allocator = &ledger_allocator, .seed = seed};
        flat_names texts;
        views slices;
        CHECK(flat_names_init(&texts, &options) == HK_OK && views_init(&slices, &options) == HK_OK);
        CHECK(flat_names_insert(&texts, NULL).inserted);
        for (size_t start = 0; start < sizeof run; start++) {
            CHECK(flat_names_insert(&texts, run + start).inserted);
            CHECK(views_insert(&slices, hk_str_from(run + start)).inserted);
        }
        flat_names_destroy(&texts);
        views_destroy(&slices);
    }
}

/* Erasing leaves gaps in windows that were full, and the keys that went past those are still there. */
TEST(owned_keys, keep_to_the_load_and_are_found_beyond_gaps)
{
    ledger_reset();
    const size_t count = 840; /* the most that 960 slots take */
    flat_names table;
    CHECK_EQ(flat_names_init(&table, &counted), HK_OK);
    for (size_t i = 0; i < count; i++) {
        CHECK(flat_names_insert(&table, name(i, 6)).inserted);
        CHECK(i < 8 || 8 * flat_names_size(&table) <= 7 * flat_names_slot_count(&table));
    }
    for (size_t i = 0; i < count / 2; i++)
        CHECK(flat_names_erase(&table, name(i, 6)));
    for (size_t i = count / 2; i < count; i++)
        CHECK(!flat_names_insert(&table, name(i, 6)).inserted);
    CHECK(flat_names_size(&table) == count - count / 2 && flat_names_check(&table));
    flat_names_destroy(&table);
}
