"""Each section's figures as Markdown. A speed is the peer's time over hashkit's, so more is better."""
from statistics import geometric_mean, median

from runner import is_ours, name_of
from sections import RIVALS

OPERATIONS = ["insert", "reserved", "hit", "miss", "erase", "churn", "iterate"]


def table(heading, rows):
    lines = [heading, ["---"] + ["---:"] * (len(heading) - 1), *rows]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)


def spread(rounds):
    return (max(rounds) - min(rounds)) / 2 / median(rounds)


def figure(rounds):
    middle = median(rounds)
    return f"{middle:.{0 if middle >= 100 else 1}f}" + (f" ±{spread(rounds):.0%}" if len(rounds) > 1 else "")


def ratio(figures, above, below, measure):
    return median(figures[above][measure]) / max(median(figures[below][measure]), 1e-9)


def case_name(case):
    types, size = case.split()
    return f"{types.removesuffix('-xxh3')}, {int(size):,}"


def streams(results):
    return table(["Table", *(f"{workload}, {unit}" for workload in results for unit in ("ns", "speed", "bytes"))], [
        [name_of(name), *(cell for figures in results.values() for cell in (
            figure(figures[name]["time"]), f"{ratio(figures, 'boost_flat', name, 'time'):.2f}",
            f"{median(figures[name]['memory']):.1f}"))]
        for name in sorted(results["count"], key=lambda name: median(results["count"][name]["time"]))])


def best_peer(figures, operation):
    return min((name for name in figures if not is_ours(name)), key=lambda name: median(figures[name][operation]))


def grid_speeds(results):
    return {(case, operation): ratio(figures, best_peer(figures, operation), "flat", operation)
            for case, figures in results.items() for operation in OPERATIONS}


def grid(results):
    speeds = grid_speeds(results)
    rows = [[case_name(case), *(
        f"{'**' * (speeds[case, op] < 0.9)}{speeds[case, op]:.2f}{'**' * (speeds[case, op] < 0.9)} "
        f"{name_of(best_peer(figures, op)).split(',')[0].removesuffix(' flat')}<br>{figure(figures['flat'][op])}"
        for op in OPERATIONS)] for case, figures in results.items()]
    rows.append(["geometric mean", *(f"{geometric_mean(speeds[case, op] for case in results):.2f}" for op in OPERATIONS)])
    return (f"{table(['Types, size', *OPERATIONS], rows)}\n\nGeometric mean {geometric_mean(speeds.values()):.2f}; "
            f"{sum(speed < 0.9 for speed in speeds.values())} of {len(speeds)} cells are under 0.9, "
            f"the lowest at {min(speeds.values()):.2f}.")


def kind_speed(results, kind, operations):
    return geometric_mean(ratio(figures, RIVALS[kind], kind, op) for figures in results.values() for op in operations)


def kinds(results):
    return table(["Kind", "Peer", *OPERATIONS, "all", "median spread"], [
        [kind, name_of(rival), *(f"{kind_speed(results, kind, [op]):.2f}" for op in OPERATIONS),
         f"**{kind_speed(results, kind, OPERATIONS):.2f}**",
         f"±{median(spread(figures[kind][op]) for figures in results.values() for op in OPERATIONS):.0%}"]
        for kind, rival in RIVALS.items()])


def side_by_side(results, first_column, units, label=str):
    """Two contestants in each case: their figures, and the first's as a share of the second's."""
    ours, theirs = next(iter(results.values()))
    return table([first_column, name_of(ours), name_of(theirs), "ratio"], [
        [", ".join(filter(None, [label(case), unit])), figure(figures[ours][measure]), figure(figures[theirs][measure]),
         f"{ratio(figures, ours, theirs, measure):.2f}"]
        for case, figures in results.items() for measure, unit in units.items()])


def tiny(results):
    figures = results["tiny"]
    return table(["Table", "ns for each table", "bytes for each table"], [
        [name_of(name), figure(measures["time"]), f"{median(measures['memory']):.0f}"]
        for name, measures in sorted(figures.items(), key=lambda item: median(item[1]["time"]))])


def hashes(results):
    figures = results["hashes"]["hashes"]
    keys = ["integer", "8-bytes", "64-bytes"]
    return table(["Function, ns", *(key.replace("-", " ") for key in keys)], [
        [f"`{name}`", *(figure(figures[f"{name}/{key}"]) if f"{name}/{key}" in figures else "" for key in keys)]
        for name in dict.fromkeys(measure.split("/")[0] for measure in figures)])


TABLES = {
    "streams": streams, "grid": grid, "one_hash": grid, "huge_pages": grid, "kinds": kinds, "tiny": tiny,
    "hashes": hashes,
    "dense": lambda results: side_by_side(results, "Types, size", {"hit": "hit, ns", "miss": "miss, ns"}, case_name),
    "lru": lambda results: side_by_side(results, "Capacity", {"time": "ns", "memory": "bytes for each entry"},
                                        lambda size: f"{int(size):,}"),
    "perfect": lambda results: side_by_side(results, "ns for each word", {op: op for op in ("build", "hit", "miss")},
                                            lambda _: ""),
    "compiling": lambda results: side_by_side(results, "", {"time": "milliseconds"}, lambda _: ""),
}
