/* Counts the words of the named files, or of standard input, and lists them, commonest first.
 * A word is any run of bytes between ASCII white space.
 *
 * Put hashkit.h beside this file, then:  cc word_frequency.c && ./a.out book.txt */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define HK_MAP counts, const char *, size_t
#define HK_OWN_KEYS
#include "hashkit.h"

typedef struct {
    char *text;
    size_t length, capacity;
} word_buffer;

static bool append(word_buffer *word, char byte)
{
    if (word->length == word->capacity) {
        const size_t capacity = 2 * word->capacity + 64;
        char *const text = realloc(word->text, capacity);
        if (text == NULL)
            return false;
        word->text = text;
        word->capacity = capacity;
    }
    word->text[word->length++] = byte;
    return true;
}

/* The functions below return NULL, or what went wrong. */

/* Counts the word, if there is one, and empties the buffer. The table copies a new word. */
static const char *finish_word(counts *words, word_buffer *word)
{
    const size_t length = word->length;
    if (!append(word, '\0'))
        return hk_status_text(HK_NO_MEMORY);
    word->length = 0;

    const char *text = word->text;
    if (strncmp(text, "\xFF\xFE", 2) == 0 || strncmp(text, "\xFE\xFF", 2) == 0)
        return "it is UTF-16; save it as UTF-8";
    if (length >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0) /* UTF-8's byte-order mark */
        text += 3;
    if (*text == '\0')
        return NULL;

    const counts_result result = counts_insert(words, text, 0);
    if (result.status != HK_OK)
        return hk_status_text(result.status);
    result.entry->value++;
    return NULL;
}

static const char *count_stream(counts *words, FILE *stream)
{
    word_buffer word = {0};
    const char *error = NULL;
    for (int byte = 0; byte != EOF && error == NULL;) {
        byte = getc(stream);
        if (byte == EOF && ferror(stream))
            error = strerror(errno);
        else if (byte == '\0')
            error = "it holds NUL bytes, so it is UTF-16, UTF-32 or not text; save it as UTF-8";
        else if (byte == EOF || isspace(byte))
            error = finish_word(words, &word);
        else if (!append(&word, (char)byte))
            error = hk_status_text(HK_NO_MEMORY);
    }
    free(word.text);
    return error;
}

static const char *count_file(counts *words, const char *path)
{
    if (strcmp(path, "-") == 0)
        return count_stream(words, stdin);
    FILE *const file = fopen(path, "rb");
    if (file == NULL)
        return strerror(errno);
    const char *const error = count_stream(words, file);
    fclose(file);
    return error;
}

static int commonest_first(const void *left, const void *right)
{
    const counts_entry *const a = left;
    const counts_entry *const b = right;
    if (a->value != b->value)
        return a->value > b->value ? -1 : 1;
    return strcmp(a->key, b->key);
}

static const char *print_counts(const counts *words)
{
    counts_entry *const sorted = calloc(counts_size(words) + 1, sizeof *sorted);
    if (sorted == NULL)
        return hk_status_text(HK_NO_MEMORY);
    size_t count = 0;
    HK_FOREACH(counts, it, words)
        sorted[count++] = *it.entry;
    qsort(sorted, count, sizeof *sorted, commonest_first);
    for (size_t i = 0; i < count; i++)
        printf("%7zu %s\n", sorted[i].value, sorted[i].key);
    free(sorted);
    return fflush(stdout) != 0 || ferror(stdout) ? strerror(errno) : NULL;
}

int main(int argc, char **argv)
{
    counts words = {0};
    const char *subject = "standard input";
    const char *error = argc < 2 ? count_stream(&words, stdin) : NULL;

    for (int i = 1; i < argc && error == NULL; i++) {
        subject = argv[i];
        error = count_file(&words, subject);
    }
    if (error == NULL) {
        subject = "standard output";
        error = print_counts(&words);
    }
    if (error != NULL)
        fprintf(stderr, "word_frequency: %s: %s\n", subject, error);
    counts_destroy(&words);
    return error == NULL ? EXIT_SUCCESS : EXIT_FAILURE;
}
