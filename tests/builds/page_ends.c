/* Keys of every length that touch an unreadable page, before them or after. Prints a sum of the short ones'
 * hashes, which must not depend on xxHash. */
#define _DEFAULT_SOURCE
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#define HK_SET texts, const char *
#define HK_OWN_KEYS
#include "hashkit.h"

#define HK_SET views, hk_str
#include "hashkit.h"

#define HK_SET copies, hk_str
#define HK_OWN_KEYS
#include "hashkit.h"

int main(void)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *const pages = mmap(NULL, 3 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED || mprotect(pages + page, page, PROT_READ | PROT_WRITE) != 0)
        return 1;
    char *const start = pages + page;
    char *const end = start + page;
    memset(start, 'a', page);

    texts owned = {0};
    views unowned = {0};
    copies copied = {0};
    uint64_t sum = 0;
    bool works = true;
    for (size_t length = 0; length < 40; length++) {
        const hk_str last = {end - length, length};
        works = works && views_insert(&unowned, last).inserted &&
                views_contains(&unowned, (hk_str){start, length});
        works = works && copies_insert(&copied, last).inserted && !copies_insert(&copied, last).inserted &&
                !copies_insert(&copied, (hk_str){start, length}).inserted;
        end[-1] = '\0';
        works = works && texts_insert(&owned, end - 1 - length).inserted &&
                !texts_insert(&owned, end - 1 - length).inserted && texts_contains(&owned, end - 1 - length);
        end[-1] = 'a';
        works =
            works && texts_find_slice(&owned, last.data, length) == texts_find_slice(&owned, start, length);
        sum += length <= 16 ? HK_HASH_FIELDS(1, last) : 0;
    }
    printf("%llu\n", (unsigned long long)sum);
    texts_destroy(&owned);
    views_destroy(&unowned);
    copies_destroy(&copied);
    return works ? 0 : 1;
}
