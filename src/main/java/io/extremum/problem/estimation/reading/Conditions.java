package io.extremum.problem.estimation.reading;

import static io.extremum.engine.expression.Diagnosis.show;
import static java.util.Objects.requireNonNull;

import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.expression.text.Call;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import io.extremum.problem.Limits;
import io.extremum.problem.dynamic.Signal;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.formula.Constraints;
import io.extremum.problem.formula.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constraints, final values and bounds of one experiment. Each use of initial, final, at or integral becomes a probe: a
 * further parameter that is tied to the trajectory. What is left of a constraint then holds either along the whole path,
 * or for the parameters alone.
 */
final class Conditions {
    /** The number of a side that no entry of 'constraints' states, and that therefore has no dual in the result. */
    static final int UNNAMED = -1;

    /** lower ≤ node ≤ upper. */
    record Side(int constraint, int node, double lower, double upper) {}

    /** An expression at a time, or its integral up to it. */
    record Probe(int expression, double time, boolean isIntegral) {}

    final List<Side> ofParameters = new ArrayList<>();
    final List<Side> ofPath = new ArrayList<>();
    final List<Probe> probes = new ArrayList<>();
    final Rows rows;

    private final TranslatedModel model;
    private final Graph graph;
    private final double end;
    private final List<Integer> probeNodes;
    private final Map<Probe, Integer> places = new HashMap<>();

    /** {@code probeNodes} are input nodes that all experiments draw on, so that their code can be shared. */
    Conditions(
            TranslatedModel model,
            @Nullable Constraints constraints,
            double end,
            List<Integer> probeNodes,
            Limits limits) {
        this.model = model;
        this.end = end;
        this.probeNodes = probeNodes;
        graph = model.model().graph();
        rows = Rows.of(scope(), constraints, "/constraints", limits);
        Bounded bounded = rows.bounded();
        for (Signal state : model.states()) {
            state.finalValue()
                    .ifPresent(value -> ofParameters.add(
                            new Side(UNNAMED, graph.subtract(probe(state.node(), end, false), value), 0, 0)));
        }
        int[] moving = Stream.of(model.states(), model.algebraics(), model.knownInputs())
                .flatMap(List::stream)
                .mapToInt(Signal::node)
                .filter(node -> graph.op(node) == Op.INPUT)
                .toArray();
        Subgraph part = Subgraph.of(
                graph,
                IntStream.concat(
                                Arrays.stream(moving),
                                IntStream.of(model.model().timeNode()))
                        .distinct()
                        .toArray(),
                bounded.nodes());
        int[] used = part.atRoots(part.lastInputs());
        for (int row = 0; row < rows.count(); row++) {
            (used[row] >= 0 ? ofPath : ofParameters)
                    .add(new Side(row, bounded.nodes()[row], bounded.lower()[row], bounded.upper()[row]));
            if (used[row] >= 0 && bounded.lower()[row] == bounded.upper()[row]) {
                throw InvalidInputException.at(
                        rows.pointer(row),
                        "an equation cannot be enforced along the whole path; make it an algebraic's, or use initial(), final() or at()");
            }
        }
        Stream.concat(model.states().stream(), model.algebraics().stream())
                .filter(signal -> Double.isFinite(signal.lower()) || Double.isFinite(signal.upper()))
                .forEach(signal -> ofPath.add(new Side(UNNAMED, signal.node(), signal.lower(), signal.upper())));
    }

    /** The experiment's model with a state for each integral and a parameter for each probe, after the others. */
    DynamicModel extendedModel() {
        if (probes.isEmpty()) {
            return model.model();
        }
        DynamicModel summed = DerivedModels.withIntegrals(
                model.model(),
                probes.stream()
                        .filter(Probe::isIntegral)
                        .mapToInt(Probe::expression)
                        .toArray());
        return DerivedModels.withParameters(
                summed,
                IntStream.range(0, probes.size())
                        .mapToObj(k -> new DynamicModel.Parameter("a constraint's term", probeNodes.get(k), true))
                        .toList());
    }

    private Scope scope() {
        Scope scope = model.scope().child();
        scope.function(
                "initial",
                1,
                1,
                call -> probe(call.argument(0, model.scope()), model.span().start(), false));
        scope.function("final", 1, 1, call -> probe(call.argument(0, model.scope()), end, false));
        scope.function("at", 2, 2, this::at);
        scope.function(
                model.model().isDiscrete() ? "total" : "integral",
                1,
                1,
                call -> probe(call.argument(0, model.scope()), end, true));
        return scope;
    }

    private int at(Call call) {
        int[] live = model.liveConstants().nodes();
        double[] values = model.values();
        Subgraph part = Subgraph.of(graph, live, call.argument(0, model.scope()));
        double time = part.values(Arrays.copyOfRange(values, values.length - live.length, values.length))[part.root(0)];
        if (!(time >= model.span().start() && time <= end) || (model.model().isDiscrete() && time % 1 != 0)) {
            throw call.fault("needs a constant " + (model.model().isDiscrete() ? "step" : "time") + " from the start, "
                    + show(model.span().start()) + ", to the last sample, " + show(end));
        }
        return probe(call.argument(1, model.scope()), time, false);
    }

    private int probe(int expression, double time, boolean isIntegral) {
        Probe probe = new Probe(expression, time + 0.0, isIntegral);
        if (places.putIfAbsent(probe, probes.size()) == null) {
            probes.add(probe);
        }
        if (probeNodes.size() < probes.size()) {
            probeNodes.add(graph.input());
        }
        return probeNodes.get(requireNonNull(places.get(probe)));
    }
}
