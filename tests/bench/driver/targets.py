"""The project's targets, each beside what was measured."""
from statistics import geometric_mean

from tables import OPERATIONS, grid_speeds, kind_speed, ratio, table


def at_least(what, goal, figures):
    return [what, f"at least {goal}", ", ".join(f"{figure:.2f}" for figure in figures),
            "met" if min(figures) >= goal else "**missed**"]


def at_most(what, goal, figures):
    return [what, f"at most {goal}", ", ".join(f"{figure:.2f}" for figure in figures),
            "met" if max(figures) <= goal else "**missed**"]


def targets(results):
    def ratios(section, above, below, *measures):
        return [ratio(figures, above, below, measure) for figures in results[section].values() for measure in measures]

    def kind(name):
        return kind_speed(results["kinds"], name, OPERATIONS)

    speeds = grid_speeds(results["grid"]).values()
    return table(["What", "Target", "Measured", ""], [
        at_least("Flat: speed on count and toggle, against Boost", 1.5, ratios("streams", "boost_flat", "flat", "time")),
        at_most("Flat: peak memory on those", 0.7, ratios("streams", "flat", "boost_flat", "memory")),
        at_least("Flat: speed on those with batch calls", 3, ratios("streams", "boost_flat", "flat+batch", "time")),
        at_least("Flat: the grid against each cell's fastest peer, geometric mean", 1.25, [geometric_mean(speeds)]),
        at_least("Flat: the grid's worst cell", 0.9, [min(speeds)]),
        at_least("Chained: speed against `boost::unordered_map`", 1.3, [kind("chained")]),
        at_least("Linked: speed against uthash", 3, [kind("linked")]),
        at_least("Linked: speed as an LRU cache, at two sizes", 3, ratios("lru", "uthash", "linked", "time")),
        at_most("Linked: memory as an LRU cache", 0.5, ratios("lru", "linked", "uthash", "memory")),
        at_least("Cuckoo: speed against libcuckoo", 2, [kind("cuckoo")]),
        at_most("Cuckoo: time of hits and of misses at load 0.9, against flat", 1.3,
                [geometric_mean(ratios("dense", "cuckoo", "flat", measure)) for measure in ("hit", "miss")]),
        at_least("Linear, quadratic, double, binary: speed against khash", 1,
                 [kind(name) for name in ("linear", "quadratic", "double", "binary")]),
        at_least("Perfect: speed of build, hit and miss against BDZ", 1,
                 ratios("perfect", "cmph", "perfect", "build", "hit", "miss")),
        at_most("Time to compile one map, against Boost", 0.33, ratios("compiling", "flat", "boost_flat", "time")),
    ])
