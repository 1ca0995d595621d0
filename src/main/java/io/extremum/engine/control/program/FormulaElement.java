package io.extremum.engine.control.program;

import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.SparseNodes;
import io.extremum.engine.expression.tape.BatchEvaluator;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** An element that is given by expressions. They are differentiated once, however often the element is used. */
public final class FormulaElement implements Element {
    private record Source(
            Graph graph,
            int[] columns,
            int[] outputs,
            IntFunction<String> labels,
            SparseNodes jacobian,
            SparseNodes hessian) {}

    private static final double[] NOTHING_SHARED = {};

    private final Source source;
    private final boolean[] isLinear;
    private final BatchEvaluator values;
    private final BatchEvaluator slopes;
    private final BatchEvaluator curvatures;

    private FormulaElement(
            Source source,
            boolean[] isLinear,
            BatchEvaluator values,
            BatchEvaluator slopes,
            BatchEvaluator curvatures) {
        this.source = source;
        this.isLinear = isLinear;
        this.values = values;
        this.slopes = slopes;
        this.curvatures = curvatures;
    }

    /** {@code labels} names each output for messages, as in "the rate of 'x'". */
    public static FormulaElement of(Graph graph, int[] inputs, int[] data, int[] outputs, IntFunction<String> labels) {
        int[] weights = graph.inputs(outputs.length);
        int[] columns =
                Stream.of(inputs, data, weights).flatMapToInt(Arrays::stream).toArray();
        SparseNodes jacobian = Derivatives.jacobian(graph, outputs, inputs);
        SparseNodes hessian = Derivatives.hessian(graph, outputs, weights, inputs);
        boolean[] isLinear = new boolean[outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            isLinear[i] = graph.degree(outputs[i]) <= 1;
        }
        int[] none = {};
        return new FormulaElement(
                new Source(graph, columns, outputs, labels, jacobian, hessian),
                isLinear,
                BatchEvaluator.of(graph, none, columns, outputs),
                BatchEvaluator.of(graph, none, columns, jacobian.nodes()),
                BatchEvaluator.of(graph, none, columns, hessian.nodes()));
    }

    @Override
    public int dataCount() {
        return source.columns().length - jacobianPattern().columns() - source.outputs().length;
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return source.jacobian().pattern();
    }

    @Override
    public SparseMatrix hessianPattern() {
        return source.hessian().pattern();
    }

    @Override
    public void values(double[][] in, int from, int to, double[][] out) {
        values.evaluate(NOTHING_SHARED, in, from, to - from, out, from);
    }

    @Override
    public void jacobian(double[][] in, int count, double[][] out) {
        slopes.evaluate(NOTHING_SHARED, in, 0, count, out, 0);
    }

    @Override
    public void hessian(double[][] in, int count, double[][] out) {
        curvatures.evaluate(NOTHING_SHARED, in, 0, count, out, 0);
    }

    @Override
    public boolean isLinear(int output) {
        return isLinear[output];
    }

    @Override
    public Optional<String> explainFailure(double[][] in, int use) {
        double[] point = Arrays.stream(in).mapToDouble(column -> column[use]).toArray();
        return Diagnosis.find(source.graph(), source.outputs(), source.columns(), point)
                .map(finding -> "in " + source.labels().apply(finding.root()) + ", " + finding.cause());
    }

    @Override
    public Element fork() {
        return new FormulaElement(source, isLinear, values.fork(), slopes.fork(), curvatures.fork());
    }
}
