package io.extremum.engine.control.regulator;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.Magnus;
import io.extremum.engine.control.regulator.riccati.RiccatiFlow;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The solution P(t) of a Riccati recursion or differential equation, swept back from its end. */
final class CostToGo {
    /** A flowing coefficient is looked at in this many intervals at least, so that a pulse is not stepped over. */
    static final int LEAST_INTERVALS = 100;

    private static final int BYTES_PER_NODE = 120;

    private final Schedule<LinearQuadratic> problem;
    private final boolean isDiscrete;
    private final Magnus<Dense> flow;
    private final Budget budget;
    private final NavigableMap<Double, Dense> nodes = new TreeMap<>();

    CostToGo(Schedule<LinearQuadratic> problem, double tolerance, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        isDiscrete = problem.at(0).time().isDiscrete();
        flow = new Magnus<>(problem.map(now -> now.reduced().hamiltonian()), RiccatiFlow.OF_MATRIX, tolerance, budget);
    }

    /** Even times from start to end, merged with those wanted. */
    static double[] grid(double start, double end, int intervals, double[] wanted) {
        DoubleStream even = IntStream.rangeClosed(0, intervals)
                .mapToDouble(k -> k == intervals ? end : start + (end - start) * k / intervals);
        return DoubleStream.concat(even, Arrays.stream(wanted)).sorted().toArray();
    }

    /** Sweeps over the ascending grid and keeps every step. False if it broke down or was interrupted. */
    boolean solve(double[] grid, Dense terminal) {
        nodes.put(grid[grid.length - 1], terminal);
        return sweep(grid, terminal, (time, p) -> {
                    budget.admit(
                            nodes.size() * (BYTES_PER_NODE + (long) Double.BYTES * p.data().length),
                            "the gain schedule");
                    nodes.put(time, p);
                })
                .isPresent();
    }

    /** P at the grid's first time, with nothing kept. */
    Optional<Dense> startOf(double[] grid, Dense terminal) {
        return sweep(grid, terminal, (time, p) -> {});
    }

    Schedule<LinearQuadratic> problem() {
        return problem;
    }

    NavigableMap<Double, Dense> nodes() {
        return nodes;
    }

    Dense at(double time) {
        Map.Entry<Double, Dense> next = requireNonNull(nodes.ceilingEntry(time));
        return next.getKey() == time ? next.getValue() : flow.step(next.getKey(), time, next.getValue());
    }

    Dense gain(double time) {
        return problem.at(time).gain(at(isDiscrete ? time + 1 : time));
    }

    private Optional<Dense> sweep(double[] grid, Dense terminal, Magnus.Observer<Dense> observer) {
        if (isDiscrete) {
            return recur((long) grid[0], (long) grid[grid.length - 1], terminal, observer);
        }
        Optional<Dense> p = Optional.of(terminal);
        for (int k = grid.length - 1; k > 0 && p.isPresent(); k--) {
            p = flow.across(grid[k], grid[k - 1], p.get(), observer);
        }
        return p;
    }

    /** As a sum of two semidefinite terms, P stays semidefinite. */
    private Optional<Dense> recur(long start, long end, Dense terminal, Magnus.Observer<Dense> observer) {
        Dense p = terminal;
        for (long step = end - 1; step >= start; step--) {
            LinearQuadratic now = problem.at((double) step);
            Dense gain = now.gain(p);
            p = now.costUnder(gain).plus(p.congruent(now.closedLoop(gain)));
            if (!p.isFinite() || budget.isInterrupted()) {
                return Optional.empty();
            }
            observer.reached((double) step, p);
        }
        return Optional.of(p);
    }
}
