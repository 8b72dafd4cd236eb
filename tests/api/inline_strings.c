/* hk_inline_str: its bytes, and that it works wherever an hk_str does. */
#include "support/harness.h"
#include "support/ledger.h"

#define HK_MAP counts, hk_inline_str, uint32_t
#define HK_OWN_KEYS
#define HK_INSPECT
#include "hashkit.h"

#define HK_SET caseless, hk_inline_str
#define HK_EQUAL hk_equal_caseless
#include "hashkit.h"

typedef struct {
    hk_inline_str name;
    int age;
} person;

#define HK_SET by_name, person
#define HK_ID hk_inline_str
#define HK_ID_OF(p) (p).name
#include "hashkit.h"

#define HK_SET by_view, hk_inline_str
#define HK_ID hk_str
#define HK_ID_OF(key) hk_inline_str_view(&(key))
#define HK_OWN_KEYS
#include "hashkit.h"

static const char long_text[] = "sixteen bytes...";

static hk_inline_str inlined(const char *text)
{
    return hk_inline_str_from(hk_str_from(text));
}

static void check_round_trip(hk_str text)
{
    const hk_inline_str string = hk_inline_str_from(text);
    const hk_str view = hk_inline_str_view(&string);
    CHECK(view.length == text.length && (text.length == 0 || memcmp(view.data, text.data, text.length) == 0));
    CHECK(text.length > 15 ? view.data == text.data
                           : view.data != text.data && memcmp(view.data + view.length, "", 1) == 0);

    const hk_siphash member = {1, 2};
    CHECK_EQ(hk_siphash_hash(&member, string), hk_siphash_hash(&member, text));
    CHECK_EQ(hk_hash_fnv1a(string, 0), hk_hash_fnv1a(text, 0));
    CHECK_EQ(HK_HASH_FIELDS(7, string, 1), HK_HASH_FIELDS(7, text, 1));
}

/* Each text is a block of its own size, so that a sanitizer sees any read outside it. */
TEST(inline_strings, hold_any_bytes_of_any_length)
{
    const hk_inline_str zeros = {0};
    CHECK(sizeof zeros == 16 && sizeof(counts_entry) == 20 && hk_inline_str_view(&zeros).length == 0);
    check_round_trip((hk_str){NULL, 0});
    counts table = {0};
    for (size_t length = 1; length <= 20; length++) {
        char *const bytes = calloc(length, 1);
        CHECK(bytes != NULL);
        const hk_str text = {bytes, length};
        for (size_t bit = 0; bit <= 8 * length; bit++) {
            memset(bytes, 0, length);
            if (bit != 8 * length)
                bytes[bit / 8] = (char)(1 << bit % 8);
            check_round_trip(text);
            const counts_result result = counts_insert(&table, hk_inline_str_from(text), 0);
            CHECK(result.inserted && counts_find_slice(&table, bytes, length) == result.entry);
        }
        memset(bytes, 0xFF, length);
        check_round_trip(text);
        free(bytes);
    }
    CHECK(counts_insert(&table, zeros, 0).inserted && counts_contains(&table, inlined("")) &&
          counts_check(&table));
    counts_destroy(&table);
}

TEST(inline_strings, are_copied_only_if_long)
{
    counts table;
    ledger_reset();
    CHECK(counts_init(&table, &(hk_options){.allocator = &ledger_allocator, .slots = 30}) == HK_OK);
    CHECK(counts_insert(&table, inlined(long_text + 1), 1).inserted && ledger.blocks == 1);
    const counts_result result = counts_insert(&table, inlined(long_text), 2);
    CHECK(result.inserted && ledger.blocks == 2);
    const hk_str copy = hk_inline_str_view(&result.entry->key);
    CHECK(copy.data != long_text && strcmp(copy.data, long_text) == 0);
    CHECK(*counts_get(&table, inlined(long_text)) == 2 &&
          counts_get(&table, inlined("sixteen bytes..!")) == NULL);
    counts_destroy(&table);
    ledger_check_settled();
}

TEST(inline_strings, serve_as_ids_and_under_another_equality)
{
    by_name people = {0};
    by_view views = {0};
    caseless words = {0};
    const char *const texts[][2] = {{"Ada", "aDA"}, {"Ada King, Countess", "ADA KING, COUNTESS"}};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const hk_inline_str key = inlined(texts[i][0]);
        CHECK(by_name_insert(&people, (person){key, 36}).inserted && by_view_insert(&views, key).inserted);
        CHECK(by_name_find_id(&people, key) == by_name_find_slice(&people, texts[i][0], strlen(texts[i][0])));
        CHECK(by_name_erase_id(&people, key) && by_view_erase_id(&views, hk_str_from(texts[i][0])));
        CHECK(caseless_insert(&words, key).inserted && caseless_contains(&words, inlined(texts[i][1])));
    }
    by_name_destroy(&people);
    by_view_destroy(&views);
    caseless_destroy(&words);
}

TEST(inline_strings, are_dumped_as_text)
{
    counts table = {0};
    char dump[512] = {0};
    FILE *const stream = tmpfile();
    CHECK(stream != NULL && counts_insert(&table, inlined("pear"), 7).inserted);
    CHECK(counts_insert(&table, inlined(long_text), 8).inserted);
    counts_dump(&table, stream);
    rewind(stream);
    CHECK(fread(dump, 1, sizeof dump - 1, stream) != 0 && fclose(stream) == 0);
    CHECK(strstr(dump, "\"pear\": 7") != NULL && strstr(dump, "\"sixteen bytes...\": 8") != NULL);
    counts_destroy(&table);
}
