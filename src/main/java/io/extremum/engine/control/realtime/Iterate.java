package io.extremum.engine.control.realtime;

import io.extremum.engine.control.realtime.qp.HorizonQp;
import io.extremum.engine.control.realtime.qp.HorizonSolver;
import io.extremum.engine.control.realtime.qp.Interval;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;

/** The plan that is being worked on, with the quadratic program of its next step. */
final class Iterate {
    final Plan plan;
    final Linearizer linearizer;
    final HorizonQp qp;
    final HorizonSolver solver;

    private final double[] firstStep;

    Iterate(Linearizer linearizer, double softness, Budget budget) {
        this.linearizer = linearizer;

        plan = linearizer.newPlan();
        qp = linearizer.qp;
        solver = new HorizonSolver(qp, linearizer.curvature(), softness, budget);
        firstStep = new double[qp.states];
    }

    boolean linearize() {
        return linearizer.linearize(plan);
    }

    void factor() {
        solver.prepare();
    }

    /** Finds the step that takes the plan's first node to this state, and tells whether it solves the program. */
    boolean solve(double[] state) {
        for (int i = 0; i < state.length; i++) {
            firstStep[i] = state[i] - plan.states[0][i];
        }
        return solver.solve(firstStep);
    }

    /** Whatever is not finite in a step reaches its end, since it passes through every later interval. */
    boolean isStepFinite() {
        return Vectors.isFinite(qp.endStep);
    }

    /** The step's largest entry, relative to its variable's size and value. */
    double stepNorm() {
        double largest = 0;
        for (int k = 0; k < plan.count; k++) {
            for (int i = 0; i < qp.width; i++) {
                double value = i < qp.controls ? plan.controls[k][i] : plan.states[k][i - qp.controls];
                largest = Math.max(largest, Math.abs(qp.intervals[k].step[i]) / (qp.sizes[i] + Math.abs(value)));
            }
        }
        return largest;
    }

    /** The largest gap between an interval's end and the next one's start, relative to the state's size and value. */
    double gapNorm() {
        double largest = 0;
        for (int k = 0; k < plan.count; k++) {
            for (int i = 0; i < qp.states; i++) {
                double size = qp.sizes[qp.controls + i] + Math.abs(plan.states[k + 1][i]);
                largest = Math.max(largest, Math.abs(qp.intervals[k].gap[i]) / size);
            }
        }
        return largest;
    }

    /** Writes the first controls after the whole step. An active one is its bound to the last digit. */
    void firstControls(double[] into) {
        Interval first = qp.intervals[0];
        for (int j = 0; j < into.length; j++) {
            into[j] = first.sides[j] == Interval.FREE
                    ? plan.controls[0][j] + first.step[j]
                    : first.sides[j] * Double.MAX_VALUE;
        }
        linearizer.clamp(into, plan.times[0]);
    }

    /** Gives a plan the solution's active set, its multipliers and, where the Hessian needs them, its costates. */
    void keepDuals(Plan into) {
        for (int k = 0; k < qp.count; k++) {
            Interval interval = qp.intervals[k];
            System.arraycopy(interval.sides, 0, into.sides[k], 0, interval.sides.length);
            for (int row = 0; row < interval.rowCount; row++) {
                into.multipliers[k][row] = qp.multiplier(interval, row);
            }
            for (int i = 0; i < qp.states && linearizer.isExact; i++) {
                into.costates[k][i] = solver.costate(k, i);
            }
        }
        Vectors.copy(into.costates[qp.count - 1], into.costates[qp.count]);
    }

    /** Writes the plan after the whole step. */
    void advanceInto(Plan into) {
        into.copy(plan);
        into.add(qp, 1);
        keepDuals(into);
        for (int k = 0; k < into.count; k++) {
            linearizer.clamp(into.controls[k], into.times[k]);
        }
        firstControls(into.controls[0]);
    }
}
