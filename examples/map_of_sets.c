/* Tables as values: an index from each word to the set of pages that it is on.
 *
 * Put hashkit.h beside this file, then:  cc map_of_sets.c && ./a.out */
#include <stdio.h>

#define HK_SET pages, int
#include "hashkit.h"

/* A table can be moved by assignment, so destroying a copy of the struct destroys the set. */
static void free_pages(pages set)
{
    pages_destroy(&set);
}

#define HK_MAP word_index, const char *, pages
#define HK_OWN_KEYS
#define HK_VALUE_FREE free_pages
#include "hashkit.h"

enum {
    PAGE_COUNT = 4,
    WORDS_ON_PAGE = 3
};

static hk_status add(word_index *words, const char *word, int page)
{
    const word_index_result result = word_index_insert(words, word, (pages){0});
    return result.status == HK_OK ? pages_insert(&result.entry->value, page).status : result.status;
}

static hk_status print_pages_with_both(const word_index *words, const char *first, const char *second)
{
    const pages *const with_first = word_index_get(words, first);
    const pages *const with_second = word_index_get(words, second);
    pages both = {0};
    if (with_first != NULL && with_second != NULL) {
        const hk_status status = pages_clone(&both, with_first);
        if (status != HK_OK)
            return status;
        pages_intersection(&both, with_second);
    }

    printf("pages with %s and %s:", first, second);
    for (int page = 1; page <= PAGE_COUNT; page++)
        if (pages_contains(&both, page))
            printf(" %d", page);
    printf("\n");
    pages_destroy(&both);
    return HK_OK;
}

int main(void)
{
    static const char *const book[PAGE_COUNT][WORDS_ON_PAGE] = {{"hash", "key", "slot"},
                                                                {"hash", "chain", "node"},
                                                                {"key", "slot", "probe"},
                                                                {"probe", "key", "hash"}};
    word_index words = {0};
    hk_status status = HK_OK;

    for (int page = 0; page < PAGE_COUNT; page++)
        for (int i = 0; i < WORDS_ON_PAGE && status == HK_OK; i++)
            status = add(&words, book[page][i], page + 1);
    if (status == HK_OK)
        status = print_pages_with_both(&words, "hash", "key");
    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    word_index_destroy(&words);
    return status != HK_OK;
}
