package io.extremum.engine.dynamics;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.DynamicModel.Algebraic;
import io.extremum.engine.dynamics.model.DynamicModel.Flow;
import io.extremum.engine.dynamics.model.DynamicModel.Parameter;
import io.extremum.engine.dynamics.model.DynamicModel.State;
import io.extremum.engine.expression.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Builds small models for tests. */
final class Sketch {
    final Graph graph = new Graph();
    final int time = graph.input();
    private final List<State> states = new ArrayList<>();
    private final List<Algebraic> algebraics = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();

    int parameter() {
        parameters.add(new Parameter("p" + parameters.size(), graph.input(), true));
        return parameters.get(parameters.size() - 1).node();
    }

    void state(int node, int rate) {
        states.add(new State("x" + states.size(), node, rate, OptionalInt.empty()));
    }

    void state(int node, int rate, int initial) {
        states.add(new State("x" + states.size(), node, rate, OptionalInt.of(initial)));
    }

    void algebraic(int node, int residual) {
        algebraics.add(new Algebraic("z" + algebraics.size(), node, residual, Graph.ZERO));
    }

    DynamicModel model(Flow flow) {
        return new DynamicModel(graph, flow, time, states, algebraics, parameters, List.of());
    }

    DynamicModel model() {
        return model(Flow.CONTINUOUS);
    }
}
