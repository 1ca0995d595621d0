"""Serves one peer to PeerBenchmark: `peers.py NAME` reads a file name a line and answers each with its time and values.

Reading the file is never timed, nor is CasADi's building of derivatives.
"""

import gzip
import importlib
import json
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import highspy

Run = Callable[[], list[float] | None]
RUNS = 3
ENOUGH_SECONDS = 2.0


def shortest(run: Run, runs: int = RUNS) -> list[float] | None:
    """The shortest time, followed by the last run's values; None if a run gives up."""
    durations: list[float] = []
    values: list[float] | None = []
    while values is not None and len(durations) < runs and sum(durations) < ENOUGH_SECONDS:
        begun = time.perf_counter()
        values = run()
        durations.append(time.perf_counter() - begun)
    return None if values is None else [min(durations), *values]


def unpacked(file: Path, folder: str, suffix: str) -> str:
    content = file.read_bytes()
    plain = Path(folder, "problem" + suffix)
    plain.write_bytes(gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content)
    return str(plain)


def load_mps(file: Path) -> "highspy.Highs":
    import highspy

    solver = highspy.Highs()
    solver.silent()
    with tempfile.TemporaryDirectory() as folder:
        solver.readModel(unpacked(file, folder, ".mps"))
    return solver


def highs(file: Path) -> list[float] | None:
    import highspy

    solver = load_mps(file)

    def run() -> list[float] | None:
        solver.clearSolver()
        solver.run()
        return [solver.getObjectiveValue()] if solver.getModelStatus() == highspy.HighsModelStatus.kOptimal else None

    return shortest(run)


def clarabel(file: Path) -> list[float] | None:
    """Clarabel wants G x + s = h, with s zero for equations and then nonnegative."""
    import clarabel as peer
    import numpy
    import scipy.sparse

    whole = load_mps(file).getModel()
    linear, size = whole.lp_, whole.lp_.num_col_
    parts = linear.a_matrix_
    columns = scipy.sparse.csc_array((parts.value_, parts.index_, parts.start_), shape=(linear.num_row_, size))
    lines = scipy.sparse.vstack([columns, scipy.sparse.eye_array(size)], format="csr")
    lower = numpy.concatenate([linear.row_lower_, linear.col_lower_])
    upper = numpy.concatenate([linear.row_upper_, linear.col_upper_])
    groups = [(1, upper, lower == upper), (1, upper, (lower < upper) & (upper < numpy.inf)),
              (-1, lower, (lower < upper) & (lower > -numpy.inf))]
    g = scipy.sparse.vstack([sign * lines[chosen] for sign, _, chosen in groups], format="csc")
    h = numpy.concatenate([sign * side[chosen] for sign, side, chosen in groups])
    equations = int(numpy.count_nonzero(lower == upper))
    # HiGHS keeps the lower triangle by columns, which is the upper one by rows.
    parts = whole.hessian_
    p = scipy.sparse.csr_array((parts.value_, parts.index_, parts.start_), shape=(size, size)).tocsc()
    q = numpy.asarray(linear.col_cost_)
    quiet = peer.DefaultSettings()
    quiet.verbose = False

    def run() -> list[float] | None:
        cones = [peer.ZeroConeT(equations), peer.NonnegativeConeT(len(h) - equations)]
        solution = peer.DefaultSolver(p, q, g, h, cones, quiet).solve()
        return [solution.obj_val + linear.offset_] if solution.status == peer.SolverStatus.Solved else None

    return shortest(run)


def ipopt(file: Path) -> list[float] | None:
    """The value is that of the minimization: CasADi negates an objective that is maximized."""
    import casadi

    model = casadi.NlpBuilder()
    with tempfile.TemporaryDirectory() as folder:
        model.import_nl(unpacked(file, folder, ".nl"))
    options = {"expand": True, "print_time": False, "show_eval_warnings": False, "calc_lam_p": False,
               "ipopt": {"print_level": 0, "sb": "yes"}}
    solver = casadi.nlpsol("ipopt", "ipopt", model, options)
    data = [casadi.DM(part) for part in (model.x_init, model.x_lb, model.x_ub, model.g_lb, model.g_ub)]

    def run() -> list[float] | None:
        answer = solver(x0=data[0], lbx=data[1], ubx=data[2], lbg=data[3], ubg=data[4])
        return [float(answer["f"])] if solver.stats()["success"] else None

    return shortest(run)


def scipy(file: Path) -> list[float] | None:
    """The fastest of several settings of least_squares that gets six digits of every parameter."""
    import numpy
    from scipy.optimize import least_squares

    case = json.loads(file.read_text(encoding="utf-8"))
    request = case["request"]
    names = list(request["parameters"])
    start = [float(request["parameters"][name].get("start", 0)) for name in names]
    certified = [case["expect"]["parameters." + name]["near"] for name in names]
    measured, model = request["fit"].replace("^", "**").split("~")
    code = compile(f"({model}) - ({measured})", file.name, "eval")
    scope = {name: getattr(numpy, name) for name in ("exp", "log", "sin", "cos", "sqrt", "pi")}
    scope |= {"atan": numpy.arctan, "__builtins__": {}}
    scope |= {name: numpy.array(column, dtype=float) for name, column in request["data"].items()}

    def setting(method: str, jacobian: str, tolerance: float) -> Run:
        def run() -> list[float] | None:
            with numpy.errstate(all="ignore"):
                fit = least_squares(lambda values: eval(code, scope, dict(zip(names, values))), start, jac=jacobian,
                                    method=method, ftol=tolerance, xtol=tolerance, gtol=tolerance, max_nfev=5000)
            return list(fit.x) if numpy.allclose(fit.x, certified, rtol=1e-6, atol=0) else None

        return run

    timings = [shortest(setting(method, jacobian, tolerance)) for method in ("lm", "trf")
               for jacobian in ("2-point", "cs") for tolerance in (1e-8, 1e-15)]
    return min((timing for timing in timings if timing), default=None)


def openblas(order: Path) -> list[float] | None:
    """Takes an order in place of a file. The value is the log determinant of the matrix with entries 1 / (1 + |i - j|)."""
    import numpy
    from scipy.linalg import lapack, toeplitz

    matrix = numpy.asfortranarray(toeplitz(1 / numpy.arange(1, int(order.name) + 1)))
    scratch = matrix.copy(order="F")

    def run() -> list[float] | None:
        scratch[:] = matrix
        factor, fault = lapack.dpotrf(scratch, lower=True, overwrite_a=True, clean=False)
        return None if fault else [2 * float(numpy.log(factor.diagonal()).sum())]

    return shortest(run, runs=100)


PEERS: dict[str, tuple[Callable[[Path], list[float] | None], list[str]]] = {
    "HiGHS": (highs, ["highspy"]),
    "Clarabel": (clarabel, ["clarabel", "highspy", "scipy.sparse"]),
    "Ipopt": (ipopt, ["casadi"]),
    "SciPy": (scipy, ["scipy.optimize"]),
    "OpenBLAS": (openblas, ["scipy.linalg"]),
}


def main() -> None:
    solve, modules = PEERS[sys.argv[1]]
    for module in modules:
        importlib.import_module(module)
    print("answer", flush=True)
    for line in sys.stdin:
        print("answer", *(float(value) for value in solve(Path(line.strip())) or []), flush=True)


if __name__ == "__main__":
    main()
