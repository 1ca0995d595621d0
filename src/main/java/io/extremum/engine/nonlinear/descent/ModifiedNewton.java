package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.subproblem.ExactHessian;
import io.extremum.engine.solve.Budget;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Newton's direction, with a multiple of the identity added to a Hessian that is not positive definite. */
public final class ModifiedNewton implements DirectionRule {
    private final ExactHessian hessian;
    private final Budget budget;
    private @Nullable ShiftedHessian factors;
    private double shift;
    private double lastNeeded;

    private ModifiedNewton(Attempt attempt) {
        hessian = new ExactHessian(attempt.program());
        budget = attempt.budget();
    }

    /** This rule, or {@link TruncatedNewton} if the options ask for inexact steps. */
    public static DirectionRule orInexact(Attempt attempt) {
        return attempt.options().tuning().inexact() ? new TruncatedNewton(attempt) : new ModifiedNewton(attempt);
    }

    @Override
    public double[] direction(Site site, double[] gradient, boolean[] pinned) {
        SparseMatrix matrix = hessian.at(site, 1, new double[0]);
        if (factors == null) {
            factors = new ShiftedHessian(matrix, budget);
        }
        double[] downhill = Vectors.scaled(-1, gradient);
        double first = lastNeeded > 0 ? lastNeeded / 4 : 1e-3 * Math.max(Vectors.maxNorm(matrix.value()), 1e-3);
        for (shift = 0; shift < 1e100 && !budget.isInterrupted(); shift = Math.max(first, 4 * shift)) {
            if (factors.factor(matrix, shift, pinned)) {
                lastNeeded = shift > 1e-100 ? shift : lastNeeded;
                return factors.solve(downhill);
            }
        }
        return downhill;
    }

    @Override
    public boolean knowsLength() {
        return true;
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("regularization", shift);
    }
}
