#include "conformance/flavours.h"

#include "support/harness.h"
#include "support/ledger.h"

enum {
    TEXT_BYTES = 64
};

const subject *subjects;
hash_weakness weakness;

static uint32_t weakened(uint32_t id)
{
    return weakness.distinct_hashes != 0 ? id % weakness.distinct_hashes : id;
}

size_t first_formula(uint32_t id, size_t slots)
{
    return weakness.stray_above != 0 && id > weakness.stray_above ? slots : weakened(id) % slots;
}

size_t second_formula(uint32_t id, size_t slots)
{
    return (size_t)(hk_hash_integer(weakened(id), 1) % slots);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name */
#define NOTHING_TO_RECLAIM(name)                                          \
    void name##_reclaim(const name##_key *key, const name##_value *value) \
    {                                                                     \
        (void)key, (void)value;                                           \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

NOTHING_TO_RECLAIM(plain)
NOTHING_TO_RECLAIM(integer)
NOTHING_TO_RECLAIM(bulky)

void plain_lend(item given, plain_key *key, plain_value *value)
{
    CHECK(given.id <= UINT16_MAX);
    *key = (uint16_t)given.id;
    *value = given.value;
}

item plain_read(const plain_key *key, const plain_value *value)
{
    return (item){*key, *value};
}

void integer_lend(item given, integer_key *key, integer_value *value)
{
    const int64_t half = given.id / 2;
    *key = given.id % 2 == 0 ? half : -half - 1;
    *value = given.value;
}

item integer_read(const integer_key *key, const integer_value *value)
{
    return (item){(uint32_t)(*key >= 0 ? 2 * *key : -2 * *key - 1), *value};
}

/* The id in base 16, lowest digit first, and a tail whose length depends on it. */
static void spell(uint32_t id, char *text)
{
    for (uint32_t rest = id; rest != 0; rest /= 16)
        *text++ = (char)('a' + rest % 16);
    memset(text, '.', id % 41);
    text[id % 41] = '\0';
}

static uint32_t unspell(const char *text)
{
    uint32_t id = 0;
    for (unsigned shift = 0; *text >= 'a'; shift += 4)
        id |= (uint32_t)(*text++ - 'a') << shift;
    CHECK_EQ(strlen(text), id % 41);
    return id;
}

void string_lend(item given, string_key *key, string_value *value)
{
    *value = given.value;
    *key = NULL;
    if (given.id == 1)
        return;
    *key = malloc(TEXT_BYTES);
    CHECK(*key != NULL);
    spell(given.id, *key);
}

void string_reclaim(const string_key *key, const string_value *value)
{
    (void)value;
    if (*key != NULL)
        **(volatile char *const *)key = '?';
    free(*key);
}

item string_read(const string_key *key, const string_value *value)
{
    return (item){*key != NULL ? unspell(*key) : 1, *value};
}

void inlined_lend(item given, inlined_key *key, inlined_value *value)
{
    static const char nuls[15];
    string_key text;
    string_lend(given, &text, value);
    const hk_str view = text != NULL ? hk_str_from(text) : (hk_str){nuls, sizeof nuls};
    *key = hk_inline_str_from(view);
    if (view.length <= 15)
        free(text);
} /* NOLINT(clang-analyzer-unix.Malloc): the key holds it, as a number */

void inlined_reclaim(const inlined_key *key, const inlined_value *value)
{
    const hk_str view = hk_inline_str_view(key);
    string_key text = NULL;
    if (view.length > 15)
        memcpy(&text, &view.data, sizeof text);
    string_reclaim(&text, value);
}

item inlined_read(const inlined_key *key, const inlined_value *value)
{
    const hk_str view = hk_inline_str_view(key);
    return (item){view.length == strlen(view.data) ? unspell(view.data) : 1, *value};
}

void record_lend(item given, record_key *key, record_value *value)
{
    static uint8_t padding;
    memset(key, padding++, sizeof *key);
    key->low = (uint8_t)given.id;
    key->id = box_new(given.id);
    *value = box_new(given.value);
}

void record_reclaim(const record_key *key, const record_value *value)
{
    box_free(key->id);
    box_free(*value);
}

item record_read(const record_key *key, const record_value *value)
{
    CHECK_EQ(key->low, (uint8_t)*key->id);
    return (item){*key->id, **value};
}

uint64_t record_hash(record key, uint64_t seed)
{
    (void)seed;
    return weakened(*key.id);
}

bool record_equal(record a, record b)
{
    return a.low == b.low && *a.id == *b.id;
}

bool record_copy(record *out, record source)
{
    out->low = source.low;
    return boxed_copy(&out->id, source.id);
}

void record_free(record key)
{
    box_free(key.id);
}

bool boxed_copy(uint32_t **out, const uint32_t *source)
{
    *out = box_copy(source);
    return *out != NULL;
}

/* The text follows the number, in one block. */
void adopted_lend(item given, adopted_key *key, adopted_value *value)
{
    *value = malloc(sizeof **value + TEXT_BYTES);
    CHECK(*value != NULL);
    ledger.boxes++;
    **value = given.value;
    *key = (char *)(*value + 1);
    spell(given.id, *key);
}

void adopted_free(uint32_t *value)
{
    *(volatile char *)(value + 1) = '?';
    box_free(value);
}

void adopted_reclaim(const adopted_key *key, const adopted_value *value)
{
    (void)key;
    adopted_free(*value);
}

item adopted_read(const adopted_key *key, const adopted_value *value)
{
    CHECK(*key == (char *)(*value + 1));
    return (item){unspell(*key), **value};
}

void bulky_lend(item given, bulky_key *key, bulky_value *value)
{
    *key = given.id;
    memset(value, 0, sizeof *value);
    value->words[0] = given.value;
    value->words[BULKY_WORDS - 1] = ~given.value;
}

item bulky_read(const bulky_key *key, const bulky_value *value)
{
    CHECK_EQ(value->words[BULKY_WORDS - 1], ~value->words[0]);
    return (item){*key, value->words[0]};
}

void member_lend(item given, member_key *key, member_value *value)
{
    *key = (member){.id = box_new(given.id), .value = given.value};
    snprintf(key->name, sizeof key->name, "%u", (unsigned)given.id);
    *value = given.value;
}

void member_reclaim(const member_key *key, const member_value *value)
{
    (void)value;
    box_free(key->id);
}

item member_read(const member_key *key, const member_value *value)
{
    CHECK(strtoul(key->name, NULL, 10) == *key->id && key->value == *value);
    return (item){*key->id, *value};
}

const char *member_name(const member *key, uint32_t context)
{
    CHECK_EQ(context, MEMBER_CONTEXT);
    return key->name;
}

bool member_copy(member *out, member source, uint32_t context)
{
    CHECK_EQ(context, MEMBER_CONTEXT);
    *out = source;
    return boxed_copy(&out->id, source.id);
}

void member_free(member key, uint32_t context)
{
    CHECK_EQ(context, MEMBER_CONTEXT);
    box_free(key.id);
}
