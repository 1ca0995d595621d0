package io.extremum.engine.leastsquares.formula;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.leastsquares.model.ResidualModel;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** What the models made of expressions share: their linearity, and the search for a row that cannot be evaluated. */
abstract class FormulaResiduals implements ResidualModel {
    /** What all forks of a model have in common. */
    record Traits(
            int parameterCount,
            boolean isLinear,
            Lazy<int[]> linearParameters,
            double dataNorm,
            IntFunction<String> rowNames) {
        static Traits of(Graph graph, int[] parameters, int[] roots, double dataNorm, IntFunction<String> rowNames) {
            boolean isLinear = new Linearity(graph, parameters, roots).isLinear();
            Lazy<int[]> linear = new Lazy<>(graph, () -> new Linearity(graph, parameters, roots).linearParameters());
            return new Traits(parameters.length, isLinear, linear, dataNorm, rowNames);
        }
    }

    final Traits traits;

    FormulaResiduals(Traits traits) {
        this.traits = traits;
    }

    /** The first row whose value or derivatives at x are not finite. */
    abstract OptionalInt firstFailure(double[] x);

    abstract Optional<String> explainRow(double[] x, int row);

    @Override
    public int parameterCount() {
        return traits.parameterCount();
    }

    @Override
    public boolean isLinear() {
        return traits.isLinear();
    }

    @Override
    public int[] linearParameters() {
        return traits.linearParameters().get();
    }

    @Override
    public double dataNorm() {
        return traits.dataNorm();
    }

    @Override
    public Optional<String> explainFailure(double[] x) {
        return firstFailure(x).stream()
                .mapToObj(row -> "in " + traits.rowNames().apply(row) + ", "
                        + explainRow(x, row).orElse("a derivative overflows"))
                .findFirst();
    }
}
