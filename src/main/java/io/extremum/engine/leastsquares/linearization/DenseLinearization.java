package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Linearization;
import io.extremum.engine.leastsquares.descent.Step;
import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.residuals.Curvature;
import io.extremum.engine.leastsquares.residuals.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A fit near a point, with its rows folded into a square matrix. */
record DenseLinearization(
        DenseLinearizer owner,
        Evaluation evaluation,
        double residualNorm,
        double[] columnNorms,
        QuadraticModel model,
        LinearizedConstraints constraints,
        boolean isCurved)
        implements Linearization {
    /** Second derivatives cost a pass for each parameter. */
    private static final int MOST_CURVED_PARAMETERS = 100;

    @Override
    public double noise() {
        return owner.problem.noise(evaluation.x(), columnNorms, residualNorm);
    }

    @Override
    public double violationNoise() {
        return constraints.noise(evaluation.x(), owner.problem.residuals().accuracy());
    }

    @Override
    public Step step(double damping, double[] scale, double reach) {
        return new DenseStep(this, owner.problem, damping, scale).solve(reach);
    }

    @Override
    public Optional<Linearization> correctedAlong(Step step) {
        boolean bendsResiduals = !isCurved && !owner.problem.residuals().isLinear();
        if (!bendsResiduals && owner.problem.constraints().isLinear()) {
            return Optional.empty();
        }
        QuadraticModel shifted = bendsResiduals ? owner.foldCorrected(evaluation.x(), step) : model;
        return Optional.of(new DenseLinearization(
                owner, evaluation, residualNorm, columnNorms, shifted, constraints.correctedAlong(step), isCurved));
    }

    @Override
    public Optional<Linearization> withCurvature(Step step) {
        FitProblem problem = owner.problem;
        if (columnNorms.length > MOST_CURVED_PARAMETERS
                || (problem.isLinear() && problem.loss().isSquared())) {
            return Optional.empty();
        }
        double[] reach =
                Arrays.stream(columnNorms).map(norm -> residualNorm / norm).toArray();
        double[][] missing =
                Curvature.ofLagrangian(problem, owner.sweep, new FitPoint(evaluation.x(), step.duals()), reach);
        return model.plus(missing, normals(step), step.direction())
                .map(curved -> new DenseLinearization(
                        owner, evaluation, residualNorm, columnNorms, curved, constraints, true));
    }

    /** The gradients of the bounds and constraints that hold the step. */
    private List<double[]> normals(Step step) {
        int n = columnNorms.length;
        List<double[]> normals = new ArrayList<>();
        double[][] rows = Matrices.rowsOf(constraints.jacobian());
        for (int i = 0; i < rows.length; i++) {
            if (step.duals()[i] != 0
                    || constraints.source().lower()[i] == constraints.source().upper()[i]) {
                normals.add(rows[i]);
            }
        }
        for (int j = 0; j < n; j++) {
            if (step.target()[j] == owner.problem.lower()[j]
                    || step.target()[j] == owner.problem.upper()[j]) {
                double[] unit = new double[n];
                unit[j] = 1;
                normals.add(unit);
            }
        }
        return normals;
    }
}
