"""Runs the workers in turn, and checks their answers against each other."""
import os
import subprocess
import sys
import time

NAMES = {
    "boost_flat": "Boost flat", "boost_node": "Boost node", "abseil": "Abseil", "std": "std", "glib": "GLib",
}
# What may follow a worker's name, after a plus.
VARIANTS = {
    "batch": ("batch calls", {}),
    "huge": ("huge pages", {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}),
    "small": ("no huge pages", {"BENCH_NO_HUGE_PAGES": "1"}),
}
KINDS = ["flat", "chained", "linked", "coalesced", "linear", "quadratic", "double", "binary", "cuckoo", "perfect"]


def is_ours(contestant):
    return contestant.partition("+")[0] in KINDS


def name_of(contestant):
    worker, _, variant = contestant.partition("+")
    name = f"hashkit {worker}" if is_ours(contestant) else NAMES.get(worker, worker)
    return f"{name}, {VARIANTS[variant][0]}" if variant else name


class Runner:
    def __init__(self, workers, rounds):
        self.workers = workers
        self.rounds = rounds

    def run_once(self, contestant, arguments):
        """Returns {measure: (figure, answer)}."""
        worker, _, variant = contestant.partition("+")
        command = [os.path.join(self.workers, worker), *map(str, arguments)]
        if variant == "batch":
            command[1] += "-batch"
        environment = {**os.environ, **(VARIANTS[variant][1] if variant else {})}
        output = subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE, text=True).stdout
        return {name: (float(figure), answer) for name, figure, answer in map(str.split, output.splitlines())}

    def compare(self, contestants, jobs, settled=lambda figures: ()):
        """Returns {contestant: {measure: [a figure for each round]}}, each figure the mean over the jobs.

        The contestants that `settled` names after the first round run no more.
        """
        figures = {contestant: {} for contestant in contestants}
        answers = {}
        for round_number in range(self.rounds):
            for job_number, job in enumerate(jobs):
                print(f"round {round_number + 1}:", *job, file=sys.stderr)
                turn = (round_number + job_number) % len(contestants)
                for contestant in contestants[turn:] + contestants[:turn]:
                    for measure, (figure, answer) in self.run_once(contestant, job).items():
                        if answers.setdefault((job_number, measure), answer) != answer:
                            sys.exit(f"{name_of(contestant)} gives another answer for {measure} in {job}")
                        rounds = figures[contestant].setdefault(measure, [])
                        rounds += [0] * (round_number + 1 - len(rounds))
                        rounds[-1] += figure / len(jobs)
            if round_number == 0:
                contestants = [each for each in contestants if each not in settled(figures)]
        return figures

    def time_commands(self, commands):
        """The same shape of result, in milliseconds."""
        figures = {name: {"time": []} for name in commands}
        for _ in range(2 * self.rounds + 1):
            for name, command in commands.items():
                start = time.perf_counter()
                subprocess.run(command, check=True)
                figures[name]["time"].append(1000 * (time.perf_counter() - start))
        return figures
