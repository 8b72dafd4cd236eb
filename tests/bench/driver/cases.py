"""Single cases, for tuning: the flat table, its two closest peers, and any workers from elsewhere."""
from statistics import median

from runner import name_of
from sections import INTEGERS, STRINGS, grid_jobs, word_count
from tables import figure, table, words

PEERS = ["boost_flat", "abseil"]
LOOKUPS = {"calls": "u64-call", "user_hash": "u64-mixer"}
WORKLOADS = ["count", "toggle", "tiny", "few_keys", "longest"]
CASES = [*INTEGERS, *STRINGS, *LOOKUPS, *WORKLOADS, "words"]


def run_case(runner, mode, name, size, guests):
    """A row for each contestant, with its speed against the faster peer beside each time."""
    if name == "words":
        return words({size: word_count(runner, mode, size, guests)})
    peers = PEERS[:1] if name == "user_hash" else PEERS
    ours = ["flat", "flat+batch"] if name in ("count", "toggle") else ["flat"]
    if name in WORKLOADS:
        jobs = [(name, size, 0)]
    else:
        jobs = grid_jobs(mode, "lookups" if name in LOOKUPS else "grid", size, LOOKUPS.get(name, name))
    figures = runner.compare([*ours, *guests, *peers], jobs)

    def cell(contestant, measure):
        rounds = figures[contestant][measure]
        if contestant in peers or measure in ("memory", "entries"):
            return figure(rounds)
        return f"{figure(rounds)} ({min(median(figures[peer][measure]) for peer in peers) / median(rounds):.2f})"

    return table(["ns (speed)", *figures["flat"]],
                 [[name_of(each), *(cell(each, measure) for measure in figures["flat"])] for each in figures])
