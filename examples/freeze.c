/* Turns a list of keys, or of keys and values, into a saved table or a C array, and queries a saved table.
 * The keys keep the list's order, so a key's number is its place there.
 *
 * Put hashkit.h beside this file, then:  cc freeze.c -o freeze && ./freeze */
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The strings stay in the list's text, so none of these tables needs to own them. */
#define HK_SET keys, const char *
#define HK_KIND HK_DENSE
#define HK_FILES
#include "hashkit.h"

#define HK_MAP texts, const char *, const char *
#define HK_KIND HK_DENSE
#define HK_FILES
#include "hashkit.h"

#define HK_MAP numbers, const char *, int32_t
#define HK_KIND HK_DENSE
#define HK_FILES
#include "hashkit.h"

static const char usage[] =
    "usage: freeze make [OPTION...] LIST OUTPUT   save the list as a table; a LIST of - is standard input\n"
    "       freeze get FILE KEY...                print each key's value, or in a set its number\n"
    "       freeze list FILE                      check the file, and print it as a list\n"
    "\n"
    "A list is Unicode, with a key, or a key and a value, on each line. Quote a field as in CSV.\n"
    "  --numbers         values are int32_t, not strings\n"
    "  --array NAME      write a C array of that name\n"
    "  --header          skip the first row\n"
    "  --separator WORD  tab, comma, semicolon, or none to take each line as it is;\n"
    "                    default: a tab if the first row has one, else a comma\n"
    "\n"
    "The exit status is 1 if a key is absent, and 2 on an error.\n";

enum {
    EXIT_ABSENT = 1,
    EXIT_TROUBLE = 2
};

_Noreturn static void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("freeze: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_TROUBLE);
}

static void require(hk_file_status status, const char *path)
{
    if (status != HK_FILE_OK)
        fail("%s: %s", path, status == HK_FILE_IO ? strerror(errno) : hk_file_status_text(status));
}

static void *resized(void *block, size_t size)
{
    block = realloc(block, size);
    if (block == NULL)
        fail("out of memory");
    return block;
}

/* ---- Reading a list ---- */

enum {
    UNKNOWN_SEPARATOR = -1,
    NO_SEPARATOR = '\n'
};

typedef struct {
    const char *path;
    char *next; /* fields are unquoted and terminated where they lie */
    size_t line;
    int separator;
    bool is_at_header;
} reader;

typedef struct {
    const char *key, *value; /* the value is NULL if the row has one field */
    size_t line;
    bool has_value; /* that is not empty, or is quoted */
} row;

static char *read_all(const char *path, size_t *length)
{
    FILE *const stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (stream == NULL)
        require(HK_FILE_IO, path);
    char *text = NULL;
    *length = 0;
    for (size_t room = 4096;; room *= 2) {
        text = resized(text, room + 1);
        *length += fread(text + *length, 1, room - *length, stream);
        if (*length < room)
            break;
    }
    if (ferror(stream))
        require(HK_FILE_IO, path);
    fclose(stream);
    text[*length] = '\0';
    return text;
}

static char *put_utf8(char *out, uint32_t code)
{
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    int rest = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[rest] | code >> 6 * rest);
    while (rest-- > 0)
        *out++ = (char)(0x80 | (code >> 6 * rest & 0x3F));
    return out;
}

/* Turns text with UTF-16's byte-order mark into UTF-8. What is malformed becomes a NUL, which is refused. */
static char *from_utf16(char *text, size_t *length)
{
    const bool is_big_endian = strncmp(text, "\xFE\xFF", 2) == 0;
    if (!is_big_endian && strncmp(text, "\xFF\xFE", 2) != 0)
        return text;
    const unsigned char *const bytes = (const unsigned char *)text;
    const size_t room = 2 * *length + 1;
    char *const converted = memset(resized(NULL, room), 0, room);
    char *out = converted;
    uint32_t high = 0; /* the first half of a surrogate pair */
    for (size_t i = 2; i + 1 < *length; i += 2) {
        const uint32_t unit = (uint32_t)bytes[i + !is_big_endian] << 8 | bytes[i + is_big_endian];
        if ((high != 0) != (unit >> 10 == 0x37))
            *out++ = '\0';
        else if (unit >> 10 != 0x36)
            out = put_utf8(out, high != 0 ? 0x10000 + ((high & 0x3FF) << 10 | (unit & 0x3FF)) : unit);
        high = unit >> 10 == 0x36 ? unit : 0;
    }
    if (high != 0 || *length % 2 != 0)
        *out++ = '\0';
    *length = (size_t)(out - converted);
    free(text);
    return converted;
}

