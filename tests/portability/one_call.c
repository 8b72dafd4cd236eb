/* A file that uses little of its tables. With so much inlined, the optimiser's own warnings appear here. */
#ifndef KIND
#define KIND HK_FLAT
#endif

#define HK_MAP numbers, unsigned char, int
#define HK_KIND KIND
#include "hashkit.h"

#define HK_SET words, const char *
#if KIND != HK_DIRECT
#define HK_KIND KIND
#endif
#define HK_OWN_KEYS
#include "hashkit.h"

int main(void)
{
    numbers counts = {0};
    words seen = {0};
#if KIND == HK_PERFECT
    const words_entry entry = {"word"};
    const hk_status status = words_build(&seen, &entry, 1);
#else
    const hk_status status = words_insert(&seen, "word").status;
#endif
    words_destroy(&seen);
    return status != HK_OK || numbers_contains(&counts, 1);
}
