package io.extremum.engine.control.regulator;

import io.extremum.engine.dynamics.Simulation;
import io.extremum.engine.dynamics.Trajectory;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** A dynamic model under the law u = u₀ − K(x − x₀), with each input held within its bounds. */
public record NonlinearLoop(DynamicModel model, double[] parameters, int[] inputNodes, double[] lower, double[] upper) {
    private static final int LEAST_STEPS = 50;

    /**
     * The states and then the inputs, by time.
     *
     * @param point x₀ above u₀
     */
    public Trajectory simulate(Dense point, Dense gain, Dense initial, double[] times, Budget budget) {
        Graph graph = model.graph();
        int n = model.stateCount();
        int[] errors = model.stateNodes();
        List<DynamicModel.State> states = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            DynamicModel.State state = model.states().get(i);
            states.add(new DynamicModel.State(
                    state.name(), state.node(), state.rate(), OptionalInt.of(graph.constant(initial.get(i, 0)))));
            errors[i] = graph.subtract(errors[i], graph.constant(point.get(i, 0)));
        }
        int[] laws = new int[inputNodes.length];
        double[][] rows = gain.toRows();
        for (int k = 0; k < laws.length; k++) {
            int[] factors = Arrays.stream(rows[k]).mapToInt(graph::constant).toArray();
            int law = graph.subtract(graph.constant(point.get(n + k, 0)), graph.dot(factors, errors));
            law = Double.isFinite(lower[k]) ? graph.apply(Op.MAX, law, graph.constant(lower[k])) : law;
            laws[k] = Double.isFinite(upper[k]) ? graph.apply(Op.MIN, law, graph.constant(upper[k])) : law;
        }
        DynamicModel started = new DynamicModel(
                graph, model.flow(), model.timeNode(), states, model.algebraics(), model.parameters(), model.inputs());
        double end = times[times.length - 1];
        IntegratorSettings settings =
                IntegratorSettings.DEFAULT.withMaxSteps(10_000_000).withMaxStep(end > 0 ? end / LEAST_STEPS : 1);
        return new Simulation(
                        DerivedModels.substituted(started, inputNodes, laws), parameters, 0, times, new int[0], laws)
                .run(settings, budget);
    }
}
