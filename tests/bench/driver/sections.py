"""What is measured. Each section returns {case: figures}, with the figures as Runner.compare gives them."""
import os
from collections import namedtuple

from runner import is_ours

# `effort` is about the number of keys that a small case handles. Each size stands for `loads` sizes that lie
# evenly between one doubling and the next, or for three where that would take too long.
Mode = namedtuple("Mode", "rounds stream sizes loads effort tables words all_peers")
MODES = {
    "smoke": Mode(1, 40_000, [500], 1, 1000, 1000, 2000, True),
    "quick": Mode(3, 20_000_000, [1000, 50_000], 3, 50_000, 250_000, 200_000, False),
    "full": Mode(3, 80_000_000, [1000, 100_000, 10_000_000], 6, 400_000, 1_000_000, 10**6, True),
}

FAST_PEERS = ["boost_flat", "abseil", "khash"]
OTHER_PEERS = ["boost_node", "std", "uthash", "stb_ds", "glib", "libcuckoo"]
TYPES = ["u32", "u64", "record", "word", "line"]
RIVALS = {"chained": "boost_node", "linked": "uthash", "cuckoo": "libcuckoo", "linear": "khash",
          "quadratic": "khash", "double": "khash", "binary": "khash", "coalesced": "khash"}
WORD_LIST = "/usr/share/dict/american-english-insane"


def peers(mode):
    return FAST_PEERS + OTHER_PEERS if mode.all_peers else FAST_PEERS


def sizes(mode, types):
    return [min(size, 1_000_000) if types.startswith(("word", "line")) else size for size in mode.sizes]


def grid_jobs(mode, workload, size, types):
    loads = mode.loads if size <= mode.effort else 3
    return [(workload, int(size * 2 ** ((step + 0.5) / loads - 0.5)), mode.effort, types) for step in range(loads)]


def far_behind(figures):
    """The peers that take over 1.5 times the best peer's time in everything, and so decide no cell."""
    rivals = {name: measures for name, measures in figures.items() if not is_ours(name)}
    return [name for name, measures in rivals.items() if name in OTHER_PEERS and all(
        rounds[0] > 1.5 * min(other[measure][0] for other in rivals.values())
        for measure, rounds in measures.items() if measure != "memory")]


def streams(runner, mode):
    contestants = ["flat", "flat+batch", "flat+small", "boost_flat+huge", *peers(mode)]
    if mode.all_peers:
        contestants += ["abseil+huge", "khash+huge", "chained", "linked", "cuckoo", "linear"]
    runner.rounds += 2 * mode.all_peers  # the headline gets more
    return {workload: runner.compare(contestants, [(workload, mode.stream, 0)], far_behind)
            for workload in ("count", "toggle")}


def grid(runner, mode):
    contestants = ["flat", *(peer for peer in peers(mode) if peer != "libcuckoo")]
    return {f"{types} {size}": runner.compare(contestants, grid_jobs(mode, "grid", size, types), far_behind)
            for types in TYPES for size in sizes(mode, types)}


def side_grid(runner, mode, contestants, cases):
    """A lighter grid. Each case is the types, and the most entries that it may have."""
    light = mode._replace(loads=min(mode.loads, 3), effort=min(mode.effort, 100_000))
    return {f"{types} {size}": runner.compare(contestants, grid_jobs(light, "grid", size, types))
            for types, most in cases for size in sorted({min(size, most) for size in mode.sizes})}


def one_hash(runner, mode):
    return side_grid(runner, mode, ["flat", *FAST_PEERS], [("word-xxh3", 100_000), ("line-xxh3", 100_000)])


def huge_pages(runner, mode):
    return side_grid(runner, mode._replace(sizes=mode.sizes[-1:]), ["flat", *(f"{peer}+huge" for peer in FAST_PEERS)],
                     [("u64", 1_000_000), ("word", 1_000_000)])


def kinds(runner, mode):
    return side_grid(runner, mode, [*RIVALS, *sorted(set(RIVALS.values()))], [("u64", 1_000_000), ("word", 100_000)])


def dense(runner, mode):
    return {f"u64 {size}": runner.compare(["cuckoo", "flat"], grid_jobs(mode, "dense", size, "u64"))
            for size in mode.sizes}


def lru(runner, mode):
    return {f"{size}": runner.compare(["linked", "uthash"], [("lru", size, mode.effort)])
            for size in (mode.tables // 10, mode.tables)}


def tiny(runner, mode):
    contestants = ["flat", "chained", "linear", *(peer for peer in peers(mode) if peer != "libcuckoo")]
    return {"tiny": runner.compare(contestants, [("tiny", mode.tables, 0)])}


def perfect(runner, mode):
    return {"words": runner.compare(["perfect", "cmph"], [(WORD_LIST, mode.words)])}


def hashes(runner, mode):
    return {"hashes": runner.compare(["hashes"], [(10 * mode.effort,)])}


def compiling(runner, _mode):
    output = ["-O2", "-I.", "-c", "-o", os.path.join(runner.workers, "one_map.o")]
    return {"compile": runner.time_commands({"flat": ["gcc", *output, "tests/bench/compile/one_map.c"],
                                             "boost_flat": ["g++", *output, "tests/bench/compile/one_map.cpp"]})}


SECTIONS = {section.__name__: section
            for section in (streams, grid, one_hash, huge_pages, kinds, dense, lru, tiny, perfect, hashes, compiling)}
