package io.extremum.engine.dynamics.model;

import io.extremum.engine.dynamics.model.DynamicModel.Algebraic;
import io.extremum.engine.dynamics.model.DynamicModel.State;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * A model together with its variational equations, as a model again: its sensitivities are then second derivatives of
 * the original, and it can be extended once more. Sensitivities that the model's structure keeps at zero are left out.
 *
 * <p>The equations know nothing of the jump at a switch whose time moves: see {@link ModelStructure#hasMovingJumps}.
 */
public final class VariationalModel {
    private final DynamicModel original;
    private final int[] variables;
    private final int[][] tangents;
    private final DynamicModel model;

    /** Differentiates by these input nodes: parameters, or states without an initial value, for that value. */
    public VariationalModel(DynamicModel original, int... by) {
        this.original = original;
        variables = Arrays.copyOf(original.variableNodes(), original.timeIndex());
        tangents = new int[by.length][];
        int[] equations = DynamicModel.join(original.rates(), original.residuals());
        int[] initials = original.states().stream()
                .mapToInt(state -> state.initial().orElse(state.node()))
                .toArray();
        Graph graph = original.graph();
        List<State> states = new ArrayList<>(original.states());
        List<Algebraic> algebraics = new ArrayList<>(original.algebraics());
        for (int k = 0; k < by.length; k++) {
            int source = original.indexOf(by[k]);
            int[] initialSlopes = Derivatives.partial(graph, initials, by[k]);
            BitSet moving = ModelStructure.movedBy(original, source, initialSlopes);
            tangents[k] = new int[variables.length];
            tangents[k][source] = Graph.ONE;
            for (int i = moving.nextSetBit(0); i >= 0; i = moving.nextSetBit(i + 1)) {
                tangents[k][i] = graph.input();
            }
            int[] slopes = Derivatives.directional(graph, equations, variables, tangents[k]);
            for (int i = moving.nextSetBit(0); i >= 0; i = moving.nextSetBit(i + 1)) {
                String name = "d(" + original.nameOf(i) + ")/d(" + original.nameOf(source) + ")";
                if (i < original.stateCount()) {
                    states.add(new State(name, tangents[k][i], slopes[i], OptionalInt.of(initialSlopes[i])));
                } else {
                    algebraics.add(new Algebraic(name, tangents[k][i], slopes[i], Graph.ZERO));
                }
            }
        }
        model = new DynamicModel(
                graph,
                original.flow(),
                original.timeNode(),
                states,
                algebraics,
                original.parameters(),
                original.inputs());
    }

    /** The original states and algebraics come first among theirs; the parameters are the same. */
    public DynamicModel model() {
        return model;
    }

    /** The total derivatives of expressions of the original model by the k-th node, as expressions of the new one. */
    public int[] derivatives(int k, int... expressions) {
        return Derivatives.directional(original.graph(), expressions, variables, tangents[k]);
    }
}
