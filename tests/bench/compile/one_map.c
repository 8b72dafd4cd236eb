/* A file with one map, to time the compiler on. one_map.cpp is the same with Boost. */
#define HK_MAP counts, long, long
#include "hashkit.h"

int main(int argc, char **argv)
{
    counts table = {0};
    long sum = 0;
    for (int i = 0; i < argc; i++) {
        const counts_result result = counts_insert(&table, argv[i][0], 0);
        if (result.status == HK_OK)
            result.entry->value++;
    }
    counts_erase(&table, 'a');
    HK_FOREACH(counts, it, &table)
        sum += it.entry->value;
    sum += counts_contains(&table, 'b');
    counts_destroy(&table);
    return (int)sum;
}
