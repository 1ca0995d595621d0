package io.extremum.engine.design.regression;

import io.extremum.engine.design.model.Region;
import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A model without states. One run measures every observable once.
 *
 * @param listed the only points allowed, if there are any; the region is then not used
 * @param previous the factors of each run that was made before
 * @param prior see {@link RowFormulas#prior}
 * @param runs the number of runs of an exact design; 0 for an approximate one
 */
public record StaticModel(
        Graph graph,
        int[] parameters,
        int[] factors,
        int[] observables,
        int[] sigmas,
        Bounded constraints,
        Region region,
        List<double[]> listed,
        List<double[]> previous,
        double[][] prior,
        int runs) {
    /** What the weights add up to. */
    public int total() {
        return Math.max(1, runs);
    }

    /** Why a run at this point has no information, such as "log(-2) is undefined". */
    public String failureAt(double[] values, double[] point) {
        int[] inputs = IntStream.concat(Arrays.stream(parameters), Arrays.stream(factors))
                .toArray();
        double[] at =
                DoubleStream.concat(Arrays.stream(values), Arrays.stream(point)).toArray();
        int[] roots = IntStream.concat(Arrays.stream(observables), Arrays.stream(sigmas))
                .toArray();
        return Diagnosis.find(graph, roots, inputs, at)
                .map(Diagnosis.Finding::cause)
                .or(() -> Arrays.stream(Evaluator.of(graph, inputs, sigmas).at(at))
                        .filter(sigma -> !(sigma > 0))
                        .mapToObj(sigma -> "a standard deviation is " + Diagnosis.show(sigma))
                        .findFirst())
                .orElse("a derivative is not finite");
    }

    public boolean isFinite() {
        return !listed.isEmpty() || region.isFinite();
    }
}
