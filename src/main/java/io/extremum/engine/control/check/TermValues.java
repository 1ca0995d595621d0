package io.extremum.engine.control.check;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.NodeValues;
import io.extremum.engine.control.model.Term;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.SparseNodes;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A problem's terms, worked out from a trajectory and the replayed integrals, and functions of them. */
public final class TermValues {
    private final Graph graph;
    private final int[] inputs;
    private final double[] values;
    private final int termCount;

    TermValues(ControlProblem problem, Trajectory trajectory, List<double[]> integrals) {
        graph = problem.graph();
        termCount = problem.terms().size();
        inputs = IntStream.concat(Arrays.stream(problem.termNodes()), Arrays.stream(problem.parameterNodes()))
                .toArray();
        values = new double[inputs.length];
        int[] taken = new int[integrals.size()];
        for (int m = 0; m < termCount; m++) {
            Term term = problem.terms().get(m);
            Arc arc = trajectory.arcs().get(term.stage());
            values[m] = term.isIntegral()
                    ? integrals.get(term.stage())[taken[term.stage()]++]
                    : new NodeValues(problem, problem.stages().get(term.stage()), term.expression())
                            .at(arc, arc.mesh().nearestNode(term.position()), trajectory.parameters())[0];
        }
        System.arraycopy(trajectory.parameters(), 0, values, termCount, inputs.length - termCount);
    }

    /** The values of nodes in the terms and the parameters. */
    public double[] of(int... expressions) {
        return Evaluator.of(graph, inputs, expressions).at(values);
    }

    /** For each expression, Σ |slope · value| over what it is a function of: how large its parts are. */
    double[] sizes(int... expressions) {
        SparseNodes slopes = Derivatives.jacobian(graph, expressions, inputs);
        double[] entries = of(slopes.nodes());
        double[] sizes = new double[expressions.length];
        SparseMatrix pattern = slopes.pattern();
        for (int m = 0; m < inputs.length; m++) {
            for (int p = pattern.start()[m]; p < pattern.start()[m + 1]; p++) {
                double part = Math.abs(entries[p] * values[m]);
                sizes[pattern.index()[p]] += Double.isFinite(part) ? part : 0;
            }
        }
        return sizes;
    }
}
