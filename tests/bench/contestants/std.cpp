// std::unordered_map, with its own hash function.
#include <unordered_map>

#include "standard.hpp"

template <class T>
using Map =
    Standard<std::unordered_map<typename T::Key, typename T::Value, HashOf<T, std::hash<typename T::Key>>>>;

int main(int argc, char **argv)
{
    return work<Map>(argc, argv);
}