/* The bytes of the character that starts here, or 0 if it is NUL or not UTF-8. */
static size_t character_size(const char *text)
{
    const unsigned char lead = (unsigned char)*text;
    if (lead < 0xC2 || lead > 0xF4)
        return lead != 0 && lead < 0x80;
    const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    /* Too long a form, a surrogate, or beyond the last character. */
    const unsigned char second = (unsigned char)text[1];
    if (second < (lead == 0xE0   ? 0xA0
                  : lead == 0xF0 ? 0x90
                                 : 0) ||
        second > (lead == 0xED   ? 0x9F
                  : lead == 0xF4 ? 0x8F
                                 : 0xBF))
        return 0;
    for (size_t i = 1; i < size; i++)
        if (((unsigned char)text[i] & 0xC0) != 0x80)
            return 0;
    return size;
}

/* Drops byte-order marks, which joined files have at several lines, and makes every line end in \n.
 * A key in another encoding would be saved, and then never found. */
static void normalise(char *text, size_t length, const char *path)
{
    const char *const end =
        text + length - (length != 0 && text[length - 1] == '\x1A'); /* DOS's end of file */
    char *out = text;
    size_t line = 1;
    for (const char *in = text; in < end;) {
        const size_t size = character_size(in);
        if (size == 0)
            fail("%s:%zu: this is not UTF-8 text; save the list as UTF-8", path, line);
        if (*in == '\r' || *in == '\n') {
            in += in[0] == '\r' && in[1] == '\n' ? 2 : 1;
            *out++ = '\n';
            line++;
            continue;
        }
        if (strncmp(in, "\xEF\xBB\xBF", 3) != 0 || (out != text && out[-1] != '\n')) {
            memmove(out, in, size);
            out += size;
        }
        in += size;
    }
    *out = '\0';
}

static int guess_separator(const reader *list)
{
    const char *const first = list->next + strspn(list->next, " \t\n");
    bool is_quoted = false;
    bool has_semicolon = false;
    for (const char *at = first; *at != '\0' && (is_quoted || *at != '\n'); at++) {
        is_quoted ^= *at == '"' && (is_quoted || at == first || strchr("\",; ", at[-1]) != NULL);
        if (!is_quoted && *at == '\t')
            return '\t';
        has_semicolon |= !is_quoted && *at == ';';
    }
    size_t line = list->line;
    for (const char *at = list->next; at < first; at++)
        line += *at == '\n';
    if (has_semicolon)
        fail("%s:%zu: the first row has a semicolon; name the separator with --separator", list->path, line);
    return ',';
}

/* Spaces, tabs that part nothing, and the no-break spaces of text that was pasted from a page. */
static size_t blank_size(const reader *list, const char *at)
{
    if (*at == ' ' || (*at == '\t' && list->separator != '\t'))
        return 1;
    return strncmp(at, "\xC2\xA0", 2) == 0 ? 2 : 0;
}

static void skip_blanks(reader *list)
{
    while (blank_size(list, list->next) != 0)
        list->next += blank_size(list, list->next);
}

static bool is_at_end_of_field(const reader *list)
{
    return *list->next == '\0' || *list->next == '\n' || *list->next == list->separator;
}

/* These two return the end of the field's text, which starts where the reader stood. */

