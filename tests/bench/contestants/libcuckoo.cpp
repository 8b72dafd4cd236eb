// libcuckoo on one thread. Its locked table, taken once, makes the calls without locking.
#include <libcuckoo/cuckoohash_map.hh>

#include "standard.hpp"

template <class T> struct Map {
    using Key = typename T::Key;
    using Table = libcuckoo::cuckoohash_map<Key, typename T::Value, HashOf<T, std::hash<Key>>>;
    Table shared{0};
    typename Table::locked_table table = shared.lock_table();

    void reserve(size_t entries) { table.reserve(entries); }
    void insert(Key key, const typename T::Value &value) { table.insert(key, value); }
    bool erase(Key key) { return table.erase(key) != 0; }
    size_t size() const { return table.size(); }
    void count(Key key) { table[key]++; }
    uint64_t get(Key key) const { return standard_get(table, key); }
    uint64_t sum() const { return standard_sum(table); }

    // Erasing by iterator would search for the next entry.
    void toggle(Key key)
    {
        if (!table.insert(key, 1U).second)
            table.erase(key);
    }
};

int main(int argc, char **argv) // NOLINT(bugprone-exception-escape)
{
    return work<Map>(argc, argv);
}
