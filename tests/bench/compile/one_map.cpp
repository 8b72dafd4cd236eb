// one_map.c with Boost.
#include <boost/unordered/unordered_flat_map.hpp>

int main(int argc, char **argv) // NOLINT(bugprone-exception-escape)
{
    boost::unordered_flat_map<long, long> table;
    long sum = 0;
    for (int i = 0; i < argc; i++)
        table[argv[i][0]]++;
    table.erase('a');
    for (const auto &entry : table)
        sum += entry.second;
    sum += table.contains('b') ? 1 : 0;
    return static_cast<int>(sum);
}
