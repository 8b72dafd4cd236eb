// cmph's BDZ, which gives an index, and an array at that index for the key comparison.
#include <cmph.h>

#include "../word_list.hpp"

struct Dictionary {
    cmph_t *function = nullptr;
    std::vector<char *> keys;
    std::vector<std::pair<std::string_view, uint32_t>> entries;

    ~Dictionary() { cmph_destroy(function); }

    size_t slot_of(const std::string &word) const
    {
        return cmph_search(function, word.data(), static_cast<cmph_uint32>(word.size()));
    }

    explicit Dictionary(const std::vector<std::string> &words) : keys(words.size())
    {
        for (size_t i = 0; i < words.size(); i++)
            keys[i] = const_cast<char *>(words[i].c_str());
    }

    size_t build()
    {
        cmph_io_adapter_t *const source =
            cmph_io_vector_adapter(keys.data(), static_cast<cmph_uint32>(keys.size()));
        cmph_config_t *const config = cmph_config_new(source);
        cmph_config_set_algo(config, CMPH_BDZ);
        function = cmph_new(config);
        cmph_config_destroy(config);
        cmph_io_vector_adapter_destroy(source);
        if (function == nullptr)
            give_up("cmph found no function.");
        return keys.size();
    }

    // Not part of the timed build: the target is BDZ alone.
    void finish(const std::vector<std::string> &words)
    {
        entries.resize(words.size());
        for (uint32_t i = 0; i < words.size(); i++)
            entries[slot_of(words[i])] = {words[i], i};
    }

    size_t index_of(const std::string &word) const
    {
        const size_t slot = slot_of(word);
        return slot < entries.size() && entries[slot].first == word ? entries[slot].second : entries.size();
    }
};

int main(int argc, char **argv)
{
    return work_on_words<Dictionary>(argc, argv);
}
