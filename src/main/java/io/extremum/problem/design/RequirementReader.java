package io.extremum.problem.design;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.control.model.Dependence;
import io.extremum.engine.design.course.Requirements;
import io.extremum.engine.design.course.Requirements.Probe;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.text.Call;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import io.extremum.problem.dynamic.Signal;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.formula.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads the constraints on a new experiment: the request's, the bounds of states and algebraics, and final values. */
final class RequirementReader {
    private static final int MOST_CONSTRAINTS = 2000;
    private static final int MOST_PROBES = 500;

    private record Row(String name, int node, double lower, double upper) {}

    private final TranslatedModel translated;
    private final Graph graph;
    private final double end;
    private final List<Probe> probes = new ArrayList<>();
    private final List<Row> path = new ArrayList<>();
    private final List<Row> totals = new ArrayList<>();
    private DynamicModel model;

    RequirementReader(Brief brief, TranslatedModel translated, double end) {
        this.translated = translated;
        this.end = end;
        model = translated.model();
        graph = model.graph();
        Scope scope = translated.scope().child();
        scope.function("integral", 1, 1, call -> integral(call, false));
        scope.function("total", 1, 1, call -> integral(call, true));
        scope.function("initial", 1, 1, call -> probe(translated.span().start(), inner(call, 0)));
        scope.function("final", 1, 1, call -> probe(end, inner(call, 0)));
        scope.function("at", 2, 2, this::at);
        sort(Rows.of(scope, brief.request().constraints(), "/constraints", brief.limits()));
        for (Signal signal : Stream.concat(translated.states().stream(), translated.algebraics().stream())
                .toList()) {
            if (Double.isFinite(signal.lower()) || Double.isFinite(signal.upper())) {
                path.add(new Row("bounds of " + signal.name(), signal.node(), signal.lower(), signal.upper()));
            }
            signal.finalValue()
                    .ifPresent(value -> totals.add(
                            new Row("final " + signal.name(), graph.subtract(probe(end, signal.node()), value), 0, 0)));
        }
    }

    /** With a further state for each integral. */
    DynamicModel model() {
        return model;
    }

    Requirements requirements() {
        return new Requirements(bounded(path), bounded(totals), probes);
    }

    private void sort(Rows rows) {
        Bounded all = rows.bounded();
        LimitException.check(all.count(), MOST_CONSTRAINTS, "constraints", "/constraints");
        DynamicModel plain = translated.model();
        int[] parameters = plain.parameterNodes();
        int[] controls = Arrays.copyOfRange(
                parameters,
                translated.parameters().count() + translated.factors().count(),
                parameters.length);
        int[] moving = Stream.of(plain.stateNodes(), plain.algebraicNodes(), controls, new int[] {plain.timeNode()})
                .flatMapToInt(Arrays::stream)
                .toArray();
        boolean[] moves = Dependence.uses(graph, all.nodes(), moving);
        boolean[] isProbed = Dependence.uses(
                graph, all.nodes(), probes.stream().mapToInt(Probe::node).toArray());
        for (int i = 0; i < all.count(); i++) {
            if (moves[i] && isProbed[i]) {
                throw InvalidInputException.at(
                        rows.pointer(i),
                        "a constraint of a design holds along the path, or on initial(), final(), at() and integral(), not both");
            }
            (moves[i] ? path : totals).add(new Row(rows.name(i), all.nodes()[i], all.lower()[i], all.upper()[i]));
        }
    }

    private int integral(Call call, boolean isTotal) {
        if (isTotal != model.isDiscrete()) {
            throw call.fault(
                    isTotal ? "is for discrete time; write integral(…)" : "is for continuous time; write total(…)");
        }
        model = DerivedModels.withIntegrals(model, inner(call, 0));
        return probe(end, model.states().get(model.stateCount() - 1).node());
    }

    private int at(Call call) {
        double time = call.number(0);
        if (time > end || Timetable.faultOf(time, translated).isPresent()) {
            throw call.fault("asks for t = " + show(time) + ", which is no time of the horizon");
        }
        return probe(time, inner(call, 1));
    }

    /** Read without these functions, which do not nest. */
    private int inner(Call call, int index) {
        return call.argument(index, translated.scope());
    }

    private int probe(double time, int expression) {
        LimitException.check(
                probes.size() + 1.0,
                MOST_PROBES,
                "final values and uses of initial(), final(), at() and integral()",
                "/constraints");
        probes.add(new Probe(graph.input(), time, expression));
        return probes.get(probes.size() - 1).node();
    }

    private static Bounded bounded(List<Row> rows) {
        return new Bounded(
                rows.stream().mapToInt(Row::node).toArray(),
                rows.stream().mapToDouble(Row::lower).toArray(),
                rows.stream().mapToDouble(Row::upper).toArray(),
                row -> rows.get(row).name());
    }
}
