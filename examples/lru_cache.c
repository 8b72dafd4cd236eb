/* A cache that forgets what was used longest ago. The linked table's order is the order of use.
 *
 * Put hashkit.h beside this file, then:  cc lru_cache.c && ./a.out */
#include <stdio.h>

#define HK_MAP cache, int, long
#define HK_KIND HK_LINKED
#include "hashkit.h"

enum {
    CACHE_SIZE = 3
};

/* Stands for something slow, such as reading a page from a disk. */
static long fetch(int page)
{
    return 100L * page;
}

static hk_status read_page(cache *pages, int page, long *contents)
{
    cache_entry *entry = cache_find(pages, page);
    printf("page %d: %s", page, entry != NULL ? "hit" : "miss");
    if (entry != NULL) {
        cache_move_to_last(pages, entry);
    } else {
        const cache_result result = cache_insert(pages, page, fetch(page));
        if (result.status != HK_OK)
            return result.status;
        entry = result.entry;
    }
    *contents = entry->value;

    cache_entry oldest;
    if (cache_size(pages) > CACHE_SIZE && cache_pop_first(pages, &oldest))
        printf(", page %d forgotten", oldest.key);
    return HK_OK;
}

int main(void)
{
    static const int requests[] = {1, 2, 3, 1, 4, 2, 1, 5};
    cache pages = {0};
    hk_status status = HK_OK;

    for (size_t i = 0; i < sizeof requests / sizeof *requests && status == HK_OK; i++) {
        long contents = 0;
        status = read_page(&pages, requests[i], &contents);
        printf(", contents %ld\n", contents);
    }
    if (status != HK_OK)
        fprintf(stderr, "%s\n", hk_status_text(status));
    cache_destroy(&pages);
    return status != HK_OK;
}
