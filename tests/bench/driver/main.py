"""Runs the benchmark and prints its tables, or writes a finished run into the docs."""
import argparse
import json
import os
import re
import subprocess
import sys
from pathlib import Path

from charts import charts
from runner import Runner
from sections import MODES, SECTIONS
from tables import TABLES
from targets import targets

PAGE = Path("docs/performance.md")
PICTURES = Path("docs/pictures")


def machine():
    model = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.M)
    compiler = subprocess.check_output(["g++", "-dumpfullversion"], text=True).strip()
    return f"Measured on {os.cpu_count()} cores of {model[1] if model else os.uname().machine}, with GCC {compiler}."


def write_charts(results, directory):
    for name, chart in charts(results).items():
        (directory / f"{name}.svg").write_text(chart)


def publish(results):
    """Replaces what stands between each pair of markers in the page."""
    blocks = {name: TABLES[name](results[name]) for name in SECTIONS}
    blocks.update(targets=targets(results), machine=results["machine"])
    PAGE.write_text(re.sub(r"(<!-- (\w+) -->\n).*?(<!-- end -->)",
                           lambda match: f"{match[1]}{blocks[match[2]]}\n{match[3]}", PAGE.read_text(), flags=re.S))
    write_charts(results, PICTURES)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--workers", type=Path, required=True, help="where the contestants are, and the results go")
    parser.add_argument("--publish", action="store_true", help="measure nothing; write the saved results into the docs")
    parser.add_argument("mode", choices=MODES)
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(SECTIONS)}; default all")
    arguments = parser.parse_args()
    for name in set(arguments.sections) - set(SECTIONS):
        parser.error(f"{name} is not one of the sections: {', '.join(SECTIONS)}")

    saved = arguments.workers / f"{arguments.mode}.json"
    results = json.loads(saved.read_text()) if saved.exists() else {}
    if arguments.publish:
        if not set(SECTIONS) <= set(results):
            sys.exit(f"{saved} lacks some sections. Run the benchmark first.")
        publish(results)
        return

    mode = MODES[arguments.mode]
    results["machine"] = machine()
    print(results["machine"])
    for name in arguments.sections or SECTIONS:
        results[name] = SECTIONS[name](Runner(arguments.workers, mode.rounds), mode)
        saved.write_text(json.dumps(results))
        print(f"\n## {name}\n\n{TABLES[name](results[name])}", flush=True)
    if not arguments.sections:
        print(f"\n## targets\n\n{targets(results)}")
        write_charts(results, arguments.workers)


if __name__ == "__main__":
    main()
