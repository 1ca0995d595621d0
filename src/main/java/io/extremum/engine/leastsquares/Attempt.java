package io.extremum.engine.leastsquares;

import io.extremum.engine.leastsquares.check.Verdict;
import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.solve.Status;

/**
 * One method's checked answer from one start.
 *
 * @param objective at the point, also where the check could not run
 */
record Attempt(FitMethod method, Status status, FitPoint point, double objective, Verdict verdict) {
    /** Objectives that differ by less than this share belong to one minimum. */
    private static final double SAME_OBJECTIVE = 1e-6;

    static Attempt unevaluated(FitProblem problem, FitMethod method, Status status, double[] x) {
        FitPoint point = new FitPoint(x, new double[problem.constraints().count()]);
        return new Attempt(method, status, point, Double.NaN, Verdict.UNKNOWN);
    }

    Attempt withStatus(Status other) {
        return new Attempt(method, other, point, objective, verdict);
    }

    boolean isSolved() {
        return status == Status.OPTIMAL || status == Status.INACCURATE;
    }

    /** Whether there is no reason to look further. */
    boolean isSound() {
        return status == Status.OPTIMAL && verdict.shape() == Verdict.Shape.BOWL;
    }

    /** Feasibility comes first, then a clearly lower objective, then what the check found. */
    boolean isBetterThan(Attempt other, FitProblem problem) {
        if (Double.isNaN(objective) || Double.isNaN(other.objective)) {
            return !Double.isNaN(objective);
        }
        if (isFeasible() != other.isFeasible()) {
            return isFeasible();
        }
        double rounding = Math.pow(
                1e3 * problem.residuals().accuracy() * problem.residuals().dataNorm(), 2);
        if (isFeasible() && Math.abs(objective - other.objective) > SAME_OBJECTIVE * other.objective + rounding) {
            return objective < other.objective;
        }
        return standing() > other.standing();
    }

    private boolean isFeasible() {
        return isSolved() || (status != Status.INFEASIBLE && verdict.residuals().primal() <= 1e-6);
    }

    private int standing() {
        return isSound() ? 4 : status == Status.OPTIMAL ? 3 : isSolved() ? 2 : status == Status.INFEASIBLE ? 1 : 0;
    }
}
