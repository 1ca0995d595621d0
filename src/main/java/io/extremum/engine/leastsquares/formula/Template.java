package io.extremum.engine.leastsquares.formula;

import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.BatchEvaluator;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One expression to be run over the rows of some columns.
 *
 * @param inputs the node that stands for each column
 */
public record Template(Graph graph, int[] parameters, int root, int[] inputs, double[][] columns, int rows) {

    /** The same columns under another expression. */
    public Template withRoot(int other) {
        return new Template(graph, parameters, other, inputs, columns, rows);
    }

    public double[] values(double[] x) {
        double[][] out = {new double[rows]};
        evaluator(root).evaluate(x, columns, 0, rows, out, 0);
        return out[0];
    }

    BatchEvaluator evaluator(int... outputs) {
        return BatchEvaluator.of(graph, parameters, inputs, outputs);
    }

    /** What makes the row's value or derivatives at x not finite. */
    public Optional<String> explain(double[] x, int row) {
        int[] all = IntStream.concat(Arrays.stream(parameters), Arrays.stream(inputs))
                .toArray();
        double[] point = DoubleStream.concat(
                        Arrays.stream(x), Arrays.stream(columns).mapToDouble(column -> column[row]))
                .toArray();
        return Diagnosis.ofValue(graph, root, all, point).or(() -> Diagnosis.ofDerivatives(graph, root, all, point));
    }
}
