package io.extremum.engine.control.transcription;

import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.program.Element;
import io.extremum.engine.control.program.FormulaElement;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stage's expressions as they read at one point of one step, whatever the mesh. The inputs are the states, the
 * algebraics, the controls at the start of the interval, the linear controls at its end, and the parameters. The data
 * are the position, where the interval begins, its length, and the tables' values if the stage's times are known.
 */
final class Frame {
    final ControlProblem problem;
    final Stage stage;
    final Graph graph;
    final int[] inputs;
    final int[] data;
    final int[] integrands;

    /** Whether the tables' values are data. If not, they are looked up by the time, which moves with the parameters. */
    final boolean readsTables;

    private final int[] replaced;
    private final int[] replacements;
    private final Map<List<Integer>, Element> elements = new HashMap<>();
    private @Nullable ShootingElement flow;

    Frame(ControlProblem problem, int index) {
        this.problem = problem;
        stage = problem.stages().get(index);
        graph = problem.graph();
        integrands = problem.integrands(index);
        readsTables = stage.isFixed(graph);
        IntList constants = new IntList();
        constants.addAll(graph.inputs(3));
        int position = constants.get(0);
        int time = problem.isDiscrete() ? position : graph.add(stage.start(), graph.multiply(duration(), position));
        int share = graph.divide(graph.subtract(position, constants.get(1)), constants.get(2));
        IntList variables = new IntList();
        variables.addAll(Quantity.nodesOf(stage.quantities()));
        Map<Integer, Integer> changes = new LinkedHashMap<>(Map.of(problem.time(), time));
        for (Stage.Control control : stage.controls()) {
            if (control.isLinear()) {
                int left = control.quantity().node();
                variables.add(graph.input());
                changes.put(left, graph.add(left, graph.multiply(share, graph.subtract(variables.last(), left))));
            }
        }
        variables.addAll(problem.parameterNodes());
        for (Stage.Table table : stage.tables()) {
            if (readsTables) {
                constants.add(table.node());
            } else {
                changes.put(table.node(), DerivedModels.lookUp(graph, table.input(), time));
            }
        }
        inputs = variables.toArray();
        data = constants.toArray();
        replaced = changes.keySet().stream().mapToInt(node -> node).toArray();
        replacements = changes.values().stream().mapToInt(node -> node).toArray();
    }

    int[] localize(int... nodes) {
        return graph.substitute(nodes, replaced, replacements);
    }

    /** The rates and then the integrands, by the position in place of the time; in discrete time as they are. */
    int[] motion() {
        int factor = problem.isDiscrete() ? Graph.ONE : duration();
        return IntStream.concat(Arrays.stream(localize(stage.rates())), Arrays.stream(localize(integrands)))
                .map(node -> graph.multiply(factor, node))
                .toArray();
    }

    Element motionElement() {
        List<Stage.State> states = stage.states();
        String what = problem.isDiscrete() ? "the next value of '" : "the rate of '";
        return cached(
                motion(),
                i -> i < states.size() ? what + states.get(i).quantity().name() + "'" : "an integrand");
    }

    /** Integrates {@link #motion} over a step. */
    ShootingElement flowElement(Budget budget) {
        if (flow == null) {
            flow = ShootingElement.of(this, budget);
        }
        return flow;
    }

    Element element(int[] expressions, IntFunction<String> labels) {
        return cached(localize(expressions), labels);
    }

    private Element cached(int[] local, IntFunction<String> labels) {
        return elements.computeIfAbsent(
                Arrays.stream(local).boxed().toList(), unused -> FormulaElement.of(graph, inputs, data, local, labels));
    }

    private int duration() {
        return graph.subtract(stage.end(), stage.start());
    }
}
