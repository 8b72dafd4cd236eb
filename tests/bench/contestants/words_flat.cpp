// hashkit's flat table as a word counter, with each of the three types of string. Also built without xxHash.
#include "../word_count.hpp"

#define HK_MAP by_pointer, const char *, uint32_t
#define HK_OWN_KEYS
#include "hashkit.h"

#define HK_MAP by_str, hk_str, uint32_t
#define HK_OWN_KEYS
#include "hashkit.h"

#define HK_MAP by_inline, hk_inline_str, uint32_t
#define HK_OWN_KEYS
#include "hashkit.h"

template <class Result> static void add_one(Result result)
{
    if (result.status != HK_OK)
        give_up(hk_status_text(result.status));
    result.entry->value++;
}

struct PointerCounter {
    by_pointer table = {};

    ~PointerCounter() { by_pointer_destroy(&table); }
    void count(std::string_view word) { add_one(by_pointer_insert(&table, word.data(), 0)); }

    template <class Use> void each(Use use) const
    {
        HK_FOREACH(by_pointer, it, &table)
            use(it.entry->key, it.entry->value);
    }
};

struct StrCounter {
    by_str table = {};

    ~StrCounter() { by_str_destroy(&table); }
    void count(std::string_view word) { add_one(by_str_insert(&table, {word.data(), word.size()}, 0)); }

    template <class Use> void each(Use use) const
    {
        HK_FOREACH(by_str, it, &table) {
            const auto [bytes, length] = it.entry->key;
            use({bytes, length}, it.entry->value);
        }
    }
};

struct InlineCounter {
    by_inline table = {};

    ~InlineCounter() { by_inline_destroy(&table); }

    void count(std::string_view word)
    {
        add_one(by_inline_insert(&table, hk_inline_str_from({word.data(), word.size()}), 0));
    }

    template <class Use> void each(Use use) const
    {
        HK_FOREACH(by_inline, it, &table) {
            const auto [bytes, length] = hk_inline_str_view(&it.entry->key);
            use({bytes, length}, it.entry->value);
        }
    }
};

struct BatchCounter : InlineCounter {
    hk_inline_str keys[1024];
    size_t waiting = 0;

    static bool count_entry(by_inline_entry *entry, bool /*inserted*/, size_t /*index*/, void * /*context*/)
    {
        entry->value++;
        return true;
    }

    void flush()
    {
        const hk_status status =
            by_inline_insert_batch(&table, keys, nullptr, waiting, count_entry, nullptr).status;
        if (status != HK_OK)
            give_up(hk_status_text(status));
        waiting = 0;
    }

    void count(std::string_view word)
    {
        keys[waiting++] = hk_inline_str_from({word.data(), word.size()});
        if (waiting == std::size(keys))
            flush();
    }
};

int main(int argc, char **argv)
{
    return count_words(argc, argv,
                       {{"", run_word_count<PointerCounter>},
                        {"hk_str", run_word_count<StrCounter>},
                        {"inline", run_word_count<InlineCounter>},
                        {"inline_batch", run_word_count<BatchCounter>}});
}
