// uthash, with its own hash function and a malloc for each node. It has no reserve.
#include <uthash.h>
#include <utility>

#include "../worker.hpp"

// NOLINTBEGIN: uthash's macros expand here
template <class T> struct Map {
    using Key = typename T::Key;
    struct Node {
        std::conditional_t<T::is_text, char, Key> key; // a string stays where it is, behind hh.key
        typename T::Value value;
        UT_hash_handle hh;
    };
    Node *head = nullptr;

    static Text bytes_of(const Key &key)
    {
        if constexpr (T::is_text)
            return key;
        else
            return {reinterpret_cast<const char *>(&key), sizeof key};
    }

    static unsigned hash_of(const Key &key)
    {
        unsigned hash = 0;
        if constexpr (T::one_hash)
            hash = static_cast<unsigned>(OneHash()(key));
        else
            HASH_VALUE(bytes_of(key).data(), bytes_of(key).size(), hash);
        return hash;
    }

    Node *find(const Key &key, unsigned hash) const
    {
        Node *node = nullptr;
        HASH_FIND_BYHASHVALUE(hh, head, bytes_of(key).data(), bytes_of(key).size(), hash, node);
        return node;
    }

    void link(Node *node, Text bytes, unsigned hash)
    {
        HASH_ADD_KEYPTR_BYHASHVALUE(hh, head, bytes.data(), bytes.size(), hash, node);
    }

    void remove(Node *node)
    {
        HASH_DELETE(hh, head, node);
        delete node;
    }

    std::pair<Node *, bool> insert(Key key, const typename T::Value &value)
    {
        const unsigned hash = hash_of(key);
        if (Node *const found = find(key, hash))
            return {found, false};
        Node *const node = new Node;
        node->value = value;
        if constexpr (T::is_text) {
            link(node, key, hash);
        } else {
            node->key = key;
            link(node, bytes_of(node->key), hash);
        }
        return {node, true};
    }

    ~Map()
    {
        Node *node = head;
        HASH_CLEAR(hh, head);
        while (node != nullptr)
            delete std::exchange(node, static_cast<Node *>(node->hh.next));
    }

    void reserve(size_t /*entries*/) {}
    size_t size() const { return HASH_COUNT(head); }
    void count(Key key) { insert(key, 0).first->value++; }

    uint64_t get(Key key) const
    {
        const Node *const node = find(key, hash_of(key));
        return node != nullptr ? number_in(node->value) : 0;
    }

    bool erase(Key key)
    {
        Node *const node = find(key, hash_of(key));
        if (node != nullptr)
            remove(node);
        return node != nullptr;
    }

    void toggle(Key key)
    {
        const auto [node, is_new] = insert(key, 1);
        if (!is_new)
            remove(node);
    }

    // uthash moves a node to the end of its order by taking it out and adding it again.
    bool use(Key key, size_t capacity)
    {
        const auto [node, is_new] = insert(key, 1);
        if (!is_new) {
            HASH_DELETE(hh, head, node);
            link(node, bytes_of(node->key), node->hh.hashv);
        } else if (size() > capacity) {
            remove(head);
        }
        return !is_new;
    }

    uint64_t sum() const
    {
        uint64_t total = 0;
        for (const Node *node = head; node != nullptr; node = static_cast<const Node *>(node->hh.next))
            total += number_in(node->value);
        return total;
    }
};
// NOLINTEND

int main(int argc, char **argv)
{
    return work<Map>(argc, argv);
}
