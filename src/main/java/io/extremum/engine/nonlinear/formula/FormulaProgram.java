package io.extremum.engine.nonlinear.formula;

import io.extremum.engine.expression.sparse.SparseFunctions;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.Optional;

/** A {@link FormulaModel} with exact sparse derivatives, for the nonlinear methods. */
public final class FormulaProgram implements NonlinearProgram {
    private final FormulaModel model;
    private final SparseFunctions functions;
    private final double[] start;

    private FormulaProgram(FormulaModel model, SparseFunctions functions, double[] start) {
        this.model = model;
        this.functions = functions;
        this.start = start;
    }

    /** Sets up the derivatives. It only reads the graph, so many threads may do so with one model. */
    public static FormulaProgram of(FormulaModel model, Budget budget) {
        return new FormulaProgram(model, functionsOf(model, budget), model.startWithinBounds());
    }

    static SparseFunctions functionsOf(FormulaModel model, Budget budget) {
        return SparseFunctions.of(
                model.graph(),
                model.variables().nodes(),
                model.objective(),
                model.rows().nodes(),
                budget);
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] lower() {
        return model.variables().lower();
    }

    @Override
    public double[] upper() {
        return model.variables().upper();
    }

    @Override
    public double[] rowLower() {
        return model.rows().lower();
    }

    @Override
    public double[] rowUpper() {
        return model.rows().upper();
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return functions.jacobianPattern();
    }

    @Override
    public SparseMatrix hessianPattern() {
        return functions.hessianPattern();
    }

    @Override
    public double objective(double[] x) {
        return model.maximize() ? -functions.objective(x) : functions.objective(x);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        functions.gradient(x, gradient);
        if (model.maximize()) {
            Vectors.scale(-1, gradient);
        }
    }

    @Override
    public void constraints(double[] x, double[] values) {
        functions.rows(x, values);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        functions.jacobian(x, values);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] rowWeights, double[] values) {
        functions.hessian(x, model.maximize() ? -objectiveWeight : objectiveWeight, rowWeights, values);
    }

    @Override
    public boolean hasHessian() {
        return functions.affordsHessian();
    }

    @Override
    public boolean hasDeclinedHessian() {
        return functions.hasDeclinedHessian();
    }

    @Override
    public boolean isMaximization() {
        return model.maximize();
    }

    @Override
    public boolean isLinearRow(int row) {
        return model.graph().degree(model.rows().nodes()[row]) <= 1;
    }

    @Override
    public Optional<String> explainFailure(double[] x) {
        return new FailureTrace(model, x).explain();
    }

    @Override
    public FormulaProgram fork() {
        return new FormulaProgram(model, functions.fork(), start);
    }
}
