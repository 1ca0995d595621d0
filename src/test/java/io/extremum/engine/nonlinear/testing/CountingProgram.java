package io.extremum.engine.nonlinear.testing;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.nonlinear.model.NonlinearProgram;

/** Counts how often a program's objective, gradient and Hessian are evaluated. */
public final class CountingProgram implements NonlinearProgram {
    private final NonlinearProgram program;
    private int values;
    private int gradients;
    private int hessians;

    public CountingProgram(NonlinearProgram program) {
        this.program = program;
    }

    public int values() {
        return values;
    }

    public int gradients() {
        return gradients;
    }

    public int hessians() {
        return hessians;
    }

    @Override
    public double objective(double[] x) {
        values++;
        return program.objective(x);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        gradients++;
        program.gradient(x, gradient);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] rowWeights, double[] entries) {
        hessians++;
        program.hessian(x, objectiveWeight, rowWeights, entries);
    }

    @Override
    public void constraints(double[] x, double[] rows) {
        program.constraints(x, rows);
    }

    @Override
    public void jacobian(double[] x, double[] entries) {
        program.jacobian(x, entries);
    }

    @Override
    public double[] start() {
        return program.start();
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
        return program.jacobianPattern();
    }

    @Override
    public SparseMatrix hessianPattern() {
        return program.hessianPattern();
    }

    @Override
    public boolean isLinearRow(int row) {
        return program.isLinearRow(row);
    }

    @Override
    public NonlinearProgram fork() {
        return new CountingProgram(program.fork());
    }
}
