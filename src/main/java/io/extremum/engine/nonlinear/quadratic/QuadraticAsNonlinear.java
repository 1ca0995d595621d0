package io.extremum.engine.nonlinear.quadratic;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import java.util.Arrays;

/** A quadratic program as the nonlinear methods see it. */
record QuadraticAsNonlinear(QuadraticProgram program, SparseMatrix hessianPattern, boolean isMaximization)
        implements NonlinearProgram {

    static QuadraticAsNonlinear of(QuadraticProgram given) {
        QuadraticProgram program = given.asMinimization();
        SparseMatrix q = program.q();
        Triplets upper = new Triplets(q.entryCount());
        for (int j = 0; j < q.columns(); j++) {
            for (int p = q.start()[j]; p < q.start()[j + 1] && q.index()[p] <= j; p++) {
                upper.add(q.index()[p], j, q.value()[p]);
            }
        }
        return new QuadraticAsNonlinear(program, upper.toMatrix(q.rows(), q.columns()), given.maximize());
    }

    @Override
    public double[] start() {
        return new double[program.variableCount()];
    }

    @Override
    public double[] lower() {
        return program.lower();
    }

    @Override
    public double[] upper() {
        return program.upper();
    }

    @Override
    public double[] rowLower() {
        return program.rowLower();
    }

    @Override
    public double[] rowUpper() {
        return program.rowUpper();
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return program.a();
    }

    @Override
    public double objective(double[] x) {
        return program.objective(x);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Vectors.copy(program.c(), gradient);
        program.q().addTransposedProduct(1, x, gradient);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        Arrays.fill(values, 0);
        program.a().addProduct(1, x, values);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        System.arraycopy(program.a().value(), 0, values, 0, program.a().entryCount());
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] rowWeights, double[] values) {
        for (int p = 0; p < hessianPattern.entryCount(); p++) {
            values[p] = objectiveWeight * hessianPattern.value()[p];
        }
    }

    @Override
    public boolean isLinearRow(int row) {
        return true;
    }

    @Override
    public NonlinearProgram fork() {
        return this;
    }
}
