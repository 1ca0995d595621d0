package io.extremum.engine.leastsquares.formula;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.sparse.SparseFunctions;
import io.extremum.engine.leastsquares.model.FitConstraints;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;
import org.jspecify.annotations.Nullable;

/** Expressions of the parameters alone, with their sparse Jacobian. One instance serves one thread. */
public final class GraphRows {
    final Graph graph;
    final int[] parameters;
    final int[] roots;
    private final Lazy<SparseFunctions> shared;
    private @Nullable SparseFunctions own;

    /** Nothing is derived before the first evaluation, which may take up to {@code memoryBytes}. */
    public GraphRows(Graph graph, int[] parameters, int[] roots, long memoryBytes) {
        this(graph, parameters, roots, new Lazy<>(graph, () -> {
            Budget memory = new Budget(Double.POSITIVE_INFINITY, Budget.NO_CAP, memoryBytes, () -> false, line -> {});
            return SparseFunctions.of(graph, parameters, Graph.ZERO, roots, memory);
        }));
    }

    private GraphRows(Graph graph, int[] parameters, int[] roots, Lazy<SparseFunctions> shared) {
        this.graph = graph;
        this.parameters = parameters;
        this.roots = roots;
        this.shared = shared;
    }

    public double[] values(double[] x) {
        double[] values = new double[roots.length];
        functions().rows(x, values);
        return values;
    }

    SparseMatrix jacobian(double[] x) {
        SparseMatrix pattern = functions().jacobianPattern();
        double[] values = new double[pattern.entryCount()];
        functions().jacobian(x, values);
        return pattern.withValues(values);
    }

    GraphRows fork() {
        return new GraphRows(graph, parameters, roots, shared);
    }

    /** These expressions as the constraints lower ≤ row ≤ upper. */
    public FitConstraints between(double[] lower, double[] upper) {
        return roots.length == 0
                ? FitConstraints.none(parameters.length)
                : new Between(this, lower, upper, new Linearity(graph, parameters, roots).isLinear());
    }

    private SparseFunctions functions() {
        if (own == null) {
            own = shared.get().fork();
        }
        return own;
    }

    private record Between(GraphRows rows, double[] lower, double[] upper, boolean isLinear) implements FitConstraints {
        @Override
        public double[] values(double[] x) {
            return rows.values(x);
        }

        @Override
        public SparseMatrix jacobian(double[] x) {
            return rows.jacobian(x);
        }
    }
}
