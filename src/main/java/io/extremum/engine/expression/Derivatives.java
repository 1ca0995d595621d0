package io.extremum.engine.expression;

import static io.extremum.engine.expression.Graph.ONE;
import static io.extremum.engine.expression.Graph.ZERO;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import java.util.Arrays;

/**
 * Exact derivatives, added to the graph as further nodes, so that they can be differentiated again. One that is known to
 * vanish is {@link Graph#ZERO}. At a kink, abs has slope 0, and min and max follow their first operand.
 */
public final class Derivatives {
    private Derivatives() {}

    /** ∂output/∂variables, by one reverse sweep. */
    public static int[] gradient(Graph graph, int output, int[] variables) {
        return adjoint(graph, new int[] {output}, new int[] {ONE}, variables);
    }

    /** Jᵀ · weights, by one reverse sweep. The weights are nodes, and are not differentiated. */
    public static int[] adjoint(Graph graph, int[] outputs, int[] weights, int[] variables) {
        ReverseSweep sweep = new ReverseSweep(Subgraph.of(graph, variables, outputs));
        for (int i = 0; i < outputs.length; i++) {
            sweep.seed(i, weights[i]);
        }
        int[] result = new int[variables.length];
        for (int j : sweep.run()) {
            result[j] = sweep.adjoint(j);
        }
        return result;
    }

    /** J · directions, by one forward sweep. The directions are nodes, one for each variable. */
    public static int[] directional(Graph graph, int[] outputs, int[] variables, int[] directions) {
        Subgraph part = Subgraph.of(graph, variables, outputs);
        int[] tangent = Arrays.copyOf(directions, part.size());
        for (int k = variables.length; k < tangent.length; k++) {
            if (part.op(k).arity() == 0) {
                continue;
            }
            int node = part.node(k);
            Op product = Slopes.masks(graph, node) ? Op.MASK : Op.MULTIPLY;
            int left = tangent[part.left(k)];
            int right = tangent[part.right(k)];
            tangent[k] = graph.add(
                    left == ZERO ? ZERO : graph.apply(product, Slopes.byLeft(graph, node), left),
                    right == ZERO ? ZERO : graph.apply(product, Slopes.byRight(graph, node), right));
        }
        return part.atRoots(tangent);
    }

    /** ∂outputs/∂variable. */
    public static int[] partial(Graph graph, int[] outputs, int variable) {
        return directional(graph, outputs, new int[] {variable}, new int[] {ONE});
    }

    /** ∂outputs/∂variables, a row for each output. Each row costs as much as the part of the graph that it uses. */
    public static SparseNodes jacobian(Graph graph, int[] outputs, int[] variables) {
        return rows(graph, outputs, variables, false);
    }

    /** The upper triangle of ∇²output. */
    public static SparseNodes hessian(Graph graph, int output, int[] variables) {
        return rows(graph, gradient(graph, output, variables), variables, true);
    }

    /** The upper triangle of Σ weights[i] · ∇²outputs[i]. */
    public static SparseNodes hessian(Graph graph, int[] outputs, int[] weights, int[] variables) {
        return rows(graph, adjoint(graph, outputs, weights, variables), variables, true);
    }

    private static SparseNodes rows(Graph graph, int[] outputs, int[] variables, boolean upperOnly) {
        ReverseSweep sweep = new ReverseSweep(Subgraph.of(graph, variables, outputs));
        Triplets entries = new Triplets();
        IntList found = new IntList();
        for (int i = 0; i < outputs.length; i++) {
            sweep.reset(upperOnly ? i : 0);
            sweep.seed(i, ONE);
            for (int j : sweep.run()) {
                entries.add(i, j, 0);
                found.add(sweep.adjoint(j));
            }
        }
        int[] positions = new int[found.size()];
        SparseMatrix pattern = entries.toMatrix(outputs.length, variables.length, positions);
        int[] nodes = new int[positions.length];
        for (int k = 0; k < nodes.length; k++) {
            nodes[positions[k]] = found.get(k);
        }
        return new SparseNodes(pattern, nodes);
    }
}
