package io.extremum.engine.control.model;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Subgraph;
import java.util.stream.IntStream;

/**
 * How each of a stage's path constraints moves.
 *
 * @param jumps whether it jumps at the nodes of the grid, with a constant control
 * @param drifts whether it changes between them
 */
public record Dependence(boolean[] jumps, boolean[] drifts) {
    public static Dependence of(ControlProblem problem, Stage stage) {
        return of(problem, stage, Condition.nodesOf(stage.path()));
    }

    /** For other expressions of the stage. */
    public static Dependence of(ControlProblem problem, Stage stage, int[] expressions) {
        Graph graph = problem.graph();
        int[] algebraics = Quantity.nodesOf(stage.algebraicQuantities());
        IntList jumping = new IntList();
        IntList drifting = new IntList();
        stage.controls()
                .forEach(control -> (control.isLinear() ? drifting : jumping)
                        .add(control.quantity().node()));
        boolean[] forced = uses(graph, stage.residuals(), jumping.toArray());
        if (IntStream.range(0, forced.length).anyMatch(j -> forced[j])) {
            jumping.addAll(algebraics);
        }
        drifting.addAll(Quantity.nodesOf(stage.stateQuantities()));
        drifting.addAll(algebraics);
        drifting.addAll(stage.tableNodes());
        drifting.add(problem.time());
        return new Dependence(
                uses(graph, expressions, jumping.toArray()), uses(graph, expressions, drifting.toArray()));
    }

    /** For each expression, whether any of the inputs occurs in it. */
    public static boolean[] uses(Graph graph, int[] expressions, int[] inputs) {
        Subgraph part = Subgraph.of(graph, inputs, expressions);
        int[] last = part.atRoots(part.lastInputs());
        boolean[] uses = new boolean[last.length];
        for (int k = 0; k < uses.length; k++) {
            uses[k] = last[k] >= 0;
        }
        return uses;
    }

    /** Whether some expression does both. */
    public boolean hasMixed() {
        return IntStream.range(0, jumps.length).anyMatch(k -> jumps[k] && drifts[k]);
    }
}
