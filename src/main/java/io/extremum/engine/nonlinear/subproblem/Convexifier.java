package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the multiple of the identity that a Hessian needs for its model to give a direction of descent. It also damps,
 * as Levenberg and Marquardt do, while line searches have to cut steps short.
 */
public final class Convexifier {
    private static final double FIRST_SHIFT = 1e-4;
    private static final double SMALLEST_SHIFT = 1e-30;
    private static final double LARGEST_SHIFT = 1e20;
    private static final double SHORT_STEP = 0.1;

    private final Budget budget;
    private double shift;
    private double lastNeeded;
    private double damping;

    public Convexifier(Budget budget) {
        this.budget = budget;
    }

    /** The shift behind the last step. */
    public double shift() {
        return shift;
    }

    /** Empty if the model is infeasible, or if no shift gives a step that passes the test. */
    public Optional<Step> solve(LocalModel model, SubproblemSolver solver, Predicate<Step> descends) {
        int failures = 0;
        for (shift = damping; shift <= LARGEST_SHIFT && failures < 3 && !budget.isInterrupted(); shift = larger()) {
            model.shiftBy(shift);
            Outcome outcome = solver.solve(model.toProgram(), budget);
            if (outcome.status() == Status.INFEASIBLE) {
                break;
            }
            if (outcome.status() == Status.OPTIMAL) {
                Step step = model.read(outcome.point());
                if (Double.isFinite(step.curvature()) && descends.test(step)) {
                    lastNeeded = shift > damping ? shift : lastNeeded;
                    return Optional.of(step);
                }
            } else if (outcome.status() != Status.UNBOUNDED) {
                failures++;
            }
        }
        return Optional.empty();
    }

    /** Takes note of the share of the last step that was taken; {@code stiffness} is that step's dᵀHd / dᵀd. */
    public void observe(double share, double stiffness) {
        if (share < SHORT_STEP) {
            damping = Math.min(1e10, Math.max(1e-10, 4 * Math.max(shift, Math.abs(stiffness))));
        } else if (share >= 1) {
            damping = damping < 1e-3 * Math.abs(stiffness) || damping < 1e-12 ? 0 : damping / 10;
        }
    }

    /** Stops damping; false if it was not. */
    public boolean relax() {
        boolean wasDamping = damping > 0;
        damping = 0;
        return wasDamping;
    }

    private double larger() {
        double next = lastNeeded == 0 ? FIRST_SHIFT : Math.max(SMALLEST_SHIFT, lastNeeded / 4);
        return Math.max(next, shift * (shift > 100 * lastNeeded ? 20 : 4));
    }
}
