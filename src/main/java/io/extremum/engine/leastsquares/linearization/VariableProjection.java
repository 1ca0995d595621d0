package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.leastsquares.dense.PivotedQr;
import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Linearization;
import io.extremum.engine.leastsquares.descent.Linearizer;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.solve.Budget;
import java.util.Optional;

/**
 * Eliminates the parameters in which the model is linear: at every point they take their best values, and no damping
 * holds them back. The steps of the others are then those of Kaufman, "A variable projection method for solving separable
 * nonlinear least squares problems".
 */
public final class VariableProjection implements Linearizer {
    private final DenseLinearizer whole;
    private final boolean[] linear;

    public VariableProjection(FitProblem problem, double[] start, Budget budget) {
        whole = new DenseLinearizer(problem, start, PivotedQr::new, budget);
        linear = new boolean[start.length];
        for (int parameter : problem.residuals().linearParameters()) {
            linear[parameter] = true;
        }
    }

    @Override
    public Evaluation evaluate(double[] x) {
        return project(x).map(whole::evaluate).orElseGet(() -> new Evaluation(x, Double.NaN, 0));
    }

    @Override
    public Optional<Linearization> linearize(double[] x) {
        return project(x).flatMap(whole::linearize);
    }

    @Override
    public double typicalSize(int variable, double[] x) {
        return whole.typicalSize(variable, x);
    }

    @Override
    public boolean isUndamped(int variable) {
        return linear[variable];
    }

    private Optional<double[]> project(double[] x) {
        double[] lower = x.clone();
        double[] upper = x.clone();
        for (int j = 0; j < x.length; j++) {
            if (linear[j]) {
                lower[j] = whole.problem.lower()[j];
                upper[j] = whole.problem.upper()[j];
            }
        }
        FitProblem held = whole.problem.withBounds(lower, upper);
        return whole.fold(x)
                .map(at -> new DenseStep(at, held, 0, new double[x.length])
                        .solve(Double.POSITIVE_INFINITY)
                        .target());
    }
}
