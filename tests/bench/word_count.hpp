// The main of a word counter:  WORKER file distinct-words words [variant]
// With BENCH_WARM_HEAP set, it times a later count, on pages that malloc has kept from the first.
// A Counter owns its keys. It has count, which takes a view of a word that ends in a NUL, and each. One that
// counts in batches also has flush.
#ifndef BENCH_WORD_COUNT_HPP
#define BENCH_WORD_COUNT_HPP

#include <malloc.h>

#include <algorithm>
#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include "measure.hpp"

// No large block is freed or regrown here, or a table could hide in the peak that it left.
class Corpus
{
    std::string list;
    std::vector<std::string_view> by_rank;
    std::vector<uint32_t> ranks;
    std::string text;
    std::vector<uint8_t> lengths;

    template <class Item> static void shuffle(std::vector<Item> &items, uint64_t series)
    {
        for (size_t i = items.size(); i > 1; i--)
            std::swap(items[i - 1], items[random_below(series << 32 | i, i)]);
    }

    void read_list(const char *path)
    {
        std::error_code error;
        const auto bytes = std::filesystem::file_size(path, error);
        list.resize(error ? 0 : bytes);
        if (error || !std::ifstream(path).read(list.data(), static_cast<std::streamsize>(bytes)))
            give_up("The word list cannot be read.");
        by_rank.reserve(std::ranges::count(list, '\n'));
        for (size_t start = 0, end = 0; (end = list.find('\n', start)) != list.npos; start = end + 1)
            if (end - start <= UINT8_MAX)
                by_rank.emplace_back(&list[start], end - start);
        shuffle(by_rank, 1);
    }

    // Each word comes once, since the rarest might never be drawn. The rest is shared out as 1 / rank.
    void choose_ranks(size_t distinct, size_t words)
    {
        double whole = 0;
        for (uint32_t rank = 0; rank < distinct; rank++)
            whole += 1.0 / (rank + 1);
        ranks.reserve(words);
        double so_far = 0;
        for (uint32_t rank = 0; rank < distinct; rank++) {
            so_far += 1.0 / (rank + 1);
            const auto repeats = static_cast<size_t>(so_far / whole * static_cast<double>(words - distinct));
            ranks.resize(rank + 1 + repeats, rank);
        }
        shuffle(ranks, 2);
    }

  public:
    Corpus(const char *path, size_t distinct, size_t words)
    {
        read_list(path);
        if (distinct == 0 || distinct > std::min(by_rank.size(), words))
            give_up("There must be a distinct word, and no more than the list and the text can hold.");
        choose_ranks(distinct, words);
        size_t bytes = 0;
        lengths.reserve(words);
        for (const uint32_t rank : ranks)
            bytes += 1 + lengths.emplace_back(by_rank[rank].size());
        text.reserve(bytes);
        for (const uint32_t rank : ranks)
            text.append(by_rank[rank]).push_back('\0');
    }

    template <class Use> void each_word(Use use) const
    {
        const char *word = text.data();
        for (const size_t length : lengths) {
            use(std::string_view(word, length));
            word += length + 1;
        }
    }
};

struct Count {
    Tally tally;
    double bytes_each;
};

template <class Counter> Count count_once(const Corpus &corpus, size_t distinct, size_t words)
{
    const double baseline = peak_bytes();
    auto counter = std::make_unique<Counter>();
    Tally tally;
    tally.time(words, [&corpus, &table = *counter] {
        corpus.each_word([&](std::string_view word) { table.count(word); });
        if constexpr (requires { table.flush(); })
            table.flush();
        return 0U;
    });
    const double memory = peak_bytes() - baseline;

    size_t entries = 0;
    size_t counted = 0;
    counter->each([&](std::string_view word, size_t count) {
        entries++;
        counted += count;
        tally.answer += mix_64(std::hash<std::string_view>()(word) + count);
    });
    if (entries != distinct || counted != words)
        give_up("The counts do not add up to the text. Does the list repeat a word?");

    tally.time(0, [&] {
        counter.reset();
        return 0U;
    });
    return {tally, memory / static_cast<double>(entries)};
}

template <class Counter> void run_word_count(const char *path, size_t distinct, size_t words)
{
    const bool is_warm = std::getenv("BENCH_WARM_HEAP") != nullptr;
    if (is_warm && (mallopt(M_MMAP_MAX, 0) == 0 || mallopt(M_TRIM_THRESHOLD, INT32_MAX) == 0))
        give_up("malloc could not be made to keep its pages.");
    const Corpus corpus(path, distinct, words);
    const Count first = count_once<Counter>(corpus, distinct, words);
    report("time", is_warm ? count_once<Counter>(corpus, distinct, words).tally : first.tally);
    if (!is_warm)
        report("memory", first.bytes_each, distinct);
}

struct Variant {
    std::string_view name;
    void (*run)(const char *path, size_t distinct, size_t words);
};

// The variant without a name is the default.
inline int count_words(int argc, char **argv, std::initializer_list<Variant> variants)
{
    for (const Variant &variant : variants) {
        if (argc >= 4 && variant.name == (argc > 4 ? argv[4] : "")) {
            variant.run(argv[1], std::strtoull(argv[2], nullptr, 10), std::strtoull(argv[3], nullptr, 10));
            return 0;
        }
    }
    give_up("usage: WORKER file distinct-words words [variant]");
}

template <class Plain, class Other> int count_words(int argc, char **argv, std::string_view other)
{
    return count_words(argc, argv, {{"", run_word_count<Plain>}, {other, run_word_count<Other>}});
}

#endif
