"""Prints "name,seconds" for each .nl file of a folder that Ipopt solves as well as its reference.csv asks.

NlpFilesBenchmark reads the output. Needs casadi, whose building of derivatives is not timed.
"""

import argparse
import csv
import gzip
import tempfile
import time
from pathlib import Path

import casadi

RUNS = 3
OPTIONS = {"expand": True, "print_time": False, "show_eval_warnings": False, "calc_lam_p": False,
           "ipopt": {"print_level": 0, "sb": "yes", "max_cpu_time": 20.0}}


def read_model(file: Path) -> casadi.NlpBuilder:
    opener = gzip.open if file.suffix == ".gz" else open
    model = casadi.NlpBuilder()
    with opener(file, "rb") as source, tempfile.NamedTemporaryFile(suffix=".nl") as plain:
        plain.write(source.read())
        plain.flush()
        model.import_nl(plain.name)
    return model


def shortest_time(model: casadi.NlpBuilder, ceiling: float) -> float | None:
    """None unless every run succeeds with a minimized objective of at most `ceiling`."""
    ipopt = casadi.nlpsol("ipopt", "ipopt", model, OPTIONS)
    data = [casadi.DM(part) for part in (model.x_init, model.x_lb, model.x_ub, model.g_lb, model.g_ub)]
    durations: list[float] = []
    for _ in range(RUNS):
        begun = time.perf_counter()
        answer = ipopt(x0=data[0], lbx=data[1], ubx=data[2], lbg=data[3], ubg=data[4])
        durations.append(time.perf_counter() - begun)
        if not ipopt.stats()["success"] or float(answer["f"]) > ceiling:
            return None
    return min(durations)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--every", type=int, default=1, help="take every Nth problem")
    arguments = parser.parse_args()
    with open(arguments.folder / "reference.csv", newline="", encoding="utf-8") as table:
        problems = list(csv.DictReader(table))[::arguments.every]
    for problem in problems:
        ceiling = float("inf")
        if problem["objective"]:
            reference = float(problem["objective"]) * (-1 if problem["sense"] == "maximize" else 1)
            ceiling = reference + 1e-5 * max(1.0, abs(reference))
        seconds = shortest_time(read_model(arguments.folder / problem["file"]), ceiling)
        if seconds is not None:
            print(f"{problem['name']},{seconds:.6f}", flush=True)


if __name__ == "__main__":
    main()
