package io.extremum.problem.programming.gridded;

import io.extremum.engine.control.bellman.grid.GridProblem;
import io.extremum.engine.control.bellman.grid.Lattice;
import io.extremum.engine.control.bellman.model.Features;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.json.Formula;
import java.util.Arrays;
import java.util.List;

/** Basis functions that a request writes in the states and the controls. */
final class FormulaFeatures implements Features {
    private final Lattice states;
    private final Lattice controls;
    private final Evaluator functions;
    private final double[] point;

    FormulaFeatures(List<Formula> basis, TranslatedModel model, GridProblem problem) {
        states = problem.states();
        controls = problem.controls().values();
        Graph graph = model.model().graph();
        IntList inputs = new IntList();
        inputs.addAll(model.model().stateNodes());
        inputs.addAll(problem.controls().nodes());
        inputs.addAll(model.parameters().nodes());
        int[] allowed = inputs.toArray();
        int[] sorted = Arrays.stream(allowed).sorted().toArray();
        int[] others = Arrays.stream(model.model().variableNodes())
                .filter(node -> Arrays.binarySearch(sorted, node) < 0)
                .toArray();
        IntList nodes = new IntList();
        for (int k = 0; k < basis.size(); k++) {
            int[] members =
                    model.scope().family(basis.get(k).text(), "/basis/" + k).nodes();
            nodes.addAll(members);
            LimitException.check(nodes.size(), MOST, "basis functions", "/basis");
            if (Arrays.stream(members).anyMatch(member -> graph.dependsOn(member, others))) {
                throw InvalidInputException.at(
                        "/basis/" + k, "a basis function may use only states, controls, parameters and constants");
            }
        }
        if (nodes.isEmpty()) {
            throw InvalidInputException.at("/basis", "at least one basis function is needed");
        }
        functions = Evaluator.of(graph, allowed, nodes.toArray());
        point = new double[allowed.length];
        System.arraycopy(
                model.parameters().start(),
                0,
                point,
                states.dimension() + controls.dimension(),
                model.parameters().count());
    }

    @Override
    public int count() {
        return functions.outputCount();
    }

    @Override
    public void evaluate(int state, int action, double[] values) {
        states.coordinates(state, point);
        for (int d = 0; d < controls.dimension(); d++) {
            point[states.dimension() + d] = controls.coordinate(d, action);
        }
        functions.evaluate(point, values);
    }
}
