package io.extremum.problem.programming.gridded;

import io.extremum.engine.control.bellman.grid.GridProblem;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.expression.text.Constraint;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Limits;
import io.extremum.problem.dynamic.Signal;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.formula.Rows;
import io.extremum.problem.json.Formula;
import io.extremum.problem.programming.model.DynamicProgrammingRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The objective and the constraints of a dynamic model, split into what belongs to a step and what to the end. Bellman's
 * principle needs an objective that adds up over the steps, so the terms may only be scaled and summed.
 */
final class Goals {
    /** An input that stands for one total(…), integral(…) or final(…) while a formula is read. */
    private record Term(int stand, int argument, boolean isFinal) {}

    final List<Constraint.Row> path = new ArrayList<>();
    final List<Constraint.Row> end = new ArrayList<>();
    /** 1 to minimize, −1 to maximize. */
    final double sign;
    /** The objective's constant, in the request's sense. */
    final double offset;

    final GridProblem.Costs costs;

    private final TranslatedModel translated;
    private final DynamicModel model;
    private final Graph graph;
    private final Scope scope;
    private final boolean isEndless;
    private final List<Term> terms = new ArrayList<>();
    /** What has no value once the last step is over. */
    private final int[] inputs;

    Goals(DynamicProgrammingRequest request, TranslatedModel translated, boolean isEndless, Limits limits) {
        this.translated = translated;
        this.isEndless = isEndless;
        model = translated.model();
        graph = model.graph();
        inputs = Stream.of(
                        translated.freeControls().stream().mapToInt(Signal::node),
                        Arrays.stream(model.algebraicNodes()),
                        Arrays.stream(translated.factors().nodes()))
                .flatMapToInt(nodes -> nodes)
                .toArray();
        scope = translated.scope().child();
        declareFunctions();
        Formula formula = request.maximize() != null ? request.maximize() : request.minimize();
        String pointer = request.maximize() != null ? "/maximize" : "/minimize";
        if (formula == null || (request.minimize() != null && request.maximize() != null)) {
            throw InvalidInputException.at(pointer, "give either 'minimize' or 'maximize'");
        }
        sign = request.maximize() != null ? -1 : 1;
        int objective = withParameters(scope.expression(formula.text(), pointer));
        int[] stands = stands();
        int[] factors = Derivatives.gradient(graph, objective, stands);
        int rest = graph.substitute(new int[] {objective}, stands, new int[stands.length])[0];
        if (graph.degree(objective) > 1
                || !graph.isConstant(rest)
                || !Arrays.stream(factors).allMatch(graph::isConstant)) {
            throw InvalidInputException.at(
                    pointer,
                    "dynamic programming needs a sum of " + sumName()
                            + "(…) and final(…) with constant factors; put all that varies inside them");
        }
        offset = graph.value(rest);
        if (!Double.isFinite(offset)
                || !Arrays.stream(factors).allMatch(factor -> Double.isFinite(graph.value(factor)))) {
            throw InvalidInputException.at(pointer, "a factor or a constant of the objective is not finite");
        }
        costs = new GridProblem.Costs(weighted(factors, false), weighted(factors, true));
        terms.clear();
        readRows(Rows.of(scope, request.constraints(), "/constraints", limits));
        translated
                .algebraics()
                .forEach(signal -> path.add(new Constraint.Row(0, signal.node(), signal.lower(), signal.upper())));
    }

    private String sumName() {
        return model.isDiscrete() ? "total" : "integral";
    }

    private void declareFunctions() {
        scope.function(sumName(), 1, 1, call -> stand(call.argument(0, translated.scope()), false));
        scope.function("final", 1, 1, call -> {
            int argument = call.argument(0, translated.scope());
            if (isEndless) {
                throw call.fault("needs a finite 'horizon'");
            }
            if (graph.dependsOn(argument, inputs)) {
                throw call.fault("may use only states, t and constants, not controls, algebraics or disturbances");
            }
            return stand(argument, true);
        });
        scope.function(model.isDiscrete() ? "integral" : "total", 1, 1, call -> {
            throw call.fault("is for the other kind of time; write " + sumName() + "(…)");
        });
        for (String name : List.of("initial", "at")) {
            scope.function(name, 1, 2, call -> {
                throw call.fault(
                        "is not taken by dynamic programming; a term for one time can be written with if(t == …) in discrete time");
            });
        }
    }

    private int stand(int argument, boolean isFinal) {
        Term term = new Term(graph.input(), argument, isFinal);
        terms.add(term);
        return term.stand();
    }

    private int[] stands() {
        return terms.stream().mapToInt(Term::stand).toArray();
    }

    private int weighted(int[] factors, boolean isFinal) {
        return graph.sum(IntStream.range(0, factors.length)
                .filter(k -> terms.get(k).isFinal() == isFinal)
                .map(k ->
                        graph.scale(sign * graph.value(factors[k]), terms.get(k).argument()))
                .toArray());
    }

    private int withParameters(int node) {
        int[] values = Arrays.stream(translated.parameters().start())
                .mapToInt(graph::constant)
                .toArray();
        return graph.substitute(new int[] {node}, translated.parameters().nodes(), values)[0];
    }

    /** A row in the states alone also holds at the end. */
    private void readRows(Rows rows) {
        int[] nodes = rows.bounded().nodes();
        int[] sums = terms.stream()
                .filter(term -> !term.isFinal())
                .mapToInt(Term::stand)
                .toArray();
        int[] moving = IntStream.concat(Arrays.stream(model.stateNodes()), IntStream.of(model.timeNode()))
                .toArray();
        boolean[] hasSum = uses(nodes, sums);
        boolean[] hasTerm = uses(nodes, stands());
        boolean[] hasInput = uses(nodes, inputs);
        boolean[] hasMotion = uses(nodes, moving);
        int[] plain = graph.substitute(
                nodes, stands(), terms.stream().mapToInt(Term::argument).toArray());
        for (int i = 0; i < nodes.length; i++) {
            if (hasSum[i]) {
                throw InvalidInputException.at(
                        rows.pointer(i),
                        "to limit " + sumName() + "(…), carry it in a state of its own and limit that");
            }
            if (hasTerm[i] && (hasInput[i] || hasMotion[i])) {
                throw InvalidInputException.at(
                        rows.pointer(i),
                        "a constraint holds at each step or, within final(…), at the end; it cannot mix the two");
            }
            Constraint.Row row = new Constraint.Row(
                    i, plain[i], rows.bounded().lower()[i], rows.bounded().upper()[i]);
            if (!hasTerm[i]) {
                path.add(row);
            }
            if (!hasInput[i]) {
                end.add(row);
            }
        }
    }

    private boolean[] uses(int[] roots, int[] variables) {
        Subgraph part = Subgraph.of(graph, variables, roots);
        int[] last = part.atRoots(part.lastInputs());
        boolean[] uses = new boolean[roots.length];
        for (int i = 0; i < roots.length; i++) {
            uses[i] = last[i] >= 0;
        }
        return uses;
    }
}
