/* Ends with a large table that alone points to its key. With an argument, the table itself is lost. */
#define HK_SET words, const char *
#define HK_OWN_KEYS
#include "hashkit.h"

words *volatile table;

int main(int argc, char **argv)
{
    table = (words *)calloc(1, sizeof *table);
    if (table == NULL || words_reserve(table, 500000) != HK_OK || !words_insert(table, argv[0]).inserted)
        abort();
    if (argc > 1)
        free(table);
    return 0;
}
