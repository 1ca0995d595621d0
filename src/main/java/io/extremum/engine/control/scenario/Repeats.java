package io.extremum.engine.control.scenario;

import io.extremum.engine.control.model.Condition;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds conditions on shared unknowns alone that an earlier scenario has already brought, and takes their sides away.
 * Repeated equations would make the Newton system singular.
 */
final class Repeats {
    /** The stage is −1 for a condition that is not on a path. */
    private record Key(int stage, int node, double lower, double upper) {}

    /** In this graph, equal expressions of different scenarios are one node. */
    private final Graph common = new Graph();

    private final Map<String, Integer> inputs = new HashMap<>();
    private final Set<Key> seen = new HashSet<>();

    ControlProblem without(Scenario scenario) {
        ControlProblem problem = scenario.problem();
        List<Stage> stages = IntStream.range(0, problem.stages().size())
                .mapToObj(s -> {
                    Stage stage = problem.stages().get(s);
                    List<Quantity> known = Stream.concat(
                                    problem.parameters().stream(), stage.controlQuantities().stream())
                            .toList();
                    return stage.withControls(stage.controls(), without(scenario, known, s, stage.path()));
                })
                .toList();
        return problem.withStages(stages, problem.terms())
                .withGoal(
                        problem.parameters(),
                        problem.objective(),
                        without(scenario, problem.parameters(), -1, problem.conditions()));
    }

    private List<Condition> without(Scenario scenario, List<Quantity> known, int stage, List<Condition> conditions) {
        List<Quantity> shared = known.stream()
                .filter(each -> scenario.shared().contains(each.name()))
                .toList();
        int[] nodes = Quantity.nodesOf(shared);
        int[] counterparts = shared.stream()
                .mapToInt(each -> inputs.computeIfAbsent(each.name(), unused -> common.input()))
                .toArray();
        return conditions.stream()
                .map(each -> {
                    Subgraph part = Subgraph.of(scenario.problem().graph(), nodes, each.node());
                    boolean isShared =
                            IntStream.range(nodes.length, part.size()).noneMatch(k -> part.op(k) == Op.INPUT);
                    return isShared
                                    && !seen.add(new Key(
                                            stage, part.copyInto(common, counterparts)[0], each.lower(), each.upper()))
                            ? new Condition(
                                    each.name(), each.node(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                            : each;
                })
                .toList();
    }
}
