"""Times SciPy on the Riccati equation that RiccatiBenchmark wrote. Prints the seconds and the relative residual."""

import json
import sys
import time
from pathlib import Path

import numpy as np
from scipy.linalg import solve_continuous_are, solve_discrete_are


def main(request: Path, repeats: int) -> None:
    body = json.loads(request.read_text())
    a, b, q, r = (np.array(body[name]) for name in "ABQR")
    is_discrete: bool = body["time"] == "discrete"
    solve = solve_discrete_are if is_discrete else solve_continuous_are
    best = float("inf")
    p = q
    for _ in range(repeats):
        began = time.perf_counter()
        p = solve(a, b, q, r)
        best = min(best, time.perf_counter() - began)
    if is_discrete:
        residual = q + a.T @ p @ a - p - a.T @ p @ b @ np.linalg.solve(r + b.T @ p @ b, b.T @ p @ a)
    else:
        residual = q + a.T @ p + p @ a - p @ b @ np.linalg.solve(r, b.T @ p)
    print(best, np.linalg.norm(residual) / np.linalg.norm(p))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