static char *read_quoted(reader *list)
{
    const size_t line = list->line;
    char *out = list->next++;
    for (; list->next[0] != '"' || list->next[1] == '"'; list->next += *list->next == '"' ? 2 : 1) {
        if (*list->next == '\0')
            fail("%s:%zu: a quote is never closed", list->path, line);
        list->line += *list->next == '\n';
        *out++ = *list->next;
    }
    list->next++;
    skip_blanks(list);
    if (!is_at_end_of_field(list))
        fail("%s:%zu: text follows a closing quote; write a quote within quotes twice", list->path,
             list->line);
    return out;
}

static char *read_bare(reader *list)
{
    char *end = list->next;
    while (!is_at_end_of_field(list)) {
        if (blank_size(list, list->next) != 0 && list->separator != NO_SEPARATOR)
            skip_blanks(list);
        else
            end = ++list->next;
    }
    return end;
}

/* Reads one line, and returns whether anything was on it. Empty fields may follow the value. */
static bool read_row(reader *list, row *out)
{
    const bool is_verbatim = list->separator == NO_SEPARATOR;
    bool has_content = false;
    bool has_key = false;
    *out = (row){NULL, NULL, list->line, false};
    for (char after = '\t'; after != '\n' && after != '\0';) {
        if (!is_verbatim)
            skip_blanks(list);
        char *const field = list->next;
        const bool is_quoted = *field == '"' && !is_verbatim;
        char *const end = is_quoted ? read_quoted(list) : read_bare(list);
        after = *list->next;
        list->next += after != '\0';
        *end = '\0';
        if (!is_quoted && !is_verbatim && strchr(field, '\t') != NULL)
            fail("%s:%zu: a tab within a field, where tabs part nothing; quote it", list->path, out->line);
        if (out->key == NULL) {
            out->key = field;
            has_key = is_quoted || *field != '\0';
        } else if (out->value == NULL) {
            out->value = field;
            out->has_value = is_quoted || *field != '\0';
        } else if (*field != '\0') {
            fail("%s:%zu: more than a key and a value; quote a field that holds the separator", list->path,
                 out->line);
        }
        has_content |= *field != '\0' || (is_quoted && after != list->separator && out->value == NULL);
    }
    if (has_content && !has_key && !list->is_at_header)
        fail("%s:%zu: the key is missing; write an empty one as \"\"", list->path, out->line);
    list->is_at_header &= !has_content;
    list->line++;
    return has_content;
}

static bool next_row(reader *list, row *out)
{
    while (*list->next != '\0')
        if (read_row(list, out))
            return true;
    return false;
}

/* ---- Making a table ---- */

typedef struct {
    bool has_numbers, has_header;
    const char *array;
    int separator;
    const char *list, *output;
} request;

typedef enum {
    KEYS,
    TEXTS,
    NUMBERS
} contents;

/* One of the three is in use. */
typedef struct {
    contents holds;
    keys set;
    texts text_map;
    numbers number_map;
    size_t *lines; /* of each entry */
    size_t count;
} table;

static int32_t parse_number(const row *entry, const char *path)
{
    const char *const digits = entry->value + (*entry->value == '-' || *entry->value == '+');
    const bool is_hexadecimal = digits[0] == '0' && tolower((unsigned char)digits[1]) == 'x';
    char *end;
    const long long number = strtoll(entry->value, &end, is_hexadecimal ? 16 : 10);
    if (!isdigit((unsigned char)*digits) || *end != '\0' || number < INT32_MIN || number > INT32_MAX)
        fail("%s:%zu: \"%s\" is not a whole number that fits int32_t", path, entry->line, entry->value);
    return (int32_t)number;
}

