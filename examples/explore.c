/* Checks a hashing exercise with no C to write. `--help` says how.
 *
 * Put hashkit.h beside this file, then:  cc explore.c -o explore && ./explore --help */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hashkit.h"

static const char usage[] =
    "usage: explore [options] [operations]\n\n"
    "  --kind KIND    linear (default), quadratic, double, binary, chained, linked,\n"
    "                 coalesced, cuckoo, direct, perfect or flat\n"
    "  -m SLOTS       default 11; the table never grows\n"
    "  --hash HASH    division             k mod m (default)\n"
    "                 multiplication       floor(m frac(0.618... k))\n"
    "                 carter-wegman:A,B,P  ((A k + B) mod P) mod m\n"
    "                 horner:RADIX         a word's bytes as digits, mod m; keys are then words\n"
    "                 quotient             (k div m) mod m\n"
    "                 reverse:R            R - k mod R\n"
    "  --hash2 HASH   double: the step, 1 + HASH with m - 1 for m, but reverse as it stands\n"
    "                 (default division); cuckoo: the second table (default quotient)\n"
    "                 With words the default is the first hash with RADIX + 2.\n"
    "  --c1 C --c2 C  quadratic: probe i is h + c1 i + c2 i^2 (default 0 and 1)\n"
    "  --show WHAT    trace, table, both (default), stats, or dot for Graphviz\n\n"
    "Operations are keys, and the words insert, find and erase, which apply to the keys\n"
    "after them; at first keys are inserted. Write =find for the key \"find\". Commas, spaces\n"
    "and line ends separate them. With none as arguments, they are read from standard input.\n"
    "search, delete and remove mean find and erase. A perfect table needs a slot for each key.\n\n"
    "  explore --kind linear -m 11 7 13 43 45 erase 43 find 45\n\n"
    "Exit status: 0, or 1 if the table refused a key, or 2 if the input could not be read.\n";

typedef enum {
    DIVISION,
    MULTIPLICATION,
    CARTER_WEGMAN,
    HORNER,
    QUOTIENT,
    REVERSE,
    UNSET
} method;
typedef enum {
    INSERT,
    FIND,
    ERASE
} action;
typedef enum {
    TRACE,
    TABLE,
    BOTH,
    STATS,
    DOT
} display;

typedef struct {
    method method;
    uint64_t parameters[3];
} formula;

typedef struct {
    action action;
    long long key; /* a word's key is its place in `text` */
} operation;

static formula first = {DIVISION, {0}}, second = {UNSET, {0}};
static double c1 = 0, c2 = 1;
static bool has_coefficients;
static display shown = BOTH;
static hk_options options = {.slots = 11, .fixed = true, .seed = 1};
static char *text; /* all operations; each separator becomes a NUL */
static size_t text_length;
static operation *operations;
static size_t operation_count;

static size_t apply(formula hash, long long key, size_t m)
{
    const uint64_t *const given = hash.parameters;
    switch (hash.method) {
    case MULTIPLICATION:
        return hk_multiplication(key, m);
    case CARTER_WEGMAN:
        return hk_carter_wegman_slot(key, m, given[0], given[1], given[2]);
    case HORNER:
        return (size_t)hk_horner(text + key, strlen(text + key), given[0], m);
    case QUOTIENT:
        return hk_division(key / (long long)m - (key % (long long)m < 0), m);
    case REVERSE:
        return (size_t)given[0] - hk_division(key, (size_t)given[0]);
    default:
        return hk_division(key, m);
    }
}

static size_t step(long long key, size_t m)
{
    return second.method == REVERSE || m == 1 ? apply(second, key, m) : 1 + apply(second, key, m - 1);
}

static int print_key(char *out, size_t size, long long key)
{
    return first.method == HORNER ? snprintf(out, size, "%s", text + key) : snprintf(out, size, "%lld", key);
}

