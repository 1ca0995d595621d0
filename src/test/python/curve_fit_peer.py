"""Times SciPy's curve_fit on the problem of LargeFitBenchmark. Prints the seconds and the sum of squares."""

import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import curve_fit

Vector = NDArray[np.float64]

TRUTH = (100.0, 0.01, 100.0, 68.0, 23.0, 72.0, 179.0, 18.0)
START = (97.0, 0.009, 100.0, 65.0, 20.0, 70.0, 178.0, 16.5)


def two_peaks(x: Vector, *b: float) -> Vector:
    return (
        b[0] * np.exp(-b[1] * x)
        + b[2] * np.exp(-(((x - b[3]) / b[4]) ** 2))
        + b[5] * np.exp(-(((x - b[6]) / b[7]) ** 2))
    )


def main(rows: int, repeats: int) -> None:
    index = np.arange(rows, dtype=np.int64)
    x = 250.0 * index / rows
    y = two_peaks(x, *TRUTH) + 5.0 * ((index * index % 1_000_003) / 1_000_003 - 0.5)
    best = float("inf")
    found = np.array(START)
    for _ in range(repeats):
        began = time.perf_counter()
        found, _ = curve_fit(two_peaks, x, y, p0=START)
        best = min(best, time.perf_counter() - began)
    print(best, float(np.sum((two_peaks(x, *found) - y) ** 2)))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
