// libcuckoo on one thread. Its locked table, taken once, makes the calls without locking.
#include <libcuckoo/cuckoohash_map.hh>

#include "standard.hpp"

template <class T>
using Shared =
    libcuckoo::cuckoohash_map<typename T::Key, typename T::Value, HashOf<T, std::hash<typename T::Key>>>;
template <class T> using Locked = Standard<typename Shared<T>::locked_table>;

// A base, so that the table is made before its lock and outlives it.
template <class T> struct Owner {
    Shared<T> shared{0};
};

template <class T> struct Map : Owner<T>, Locked<T> {
    using Key = typename T::Key;
    using Locked<T>::table;

    Map() : Locked<T>{this->shared.lock_table()} {}
    void insert(Key key, const typename T::Value &value) { table.insert(key, value); }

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