#define HK_SET flat, long long
#define HK_KIND HK_FLAT
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET chained, long long
#define HK_KIND HK_CHAINED
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET linked, long long
#define HK_KIND HK_LINKED
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET coalesced, long long
#define HK_KIND HK_COALESCED
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET linear, long long
#define HK_KIND HK_LINEAR
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET quadratic, long long
#define HK_KIND HK_QUADRATIC
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_C1 c1
#define HK_C2 c2
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET stepping, long long
#define HK_KIND HK_DOUBLE
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_SLOT2 step
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET binary, long long
#define HK_KIND HK_BINARY
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET cuckoo, long long
#define HK_KIND HK_CUCKOO
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_SLOT2(k, m) apply(second, k, m)
#define HK_BUCKET 1
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET direct, long long
#define HK_KIND HK_DIRECT
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET perfect, long long
#define HK_KIND HK_PERFECT
#define HK_SLOT(k, m) apply(first, k, m)
#define HK_INSPECT
#define HK_KEY_PRINT print_key
#include "hashkit.h"

#define HK_SET words, const char *
#include "hashkit.h"

static void release_input(void)
{
    free(text);
    free(operations);
}

static _Noreturn void refuse(const char *where, const char *what, const char *why)
{
    fprintf(stderr, "explore: %s: '%.60s' %s\n", where, what, why);
    exit(2);
}

