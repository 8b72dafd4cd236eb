"""The one table that a chooser needs, drawn from the sections. A loss is in bold."""
from statistics import geometric_mean

from sections import C_STRING_COUNTERS, FAST_PEERS, INLINE_COUNTERS, PEER_COUNTERS
from tables import OPERATIONS, against, grid_speeds, ratio, table, word_speed

BEST = "The best of each cell"
STRING_PEERS = "Boost, Abseil"


def factor(number):
    return f"**{number:.2f}**" if round(number, 2) < 1 else f"{number:.2f}"


def row(what, peer, *factors):
    return [what, peer, "; ".join(map(factor, factors))]


def spread_of(results, operations):
    speeds = grid_speeds(results, operations).values()
    return geometric_mean(speeds), min(speeds)


def summary(results):
    streams, tiny = results["streams"].values(), results["tiny"]["tiny"]
    warm = results["warm_words"].values()
    sizes = "; ".join(f"{int(size):,}" for size in results["warm_words"])
    most_words = results["words"][max(results["words"], key=int)]
    code = results["code_size"]["Integers, -O2"]
    return table(["What", "Against", "Times better"], [
        row("Streams of integers: count; toggle", "Boost", *(ratio(each, "boost_flat", "flat", "time") for each in streams)),
        row("The same in batches", "Boost", *(ratio(each, "boost_flat", "flat+batch", "time") for each in streams)),
        row("Their peak memory", "Boost", *(ratio(each, "boost_flat", "flat", "memory") for each in streams)),
        *(row(f"Integers, {operation}: mean; worst", BEST, *spread_of(results["integers"], [operation]))
          for operation in OPERATIONS),
        row("Strings, those six: mean; worst", BEST, *spread_of(results["strings"], OPERATIONS)),
        row("The same, with XXH3 for the peers", BEST, *spread_of(results["one_hash"], OPERATIONS)),
        row("Lookups through a call: mean; worst", BEST, *spread_of(results["calls"], ["hit", "miss"])),
        row("Iteration over integers: mean", "stb_ds", spread_of(results["integers"], ["iterate"])[0]),
        row(f"Counting {sizes} words on a warm heap, as `hk_inline_str`", STRING_PEERS,
            *(word_speed(each, INLINE_COUNTERS[0]) for each in warm)),
        row("The same as owned C strings", STRING_PEERS, *(word_speed(each, C_STRING_COUNTERS[0]) for each in warm)),
        row("Memory of the most words, as those two", STRING_PEERS,
            *(against(most_words, PEER_COUNTERS, ours, "memory") for ours in (INLINE_COUNTERS[0], C_STRING_COUNTERS[0]))),
        row("Very many tiny tables: time; memory", "Boost, Abseil, khash",
            *(against(tiny, FAST_PEERS, "flat", measure) for measure in ("time", "memory"))),
        row("Lookups in tables of a few keys", "Boost, Abseil, khash",
            against(results["few_keys"]["few_keys"], FAST_PEERS, "flat", "time")),
        row("Code at -O2: the first table; each further", "khash",
            *(ratio(code, "khash", "flat", measure) for measure in ("first", "further"))),
        row("Time to compile five tables", "khash", ratio(results["compiling"]["Five maps"], "khash", "flat", "time")),
        row("Time to compile one", "Boost", ratio(results["compiling"]["One map"], "boost_flat", "flat", "time"))])