/* The number of the key's entry, which is new unless the key was there. */
static size_t insert(table *made, const row *entry, const char *path)
{
    if (made->holds == KEYS) {
        const keys_entry *const at = keys_insert(&made->set, entry->key).entry;
        return at != NULL ? (size_t)(at - keys_entries(&made->set)) : HK_NO_SLOT;
    }
    if (made->holds == TEXTS) {
        const texts_entry *const at = texts_insert(&made->text_map, entry->key, entry->value).entry;
        return at != NULL ? (size_t)(at - texts_entries(&made->text_map)) : HK_NO_SLOT;
    }
    const numbers_entry *const at =
        numbers_insert(&made->number_map, entry->key, parse_number(entry, path)).entry;
    return at != NULL ? (size_t)(at - numbers_entries(&made->number_map)) : HK_NO_SLOT;
}

static void add(table *made, const row *entry, const char *path)
{
    if (made->holds != KEYS && entry->value == NULL)
        fail("%s:%zu: \"%s\" has no value", path, entry->line, entry->key);
    if (made->holds == KEYS && entry->value != NULL && *entry->value != '\0')
        fail("%s:%zu: a value, though the first row has none; quote a key that holds the separator", path,
             entry->line);
    const size_t number = insert(made, entry, path);
    if (number == HK_NO_SLOT)
        fail("out of memory");
    if (number < made->count)
        fail("%s:%zu: \"%s\" is already on line %zu", path, entry->line, entry->key, made->lines[number]);
    if ((made->count & (made->count - 1)) == 0)
        made->lines = resized(made->lines, (2 * made->count + 1) * sizeof *made->lines);
    made->lines[made->count++] = entry->line;
}

static void fill(table *made, char *text, const request *asked)
{
    reader list = {asked->list, text, 1, asked->separator, asked->has_header};
    /* A spreadsheet's own way to name the separator. */
    if (strncmp(text, "sep=", 4) == 0 && text[4] != '\0' && text[5] == '\n' &&
        list.separator != NO_SEPARATOR) {
        if (list.separator != UNKNOWN_SEPARATOR && list.separator != text[4])
            fail("%s:1: the list names another separator than --separator does", list.path);
        list = (reader){asked->list, text + 6, 2, text[4], asked->has_header};
    }
    if (list.separator == UNKNOWN_SEPARATOR)
        list.separator = guess_separator(&list);

    made->holds = asked->has_numbers ? NUMBERS : KEYS;
    bool has_values = false;
    row entry;
    for (bool is_first = true; next_row(&list, &entry); is_first = false) {
        if (is_first && entry.value != NULL && !asked->has_numbers)
            made->holds = TEXTS;
        if (!is_first || !asked->has_header)
            add(made, &entry, list.path);
        has_values |= entry.has_value;
    }
    if (made->holds == TEXTS && !has_values)
        fail("%s: every row ends in a separator and has no value; remove those, or write the values as \"\"",
             list.path);
}

/* To the stream, or else to the path. */
static hk_file_status save(const table *made, FILE *stream, const char *path)
{
    if (made->holds == KEYS)
        return stream != NULL ? keys_save(&made->set, stream) : keys_save_path(&made->set, path);
    if (made->holds == TEXTS)
        return stream != NULL ? texts_save(&made->text_map, stream) : texts_save_path(&made->text_map, path);
    return stream != NULL ? numbers_save(&made->number_map, stream)
                          : numbers_save_path(&made->number_map, path);
}

/* A file is replaced whole or not at all. A pipe or a device, such as /dev/stdout, can only be written to. */
static hk_file_status write_text(const char *path, const char *text, size_t length)
{
    if (strncmp(path, "/dev/std", 8) != 0 && strncmp(path, "/dev/fd/", 8) != 0) {
        const hk_file_status status = hk_file_replace(path, text, length);
        if (status != HK_FILE_IO || errno != EINVAL)
            return status;
    }
    FILE *const stream = fopen(path, "w");
    if (stream == NULL)
        return HK_FILE_IO;
    const bool is_written = fwrite(text, 1, length, stream) == length;
    return fclose(stream) == 0 && is_written ? HK_FILE_OK : HK_FILE_IO;
}

