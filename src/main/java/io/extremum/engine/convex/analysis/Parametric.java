package io.extremum.engine.convex.analysis;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The optimal objective of a linear program as a function of a parameter in its right-hand sides or its costs.
 *
 * <p>That function is piecewise linear, and convex or concave. So solve where the tangents at two known points meet:
 * either the objective lies on them, which makes a breakpoint, or there is a new tangent between (Eisner and Severance,
 * "Mathematical techniques for efficient record segmentation in large shared databases"). Degenerate changes of basis do
 * not show, and every point is a checked solve.
 */
public final class Parametric {
    public static final int MOST_BREAKPOINTS = 1000;

    private static final int MOST_STEPS_INWARD = 200;
    /** Objectives and slopes that agree to this share of their size are the same. */
    private static final double SAME = 1e-10;

    /**
     * A value of t at which the slope changes.
     *
     * @param slope of the objective up to the next breakpoint; NaN at the last
     * @param x optimal here; where costs move, also up to the next breakpoint
     */
    public record Breakpoint(double t, double objective, double slope, double[] x) {}

    /**
     * The optimal objective over an interval.
     *
     * @param breakpoints in ascending order, with the two ends of the interval in which there is an optimum
     * @param outside why there is none in the rest of the interval asked for: infeasible or unbounded
     * @param isComplete false if a limit or a numerical failure ended the curve early
     */
    public record Curve(
            List<Breakpoint> breakpoints, @Nullable Status outside, boolean isComplete) {}

    private record Tangent(double t, double objective, double slope, double[] x) {

        double at(double other) {
            return objective + slope * (other - t);
        }
    }

    private final QuadraticProgram program;
    private final Drift drift;
    private final double tolerance;
    private final Budget budget;
    private final List<Breakpoint> breakpoints = new ArrayList<>();
    private @Nullable Basis basis;
    private @Nullable Status outside;
    private boolean isComplete = true;

    private Parametric(QuadraticProgram program, Drift drift, double tolerance, Budget budget) {
        this.program = program;
        this.drift = drift;
        this.tolerance = tolerance;
        this.budget = budget;
    }

    /** The curve over a finite interval. */
    public static Curve trace(
            QuadraticProgram program, Drift drift, double from, double to, double tolerance, Budget budget) {
        Parametric parametric = new Parametric(program, drift, tolerance, budget);
        Tangent last = parametric.firstOptimum(to, from);
        Tangent first = last == null ? null : parametric.firstOptimum(from, last.t());
        if (first != null && last != null) {
            parametric.fill(first, last);
        }
        return new Curve(parametric.breakpoints, parametric.outside, parametric.isComplete);
    }

    /** Walks from one end towards the other: each certificate says how far there is no optimum. */
    private @Nullable Tangent firstOptimum(double start, double end) {
        double t = start;
        for (int step = 0; step < MOST_STEPS_INWARD; step++) {
            ConvexSolution solution = solve(t);
            Certificate certificate = solution.certificate();
            if (solution.status() == Status.OPTIMAL) {
                return tangent(t, solution);
            }
            if (certificate == null) {
                break;
            }
            outside = solution.status();
            Drift.Line proof = drift.proof(program, certificate);
            double margin = SAME * (Math.abs(proof.level()) + Math.abs(proof.slope() * end));
            if (proof.level() + proof.slope() * end > margin || t == end) {
                // Two proofs that meet may have a single t with an optimum between them, which rounding has missed.
                isComplete &= step == 0 || Math.abs(proof.level() + proof.slope() * t) > margin;
                return null;
            }
            double least = 4 * Math.ulp(Math.max(Math.abs(t), Double.MIN_NORMAL)) * (1L << Math.min(step, 20));
            double root = -proof.level() / proof.slope();
            t = start < end ? Math.min(end, Math.max(root, t + least)) : Math.max(end, Math.min(root, t - least));
        }
        isComplete = false;
        return null;
    }

    private ConvexSolution solve(double t) {
        ConvexOptions options = new ConvexOptions(ConvexMethod.AUTO, tolerance, basis);
        ConvexSolution solution = ConvexSolver.solve(drift.at(program, t), options, budget.silent());
        basis = solution.basis() == null ? basis : solution.basis();
        return solution;
    }

    private Tangent tangent(double t, ConvexSolution solution) {
        return new Tangent(t + 0.0, solution.objective(), drift.slope(solution) + 0.0, solution.x());
    }

    private void fill(Tangent first, Tangent last) {
        Deque<Tangent> ahead = new ArrayDeque<>();
        if (last.t() > first.t()) {
            ahead.push(last);
        }
        Tangent left = first;
        while (!ahead.isEmpty()) {
            Tangent right = ahead.element();
            if (liesOn(left, right) || liesOn(right, left)) {
                addPiece(left, liesOn(left, right) ? left : right);
                left = ahead.pop();
                continue;
            }
            double t = left.t() + (right.at(left.t()) - left.objective()) / (left.slope() - right.slope());
            ConvexSolution between = left.t() < t && t < right.t() && hasRoom(ahead.size()) ? solve(t) : null;
            if (between == null || between.status() != Status.OPTIMAL) {
                isComplete = false;
                break;
            }
            ahead.push(tangent(t, between));
        }
        breakpoints.add(new Breakpoint(left.t(), left.objective(), Double.NaN, left.x()));
    }

    private boolean hasRoom(int pending) {
        long bytes = 8L * program.variableCount() * (breakpoints.size() + pending);
        budget.admit(bytes, "the parametric curve");
        return breakpoints.size() < MOST_BREAKPOINTS && pending < MOST_BREAKPOINTS;
    }

    private boolean liesOn(Tangent line, Tangent point) {
        double size = Math.abs(line.objective() - program.offset())
                + Math.abs(point.objective() - program.offset())
                + Math.abs(line.slope()) * (Math.abs(line.t()) + Math.abs(point.t()));
        return Math.abs(line.at(point.t()) - point.objective()) <= SAME * size + 4 * Math.ulp(program.offset());
    }

    /** A piece that starts at a point and follows a tangent. It merges with the last if their slopes are the same. */
    private void addPiece(Tangent start, Tangent line) {
        if (!breakpoints.isEmpty()) {
            double before = breakpoints.get(breakpoints.size() - 1).slope();
            if (Math.abs(before - line.slope()) <= 10 * SAME * Math.abs(before)) {
                return;
            }
        }
        double[] x = drift instanceof Drift.OfCosts ? line.x() : start.x();
        breakpoints.add(new Breakpoint(start.t(), start.objective(), line.slope(), x));
    }
}
