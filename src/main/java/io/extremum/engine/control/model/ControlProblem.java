package io.extremum.engine.control.model;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import java.util.List;

/**
 * Optimize a function of {@link Term terms} and parameters over the trajectories of consecutive stages. One thread at a
 * time uses a problem, because the methods add to its graph.
 *
 * @param time the input node of t
 * @param parameters the unknowns that are constant in time, free end times and durations among them
 * @param objective in the user's sense; a node in the terms and the parameters, as each of the {@code conditions} is
 */
public record ControlProblem(
        Graph graph,
        int time,
        boolean isDiscrete,
        List<Quantity> parameters,
        List<Stage> stages,
        List<Term> terms,
        int objective,
        boolean maximize,
        List<Condition> conditions) {

    public int[] parameterNodes() {
        return Quantity.nodesOf(parameters);
    }

    public int[] termNodes() {
        return terms.stream().mapToInt(Term::node).toArray();
    }

    /** The parameters' first guesses, within their bounds. */
    public double[] parameterStarts() {
        return parameters.stream()
                .mapToDouble(each -> each.clamp(graph.value(each.guess().orElse(Graph.ZERO))))
                .toArray();
    }

    /** The integrals over one stage, in the order of {@link #terms}. */
    public List<Term> integrals(int stage) {
        return terms.stream()
                .filter(term -> term.isIntegral() && term.stage() == stage)
                .toList();
    }

    public int[] integrands(int stage) {
        return integrals(stage).stream().mapToInt(Term::expression).toArray();
    }

    /** The values of nodes in the parameters. */
    public double[] evaluate(double[] parameterValues, int... nodes) {
        return Evaluator.of(graph, parameterNodes(), nodes).at(parameterValues);
    }

    public ControlProblem withStages(List<Stage> otherStages, List<Term> otherTerms) {
        return new ControlProblem(
                graph, time, isDiscrete, parameters, otherStages, otherTerms, objective, maximize, conditions);
    }

    public ControlProblem withGoal(
            List<Quantity> otherParameters, int otherObjective, List<Condition> otherConditions) {
        return new ControlProblem(
                graph, time, isDiscrete, otherParameters, stages, terms, otherObjective, maximize, otherConditions);
    }
}
