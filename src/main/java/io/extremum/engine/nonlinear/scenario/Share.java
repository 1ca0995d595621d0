package io.extremum.engine.nonlinear.scenario;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;

/** Evaluates one part at points of the whole, into arrays of its own, so that all parts can be evaluated at once. */
final class Share {
    final Part part;
    final NonlinearProgram program;
    final double[] rows;
    final double[] gradient;
    final double[] jacobian;
    double objective;
    double[] hessian = {};

    private final double[] point;
    private final double[] weights;

    Share(Part part) {
        this.part = part;
        program = part.program();
        point = new double[program.variableCount()];
        gradient = new double[point.length];
        rows = new double[program.rowCount()];
        weights = new double[rows.length];
        jacobian = new double[program.jacobianPattern().entryCount()];
    }

    /** The part's own variables, valid until the next call. */
    double[] pointAt(double[] x) {
        return gather(x, part.variables(), point);
    }

    void evaluate(double[] x) {
        objective = program.objective(pointAt(x));
        program.constraints(point, rows);
    }

    void differentiate(double[] x) {
        program.gradient(pointAt(x), gradient);
        program.jacobian(point, jacobian);
    }

    void curve(double[] x, double objectiveWeight, double[] rowWeights) {
        if (hessian.length != program.hessianPattern().entryCount()) {
            hessian = new double[program.hessianPattern().entryCount()];
        }
        program.hessian(pointAt(x), objectiveWeight, gather(rowWeights, part.rows(), weights), hessian);
    }

    /** From the last {@link #differentiate}. */
    double[] lagrangianGradient(double objectiveWeight, double[] rowWeights) {
        double[] sum = Vectors.scaled(objectiveWeight, gradient);
        program.jacobianPattern()
                .withValues(jacobian)
                .addTransposedProduct(1, gather(rowWeights, part.rows(), weights), sum);
        return sum;
    }

    private static double[] gather(double[] whole, int[] places, double[] own) {
        for (int k = 0; k < own.length; k++) {
            own[k] = whole[places[k]];
        }
        return own;
    }
}
