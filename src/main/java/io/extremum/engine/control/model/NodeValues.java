package io.extremum.engine.control.model;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.tape.Evaluator;
import java.util.Arrays;

/** Evaluates expressions of one stage at the nodes of an arc. */
public final class NodeValues {
    private final Stage stage;
    private final Evaluator evaluator;

    /** The expressions are in the stage's variables, the time and the parameters. */
    public NodeValues(ControlProblem problem, Stage stage, int... expressions) {
        this.stage = stage;
        IntList inputs = new IntList();
        inputs.addAll(Quantity.nodesOf(stage.quantities()));
        inputs.addAll(stage.tableNodes());
        inputs.addAll(problem.parameterNodes());
        inputs.add(problem.time());
        evaluator = Evaluator.of(problem.graph(), inputs.toArray(), expressions);
    }

    /** Controls and tables have the values with which the next step begins; at the last node, those with which the last ends. */
    public double[] at(Arc arc, int node, double[] parameters) {
        Mesh mesh = arc.mesh();
        int step = Math.min(node, mesh.stepCount() - 1);
        double[] in = Arrays.copyOf(arc.states()[node], evaluator.inputCount());
        int next = stage.states().size();
        for (double algebraic : arc.algebraics()[node]) {
            in[next++] = algebraic;
        }
        for (int j = 0; j < stage.controls().size(); j++) {
            in[next++] = arc.controlIn(mesh.intervalOf(step), j, mesh.position(node));
        }
        double justInside = arc.time(node) + (node == step ? 1e-9 : -1e-9) * (arc.time(step + 1) - arc.time(step));
        for (Stage.Table table : stage.tables()) {
            in[next++] = table.input().valueAt(justInside);
        }
        System.arraycopy(parameters, 0, in, next, parameters.length);
        in[in.length - 1] = arc.time(node);
        return evaluator.at(in);
    }
}
