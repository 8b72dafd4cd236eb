// hashkit's perfect table, from each word to its line.
#include "../word_list.hpp"

#define HK_MAP lines, hk_str, uint32_t
#define HK_KIND HK_PERFECT
#include "hashkit.h"

struct Dictionary {
    lines table = {};
    std::vector<lines_entry> entries;

    ~Dictionary() { lines_destroy(&table); }

    explicit Dictionary(const std::vector<std::string> &words) : entries(words.size())
    {
        for (uint32_t i = 0; i < words.size(); i++)
            entries[i] = {{words[i].data(), words[i].size()}, i};
    }

    size_t build()
    {
        const hk_status status = lines_build(&table, entries.data(), entries.size());
        if (status != HK_OK)
            give_up(hk_status_text(status));
        return lines_size(&table);
    }

    size_t index_of(const std::string &word) const
    {
        const uint32_t *const line = lines_get(&table, {word.data(), word.size()});
        return line != nullptr ? *line : lines_size(&table);
    }
};

int main(int argc, char **argv)
{
    return work_on_words<Dictionary>(argc, argv);
}
