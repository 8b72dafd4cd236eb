// boost::unordered_flat_map as a word counter, with its own hash function or XXH3.
#include <boost/unordered/unordered_flat_map.hpp>

#include "string_counter.hpp"

// Boost knows that its string hash needs no more mixing, but not once it is wrapped.
struct OwnHash : boost::hash<Text> {
    using is_avalanching = void;
};
static_assert(boost::unordered::hash_is_avalanching<boost::hash<Text>>::value);

template <class Hash>
using Counter =
    StringCounter<boost::unordered_flat_map<std::string, uint32_t, Transparent<Hash>, std::equal_to<>>>;

int main(int argc, char **argv)
{
    return count_words<Counter<OwnHash>, Counter<OneHash>>(argc, argv, "xxh3");
}
