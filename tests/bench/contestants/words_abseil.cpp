// absl::flat_hash_map as a word counter, with its own hash function or XXH3.
#include <absl/container/flat_hash_map.h>

#include "string_counter.hpp"

// Debian's absl::string_view is not the standard one, and the default hash takes only Abseil's.
using Own = StringCounter<absl::flat_hash_map<std::string, uint32_t>, absl::string_view>;
using Xxh3 = StringCounter<absl::flat_hash_map<std::string, uint32_t, Transparent<OneHash>, std::equal_to<>>>;

int main(int argc, char **argv)
{
    return count_words<Own, Xxh3>(argc, argv, "xxh3");
}
