// What every worker shares: a clock, the process's peak memory, and the lines that the driver reads.
#ifndef BENCH_MEASURE_HPP
#define BENCH_MEASURE_HPP

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>

[[noreturn]] inline void give_up(const char *reason)
{
    std::fprintf(stderr, "%s\n", reason);
    std::exit(EXIT_FAILURE);
}

// The total time of some operations, and a sum over their results on which all contestants must agree.
struct Tally {
    double nanoseconds = 0;
    size_t operations = 0;
    uint64_t answer = 0;

    // Not inlined, so that each loop is compiled alone, as it would be in a function of a user's. Flattened,
    // so that no contestant pays for a call that the compiler would inline in a smaller file.
    template <class Loop> __attribute__((noinline, flatten)) void time(size_t count, Loop loop)
    {
        const auto start = std::chrono::steady_clock::now();
        answer += loop();
        nanoseconds +=
            std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
        operations += count;
    }

    double mean() const { return nanoseconds / static_cast<double>(operations); }
};

inline void report(const char *name, double figure, uint64_t answer)
{
    std::printf("%s %.4f %llu\n", name, figure, static_cast<unsigned long long>(answer));
}

inline void report(const char *name, const Tally &tally)
{
    report(name, tally.mean(), tally.answer);
}

inline double peak_bytes()
{
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);)
        if (line.rfind("VmHWM:", 0) == 0)
            return 1024 * std::strtod(line.c_str() + 6, nullptr);
    give_up("The peak memory is not in /proc/self/status.");
}

// Bijections, so that different indices give different keys.
inline uint64_t mix_64(uint64_t word)
{
    word = (word ^ word >> 33) * 0xFF51AFD7ED558CCD;
    word = (word ^ word >> 33) * 0xC4CEB9FE1A85EC53;
    return word ^ word >> 33;
}

inline uint32_t mix_32(uint32_t word)
{
    word = (word ^ word >> 16) * 0x85EBCA6B;
    word = (word ^ word >> 13) * 0xC2B2AE35;
    return word ^ word >> 16;
}

// The `draw`-th of a fixed series of random numbers, below `bound`, which fits 32 bits.
inline size_t random_below(uint64_t draw, size_t bound)
{
    return (mix_64(draw + 0x5851F42D4C957F2D) >> 32) * bound >> 32;
}

#endif
