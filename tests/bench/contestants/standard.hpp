// The adapter for maps with the interface of std::unordered_map.
#ifndef BENCH_STANDARD_HPP
#define BENCH_STANDARD_HPP

#include "../worker.hpp"

template <class Table> struct Standard {
    using Key = typename Table::key_type;
    Table table;

    void reserve(size_t entries) { table.reserve(entries); }
    void insert(Key key, const typename Table::mapped_type &value) { table.try_emplace(key, value); }
    bool erase(Key key) { return table.erase(key) != 0; }
    size_t size() const { return table.size(); }
    void count(Key key) { table[key]++; }

    uint64_t get(Key key) const
    {
        const auto found = table.find(key);
        return found != table.end() ? number_in(found->second) : 0;
    }

    uint64_t sum() const
    {
        uint64_t total = 0;
        for (const auto &entry : table)
            total += number_in(entry.second);
        return total;
    }

    void toggle(Key key)
    {
        const auto result = table.try_emplace(key, 1);
        if (!result.second)
            table.erase(result.first);
    }
};

#endif