static void write_array(const table *made, const request *asked)
{
    static const char *const types[] = {"HK_SET name, const char *",
                                        "HK_MAP name, const char *, const char *",
                                        "HK_MAP name, const char *, int32_t"};
    FILE *const bytes = tmpfile();
    require(bytes != NULL ? save(made, bytes, NULL) : HK_FILE_IO, "a temporary file");
    const long length = fseek(bytes, 0, SEEK_END) == 0 ? ftell(bytes) : -1;
    require(length >= 0 && fseek(bytes, 0, SEEK_SET) == 0 ? HK_FILE_OK : HK_FILE_IO, "a temporary file");

    /* A byte takes six characters, and every sixteenth four more. */
    char *const source = resized(NULL, 200 + strlen(asked->array) + 7 * (size_t)length);
    char *end = source;
    end += sprintf(end, "/* Made by freeze, for a view of %s */\n", types[made->holds]);
    end += sprintf(end, "static const unsigned char %s[] = {", asked->array);
    for (long i = 0; i < length; i++)
        end += sprintf(end, "%s0x%02x,", i % 16 == 0 ? "\n    " : " ", (unsigned char)getc(bytes));
    end += sprintf(end, "\n};\n");
    require(ferror(bytes) || feof(bytes) ? HK_FILE_IO : HK_FILE_OK, "a temporary file");
    require(write_text(asked->output, source, (size_t)(end - source)), asked->output);
    free(source);
    fclose(bytes);
}

static int parse_separator(const char *word)
{
    static const char *const words[] = {"tab", "comma", "semicolon", "none"};
    static const char separators[] = {'\t', ',', ';', NO_SEPARATOR};
    for (size_t i = 0; i < sizeof separators; i++)
        if (strcmp(word, words[i]) == 0)
            return separators[i];
    fail("--separator takes tab, comma, semicolon or none, not %s", word);
}

static const char *parse_name(const char *name)
{
    size_t length = 0;
    while (isalnum((unsigned char)name[length]) || name[length] == '_')
        length++;
    if (length == 0 || name[length] != '\0' || isdigit((unsigned char)*name))
        fail("--array takes a C identifier, not %s", name);
    return name;
}

/* The arguments end with NULL. */
static request parse_request(char **arguments)
{
    request asked = {.separator = UNKNOWN_SEPARATOR};
    for (; *arguments != NULL; arguments++) {
        const char *const word = *arguments;
        if (strcmp(word, "--numbers") == 0)
            asked.has_numbers = true;
        else if (strcmp(word, "--header") == 0)
            asked.has_header = true;
        else if (strcmp(word, "--array") == 0 && arguments[1] != NULL)
            asked.array = parse_name(*++arguments);
        else if (strcmp(word, "--separator") == 0 && arguments[1] != NULL)
            asked.separator = parse_separator(*++arguments);
        else if (word[0] == '-' && (word[1] != '\0' || asked.list != NULL))
            fail("%s is not an option, or lacks its argument; see freeze --help", word);
        else if (asked.output != NULL)
            fail("make takes one list and one output, so what is %s?", word);
        else
            *(asked.list == NULL ? &asked.list : &asked.output) = word;
    }
    if (asked.output == NULL)
        fail("make needs a list and an output; see freeze --help");
    return asked;
}

/* One file may have many names, so this compares what they hold. */
static void protect_list(const char *text, size_t length, const char *output)
{
    hk_file_mapping old;
    if (hk_file_map(&old, output) == HK_FILE_OK && length != 0 && old.length == length &&
        memcmp(old.bytes, text, length) == 0)
        fail("%s: the output would replace the list", output);
    hk_file_unmap(&old);
}

static int make(char **arguments)
{
    const request asked = parse_request(arguments);
    size_t length;
    char *const bytes = read_all(asked.list, &length);
    protect_list(bytes, length, asked.output);
    char *const text = from_utf16(bytes, &length);
    normalise(text, length, asked.list);
    table made = {0};
    fill(&made, text, &asked);
    if (asked.array != NULL)
        write_array(&made, &asked);
    else
        require(save(&made, NULL, asked.output), asked.output);
    keys_destroy(&made.set);
    texts_destroy(&made.text_map);
    numbers_destroy(&made.number_map);
    free(made.lines);
    free(text);
    return EXIT_SUCCESS;
}

