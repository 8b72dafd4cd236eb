// khash, from htslib, with its own hash functions.
#include <htslib/khash.h>

#include "../worker.hpp"

template <class T> struct Calls;

static khint_t hash_once(const char *key)
{
    return static_cast<khint_t>(OneHash()(key));
}

// NOLINTBEGIN: khash's own code
#define DEFINE_KHASH(name, key_type, value_type, hash, equal, ...) \
    KHASH_INIT(name, key_type, value_type, 1, hash, equal)         \
    template <> struct Calls<Types<__VA_ARGS__>> {                 \
        using Table = khash_t(name);                               \
        static constexpr auto resize = kh_resize_##name;           \
        static constexpr auto put = kh_put_##name;                 \
        static constexpr auto get = kh_get_##name;                 \
        static constexpr auto del = kh_del_##name;                 \
    };
DEFINE_KHASH(small, uint32_t, uint32_t, kh_int_hash_func, kh_int_hash_equal, uint32_t, uint32_t)
DEFINE_KHASH(wide, uint64_t, uint64_t, kh_int64_hash_func, kh_int64_hash_equal, uint64_t, uint64_t)
DEFINE_KHASH(record, uint64_t, Record, kh_int64_hash_func, kh_int64_hash_equal, uint64_t, Record)
DEFINE_KHASH(text, kh_cstr_t, uint64_t, kh_str_hash_func, kh_str_hash_equal, Text, uint64_t)
DEFINE_KHASH(xxh3, kh_cstr_t, uint64_t, hash_once, kh_str_hash_equal, Text, uint64_t, true)
// NOLINTEND

template <class Key> auto c_key(Key key)
{
    if constexpr (std::is_same_v<Key, Text>)
        return key.data();
    else
        return key;
}

template <class T> struct Map {
    using Key = typename T::Key;
    using Call = Calls<T>;
    typename Call::Table table = {};

    ~Map()
    {
        std::free(table.keys);
        std::free(table.flags);
        std::free(table.vals);
    }

    void reserve(size_t entries) { Call::resize(&table, static_cast<khint_t>(entries * 13 / 10 + 2)); }
    size_t size() const { return kh_size(&table); }
    void insert(Key key, const typename T::Value &value) { place(key, value); }

    std::pair<khint_t, bool> place(Key key, const typename T::Value &value)
    {
        int is_new = 0;
        const khint_t slot = Call::put(&table, c_key(key), &is_new);
        if (is_new < 0)
            give_up("khash has no memory.");
        if (is_new != 0)
            table.vals[slot] = value;
        return {slot, is_new != 0};
    }

    uint64_t get(Key key) const
    {
        const khint_t slot = Call::get(&table, c_key(key));
        return slot != kh_end(&table) ? number_in(table.vals[slot]) : 0;
    }

    bool erase(Key key)
    {
        const khint_t slot = Call::get(&table, c_key(key));
        Call::del(&table, slot);
        return slot != kh_end(&table);
    }

    void count(Key key)
    {
        const khint_t slot = place(key, 0).first;
        table.vals[slot]++;
    }

    void toggle(Key key)
    {
        const auto [slot, is_new] = place(key, 1);
        if (!is_new)
            Call::del(&table, slot);
    }

    uint64_t sum() const
    {
        uint64_t total = 0;
        for (khint_t slot = 0; slot != kh_end(&table); slot++)
            if (kh_exist(&table, slot))
                total += number_in(table.vals[slot]);
        return total;
    }
};

int main(int argc, char **argv)
{
    return work<Map>(argc, argv);
}