static void *resized(void *block, size_t size)
{
    void *const moved = realloc(block, size);
    if (moved == NULL)
        refuse("memory", "realloc", "failed");
    return moved;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `name` is a type */
#define DEFINE_PERFORM(name)                                            \
    static hk_status perform_##name(name *table, const operation *next) \
    {                                                                   \
        if (next->action == INSERT)                                     \
            return name##_insert(table, next->key).status;              \
        if (next->action == FIND)                                       \
            name##_find(table, next->key);                              \
        else                                                            \
            name##_erase(table, next->key);                             \
        return HK_OK;                                                   \
    }

/* A refused key does not stop the run: that may be the point of the exercise. */
#define DEFINE_RUN(name)                                                          \
    static hk_status run_##name(void)                                             \
    {                                                                             \
        name table;                                                               \
        hk_status status = name##_init(&table, &options);                         \
        if (status != HK_OK)                                                      \
            refuse("the table", "-m, --c1 or --c2", hk_status_text(status));      \
        name##_trace_to(&table, shown == TRACE || shown == BOTH ? stdout : NULL); \
        for (size_t i = 0; i < operation_count; i++) {                            \
            const hk_status outcome = perform_##name(&table, &operations[i]);     \
            status = status != HK_OK ? status : outcome;                          \
        }                                                                         \
        if (shown == STATS) {                                                     \
            const hk_stats stats = name##_stats(&table);                          \
            hk_stats_print(&stats, stdout);                                       \
        } else if (shown != TRACE) {                                              \
            (shown == DOT ? name##_dot : name##_dump)(&table, stdout);            \
        }                                                                         \
        name##_destroy(&table);                                                   \
        return status;                                                            \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* A perfect table is built from all inserted keys before the first operation. */
static hk_status perform_perfect(perfect *table, const operation *next)
{
    hk_status status = HK_OK;
    if (next == operations) {
        perfect_entry *const entries = resized(NULL, operation_count * sizeof *entries);
        size_t count = 0;
        for (size_t i = 0; i < operation_count; i++)
            if (operations[i].action == INSERT)
                entries[count++].key = operations[i].key;
        size_t repeat = 0;
        char key[64];
        status = perfect_build_with(table, entries, count, &(hk_build_options){.duplicate = &repeat});
        if (status == HK_DUPLICATE && print_key(key, sizeof key, entries[repeat].key) >= 0)
            fprintf(stderr, "explore: %s is repeated\n", key);
        if (status == HK_FULL)
            fprintf(stderr, "explore: -m must be at least %zu, the number of keys\n", count);
        free(entries);
    }
    if (next->action == FIND)
        perfect_find(table, next->key);
    return next->action == ERASE ? HK_INVALID : status;
}

#define DEFINE_KIND(name) DEFINE_PERFORM(name) DEFINE_RUN(name)
DEFINE_KIND(flat)
DEFINE_KIND(chained)
DEFINE_KIND(linked)
DEFINE_KIND(coalesced)
DEFINE_KIND(linear)
DEFINE_KIND(quadratic)
DEFINE_KIND(stepping)
DEFINE_KIND(binary)
DEFINE_KIND(cuckoo)
DEFINE_KIND(direct)
DEFINE_RUN(perfect)

static const char *const kinds[] = {"linear",    "quadratic", "double", "binary",  "chained", "linked",
                                    "coalesced", "cuckoo",    "direct", "perfect", "flat",    NULL};
static hk_status (*const runs[])(void) = {run_linear,  run_quadratic, run_stepping,  run_binary,
                                          run_chained, run_linked,    run_coalesced, run_cuckoo,
                                          run_direct,  run_perfect,   run_flat};
static size_t kind;

/* The place of the first `length` bytes of `name` among `names`, or else that of their final NULL. */
static size_t place_among(const char *const *names, const char *name, size_t length)
{
    size_t place = 0;
    while (names[place] != NULL &&
           (strlen(names[place]) != length || strncmp(names[place], name, length) != 0))
        place++;
    return place;
}

static size_t read_choice(const char *option, const char *value, size_t length, const char *const *names)
{
    const size_t place = place_among(names, value, length);
    if (names[place] == NULL)
        refuse(option, value, "is not one of the choices; see --help");
    return place;
}

/* Reads digits from `*rest` on, which `end` must follow. */
static uint64_t read_count(const char *option, const char *value, const char **rest, char end)
{
    char *stop = NULL;
    errno = 0;
    const uint64_t count = strtoull(*rest, &stop, 10);
    if (**rest < '0' || **rest > '9' || *stop != end || errno != 0)
        refuse(option, value, "lacks a whole number, or has too much; see --help");
    *rest = stop + 1;
    return count;
}

static formula read_formula(const char *option, const char *value)
{
    static const char *const names[] = {
        "division", "multiplication", "carter-wegman", "horner", "quotient", "reverse", NULL};
    static const size_t parameters[] = {0, 0, 3, 1, 0, 1};
    const size_t length = strcspn(value, ":");
    formula hash = {(method)read_choice(option, value, length, names), {0}};
    const size_t count = parameters[hash.method];
    if ((value[length] == ':') != (count != 0))
        refuse(option, value, "has the wrong number of parameters; see --help");
    const char *rest = value + length + 1;
    for (size_t i = 0; i < count; i++)
        hash.parameters[i] = read_count(option, value, &rest, i + 1 < count ? ',' : '\0');
    if (hash.method == CARTER_WEGMAN && apply(hash, 0, 1) == HK_NO_SLOT)
        refuse(option, value, "needs a prime P, and an A that is not 0 mod P");
    if (hash.method == REVERSE && hash.parameters[0] == 0)
        refuse(option, value, "needs an R above 0");
    return hash;
}

static void read_option(const char *option, const char *value)
{
    static const char *const displays[] = {"trace", "table", "both", "stats", "dot", NULL};
    const char *rest = value;
    char *stop = NULL;
    if (strcmp(option, "--kind") == 0) {
        kind = read_choice(option, value, strlen(value), kinds);
    } else if (strcmp(option, "--show") == 0) {
        shown = (display)read_choice(option, value, strlen(value), displays);
    } else if (strcmp(option, "-m") == 0) {
        const uint64_t slots = read_count(option, value, &rest, '\0');
        if (slots == 0 || slots > 100000000)
            refuse(option, value, "is not between 1 and 100000000");
        options.slots = (size_t)slots;
    } else if (strcmp(option, "--hash") == 0 || strcmp(option, "--hash2") == 0) {
        *(strcmp(option, "--hash") == 0 ? &first : &second) = read_formula(option, value);
    } else if (strcmp(option, "--c1") == 0 || strcmp(option, "--c2") == 0) {
        *(strcmp(option, "--c1") == 0 ? &c1 : &c2) = strtod(value, &stop);
        has_coefficients = true;
        if (stop == value || *stop != '\0')
            refuse(option, value, "is not a number");
    } else {
        refuse("options", option, "is not one; see --help");
    }
}

/* Fills in the second hash, and refuses choices that do not go together. */
static void settle_options(void)
{
    const bool has_words = first.method == HORNER;
    if (second.method != UNSET && runs[kind] != run_stepping && runs[kind] != run_cuckoo)
        refuse("--hash2", kinds[kind], "has no second hash");
    if (has_coefficients && runs[kind] != run_quadratic)
        refuse("--c1 and --c2", kinds[kind], "has no coefficients; add --kind quadratic");
    if (second.method == UNSET && has_words)
        second = (formula){HORNER, {first.parameters[0] + 2}};
    else if (second.method == UNSET)
        second.method = runs[kind] == run_cuckoo ? QUOTIENT : DIVISION;
    if ((second.method == HORNER) != has_words)
        refuse("--hash2", "horner", "must be both hashes or neither");
    if (has_words && runs[kind] == run_direct)
        refuse("--kind", "direct", "takes numbers, not words");
    if (runs[kind] == run_binary && (options.slots & (options.slots - 1)) != 0)
        refuse("--kind", "binary", "needs an m that is a power of two");
}

/* The text's room is the next power of two. */
static void append(char byte)
{
    if ((text_length & (text_length - 1)) == 0)
        text = resized(text, 2 * text_length + 1);
    text[text_length++] = byte;
}

static void read_standard_input(void)
{
    for (int byte = getchar(); byte != EOF; byte = getchar()) {
        if (byte == '\0' || (text_length == 0 && byte >= 0xFE))
            refuse("standard input", "UTF-16 or binary data", "cannot be read; save it as UTF-8");
        append((char)byte);
        if (text_length == 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0)
            text_length = 0;
    }
    if (ferror(stdin))
        refuse("standard input", strerror(errno), "stopped the reading");
}

/* Equal words must be equal keys, so each stands for its first occurrence. */
static long long read_key(words *seen, const char *token, const char *where)
{
    if (first.method == HORNER) {
        const words_result word = words_insert(seen, token + (token[0] == '='));
        if (word.status != HK_OK)
            refuse(where, token, hk_status_text(word.status));
        return word.entry->key - text;
    }
    char *stop = NULL;
    errno = 0;
    const long long key = strtoll(token, &stop, 10);
    if (*stop != '\0' || errno != 0)
        refuse(where, token,
               errno == ERANGE ? "is too large for 64 bits" : "is neither a whole number nor an operation");
    return key;
}

/* Each argument is a line of the text, so that one count gives the position in both. */
static void read_operations(const char *line_name)
{
    static const char *const actions[] = {"insert", "find", "search", "erase", "delete", "remove", NULL};
    static const action meanings[] = {INSERT, FIND, FIND, ERASE, ERASE, ERASE};
    static words seen;
    action current = INSERT;
    size_t line = 1;
    size_t line_start = 0;
    append('\n');
    append('\0');
    operations = resized(NULL, text_length * sizeof *operations);

    for (size_t start = 0; text[start] != '\0';) {
        char *const token = text + start;
        const size_t length = strcspn(token, ", \t\v\f\r\n");
        const bool ends_line = token[length] == '\n' || (token[length] == '\r' && token[length + 1] != '\n');
        const size_t place = place_among(actions, token, length);
        char where[80];
        snprintf(where, sizeof where, "%s %zu, column %zu", line_name, line, start - line_start + 1);
        token[length] = '\0';
        if (actions[place] != NULL)
            current = meanings[place];
        else if (length != 0)
            operations[operation_count++] = (operation){current, read_key(&seen, token, where)};
        if (current == ERASE && runs[kind] == run_perfect)
            refuse(where, token, "is not something that a perfect table can do");
        start += length + 1;
        line += ends_line;
        line_start = ends_line ? start : line_start;
    }
    words_destroy(&seen);
}

static bool is_option(const char *argument)
{
    return argument[0] == '-' && (argument[1] < '0' || argument[1] > '9');
}

int main(int argc, char **argv)
{
    bool has_operations = false;
    atexit(release_input);
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0)
            return fputs(usage, stdout) < 0;
        if (!is_option(argv[i])) {
            for (const char *byte = argv[i]; *byte != '\0'; byte++)
                append((char)(*byte == '\n' || *byte == '\r' ? ' ' : *byte));
            has_operations = true;
        } else if (i + 1 < argc) {
            read_option(argv[i], argv[i + 1]);
            append('\n');
            i++;
        } else {
            refuse("options", argv[i], "is not one, or has no value after it; see --help");
        }
        append('\n');
    }
    settle_options();
    if (!has_operations) {
        text_length = 0;
        read_standard_input();
    }
    read_operations(has_operations ? "argument" : "line");

    const hk_status status = runs[kind]();
    if (fflush(stdout) != 0)
        refuse("standard output", strerror(errno), "stopped the writing");
    if (status != HK_OK)
        fprintf(stderr, "explore: a key was refused. %s\n", hk_status_text(status));
    return status != HK_OK;
}
