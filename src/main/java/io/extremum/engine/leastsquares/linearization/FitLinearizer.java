package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Linearizer;
import io.extremum.engine.leastsquares.model.FitConstraints;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.residuals.Sweep;
import io.extremum.engine.leastsquares.residuals.ViolationResiduals;
import io.extremum.engine.solve.Budget;

/** What the dense and the sparse linearizers of a {@link FitProblem} share. */
abstract class FitLinearizer implements Linearizer {
    final FitProblem problem;
    final Sweep sweep;
    private final double[] weights;

    FitLinearizer(FitProblem problem, double[] start, Budget budget) {
        this.problem = problem;
        sweep = new Sweep(problem.residuals(), budget);
        weights = ViolationResiduals.weightsAt(problem, start);
    }

    @Override
    public Evaluation evaluate(double[] x) {
        FitConstraints constraints = problem.constraints();
        double violation = LinearizedConstraints.violation(constraints, weights, constraints.values(x));
        return new Evaluation(x, sweep.objective(x, problem.loss()), violation);
    }

    @Override
    public double typicalSize(int variable, double[] x) {
        return x[variable] == 0
                ? problem.typicalSize(variable, x)
                : Math.max(Math.abs(x[variable]), Math.abs(problem.start()[variable]));
    }

    LinearizedConstraints constraintsAt(double[] x) {
        return LinearizedConstraints.at(x, problem.constraints(), weights);
    }
}