/* ---- Querying a file ---- */

/* A view that fails to open is empty, so all three can be asked. */
typedef struct {
    hk_file_mapping mapping;
    keys_view set;
    texts_view text_map;
    numbers_view number_map;
} frozen;

/* Checks all of it, since a damaged value would otherwise be printed as if it were right. */
static frozen open_frozen(const char *path)
{
    frozen file = {0};
    require(hk_file_map(&file.mapping, path), path);
    const void *const bytes = file.mapping.bytes;
    const size_t length = file.mapping.length;
    hk_file_status status = keys_view_open(&file.set, bytes, length);
    if (status == HK_FILE_OK)
        status = keys_view_check(&file.set);
    else if (status == HK_FILE_WRONG_TYPE &&
             (status = texts_view_open(&file.text_map, bytes, length)) == HK_FILE_OK)
        status = texts_view_check(&file.text_map);
    else if (status == HK_FILE_WRONG_TYPE &&
             (status = numbers_view_open(&file.number_map, bytes, length)) == HK_FILE_OK)
        status = numbers_view_check(&file.number_map);
    require(status, path);
    return file;
}

static int get(const frozen *file, char **wanted)
{
    int status = EXIT_SUCCESS;
    for (; *wanted != NULL; wanted++) {
        const size_t place = keys_view_number(&file->set, *wanted);
        const char *text;
        int32_t number;
        if (place != HK_NO_SLOT) {
            printf("%zu\n", place);
        } else if (texts_view_get(&file->text_map, *wanted, &text)) {
            puts(text != NULL ? text : "");
        } else if (numbers_view_get(&file->number_map, *wanted, &number)) {
            printf("%" PRId32 "\n", number);
        } else {
            fprintf(stderr, "freeze: \"%s\" is absent\n", *wanted);
            status = EXIT_ABSENT;
        }
    }
    return status;
}

/* So that make reads it back as it is. Other programs' tables may hold NULL. */
static void print_field(const char *text, char after)
{
    text = text != NULL ? text : "";
    const bool is_quoted = *text == '\0' || strpbrk(text, "\t\n\",; =\xA0") != NULL;
    if (is_quoted)
        putchar('"');
    for (; *text != '\0'; text++) {
        if (*text == '"')
            putchar('"');
        putchar(*text);
    }
    printf(is_quoted ? "\"%c" : "%c", after);
}

static int list(const frozen *file)
{
    keys_entry key;
    for (size_t i = 0; keys_view_at(&file->set, i, &key); i++)
        print_field(key.key, '\n');
    texts_entry text;
    for (size_t i = 0; texts_view_at(&file->text_map, i, &text); i++) {
        print_field(text.key, '\t');
        print_field(text.value, '\n');
    }
    numbers_entry number;
    for (size_t i = 0; numbers_view_at(&file->number_map, i, &number); i++) {
        print_field(number.key, '\t');
        printf("%" PRId32 "\n", number.value);
    }
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    int status = EXIT_SUCCESS;
    if (argc < 2 || strcmp(argv[1], "--help") == 0) {
        fputs(usage, stdout);
    } else if (strcmp(argv[1], "make") == 0) {
        status = make(argv + 2);
    } else if (argc > 3 ? strcmp(argv[1], "get") == 0 : argc == 3 && strcmp(argv[1], "list") == 0) {
        frozen file = open_frozen(argv[2]);
        status = argc > 3 ? get(&file, argv + 3) : list(&file);
        hk_file_unmap(&file.mapping);
    } else {
        fputs(usage, stderr);
        return EXIT_TROUBLE;
    }
    require(fflush(stdout) != 0 || ferror(stdout) ? HK_FILE_IO : HK_FILE_OK, "standard output");
    return status;
}
