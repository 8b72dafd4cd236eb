// GLib's GHashTable. Integers travel in its pointers, and a larger value is on the heap. It has no reserve.
#include <glib.h>

#include "../worker.hpp"

// NOLINTBEGIN(performance-no-int-to-ptr)
template <class T> struct Map {
    using Key = typename T::Key;
    static constexpr bool is_boxed = sizeof(typename T::Value) > sizeof(gpointer);

    static guint hash_once(gconstpointer key)
    {
        return static_cast<guint>(OneHash()(static_cast<const char *>(key)));
    }

    GHashTable *table =
        g_hash_table_new_full(T::one_hash  ? hash_once
                              : T::is_text ? g_str_hash
                                           : nullptr,
                              T::is_text ? g_str_equal : nullptr, nullptr, is_boxed ? g_free : nullptr);

    static gpointer pointer_to(Key key)
    {
        if constexpr (T::is_text)
            return const_cast<char *>(key.data());
        else
            return GSIZE_TO_POINTER(key);
    }

    static uint64_t number_at(gpointer value)
    {
        return is_boxed && value != nullptr ? number_in(*static_cast<Record *>(value))
                                            : GPOINTER_TO_SIZE(value);
    }

    ~Map() { g_hash_table_destroy(table); }
    void reserve(size_t /*entries*/) {}
    size_t size() const { return g_hash_table_size(table); }
    uint64_t get(Key key) const { return number_at(g_hash_table_lookup(table, pointer_to(key))); }
    bool erase(Key key) { return g_hash_table_remove(table, pointer_to(key)) != 0; }
    void count(Key key) { insert(key, static_cast<uint32_t>(get(key) + 1)); }

    bool insert(Key key, const typename T::Value &value)
    {
        gpointer stored = is_boxed ? g_memdup2(&value, sizeof value) : GSIZE_TO_POINTER(number_in(value));
        return g_hash_table_insert(table, pointer_to(key), stored) != 0;
    }

    void toggle(Key key)
    {
        if (!insert(key, 1))
            erase(key);
    }

    uint64_t sum() const
    {
        uint64_t total = 0;
        GHashTableIter it;
        gpointer value = nullptr;
        for (g_hash_table_iter_init(&it, table); g_hash_table_iter_next(&it, nullptr, &value) != 0;)
            total += number_at(value);
        return total;
    }
};
// NOLINTEND(performance-no-int-to-ptr)

int main(int argc, char **argv)
{
    return work<Map>(argc, argv);
}
