package io.extremum.problem.estimation.reading;

import static io.extremum.engine.expression.Diagnosis.show;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.tape.BatchEvaluator;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.expression.text.Symbol;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.dynamic.Observable;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.estimation.request.EstimationRequest;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.json.Formula;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one experiment's measurements and their standard deviations from its rows. */
final class SeriesReader {
    private final EstimationRequest request;
    private final TranslatedModel model;
    private final Sheet sheet;
    private final Headers headers;
    private final double[] times;
    private final Scope scope;
    /** What a standard deviation may use, by input node. */
    private final Map<Integer, double[]> inputs = new LinkedHashMap<>();

    SeriesReader(EstimationRequest request, TranslatedModel model, Sheet sheet, Headers headers) {
        this.request = request;
        this.model = model;
        this.sheet = sheet;
        this.headers = headers;
        times = Arrays.stream(sheet.of(headers.times())).map(time -> time + 0.0).toArray();
        scope = model.scope().child();
        Map<String, Optional<Symbol>> symbols = new HashMap<>();
        scope.fallBackOn(
                name -> symbols.computeIfAbsent(name, this::columnSymbol),
                sheet.table().names());
        inputs.put(model.model().timeNode(), times);
    }

    /** The nodes of all that a column may measure, by name: the observables, and the variables that they do not hide. */
    static Map<String, Integer> quantities(TranslatedModel model) {
        Map<String, Integer> nodes = new LinkedHashMap<>();
        model.observables().forEach(observable -> nodes.put(observable.name(), observable.node()));
        Stream.concat(model.states().stream(), model.algebraics().stream())
                .forEach(signal -> nodes.putIfAbsent(signal.name(), signal.node()));
        return nodes;
    }

    /** By row; NaN in one that is blank. */
    double[] times() {
        return times;
    }

    List<Series> read() {
        Map<String, Integer> quantities = quantities(model);
        Map<String, double[]> measured = new LinkedHashMap<>();
        quantities.forEach((name, node) -> headers.of(name).map(sheet::of).ifPresent(values -> {
            measured.put(name, values);
            if (model.model().graph().op(node) == Op.INPUT) {
                inputs.putIfAbsent(node, values);
            }
        }));
        if (measured.values().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
            throw InvalidInputException.at(
                    sheet.tablePointer(),
                    measured.isEmpty()
                            ? "no column is named like an observable or a state, such as "
                                    + Layout.list(List.copyOf(quantities.keySet())) + "; the table has "
                                    + Layout.list(sheet.table().names())
                            : "there is no measurement for the experiment " + Suggestions.quote(sheet.name()));
        }
        measured.values().forEach(this::checkTimes);
        return measured.entrySet().stream()
                .map(entry -> series(entry.getKey(), requireNonNull(quantities.get(entry.getKey())), entry.getValue()))
                .toList();
    }

    private void checkTimes(double[] values) {
        double start = model.span().start();
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                continue;
            }
            if (!Double.isFinite(times[i] - start)) {
                throw sheet.table().faultInRow(sheet.rows()[i], "a measurement needs its time");
            }
            if (times[i] < start) {
                throw sheet.table()
                        .faultInRow(
                                sheet.rows()[i],
                                "t = " + show(times[i]) + " is before the start, t = " + show(start)
                                        + "; set 'horizon.start' to begin earlier");
            }
            if (model.model().isDiscrete() && times[i] % 1 != 0) {
                throw sheet.table()
                        .faultInRow(sheet.rows()[i], "in discrete time t counts steps, so it is a whole number");
            }
        }
    }

    private Series series(String name, int node, double[] values) {
        Map<String, Observable> observables = requireNonNullElse(request.observables(), Map.of());
        String declared = observables.containsKey(name) ? name : name.replaceFirst("\\[.*", "");
        Observable observable = observables.get(declared);
        Formula own = observable == null ? null : observable.sigma();
        Formula formula = own == null ? request.sigma() : own;
        if (formula == null) {
            return new Series(name, node, values, Vectors.filled(values.length, 1), 1, false);
        }
        String pointer = own == null ? "/sigma" : Fault.pointer("/observables", declared) + "/sigma";
        double[] sigmas = sigmas(scope.expression(formula.text(), pointer), pointer);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i]) && !(sigmas[i] > 1e-150 && sigmas[i] < 1e150)) {
                throw InvalidInputException.at(
                        pointer,
                        "must be a finite number above 0, but is "
                                + (Double.isNaN(sigmas[i]) ? "missing" : show(sigmas[i])) + " in "
                                + sheet.table().describeRow(sheet.rows()[i]) + " of " + sheet.tablePointer());
            }
        }
        double common = Arrays.stream(sigmas).allMatch(sigma -> sigma == sigmas[0]) ? sigmas[0] : Double.NaN;
        return new Series(
                name,
                node,
                values,
                Arrays.stream(sigmas).map(sigma -> 1 / sigma).toArray(),
                common,
                true);
    }

    private double[] sigmas(int node, String pointer) {
        DynamicModel dynamics = model.model();
        Graph graph = dynamics.graph();
        if (graph.isConstant(node)) {
            return Vectors.filled(times.length, graph.value(node));
        }
        Set<Integer> fixed = IntStream.concat(
                        Arrays.stream(model.factors().nodes()),
                        Arrays.stream(model.liveConstants().nodes()))
                .boxed()
                .collect(Collectors.toSet());
        int[] variables = Arrays.copyOf(dynamics.variableNodes(), dynamics.timeIndex());
        int[] forbidden = Arrays.stream(variables)
                .filter(variable -> !fixed.contains(variable) && !inputs.containsKey(variable))
                .toArray();
        if (graph.dependsOn(node, forbidden)
                || graph.dependsOn(node, model.parameters().nodes())) {
            throw InvalidInputException.at(
                    pointer,
                    "may use only t, constants and the table's columns, in which a measured state stands for its measurement; otherwise the fit would gain by raising it");
        }
        int[] shared = Arrays.stream(dynamics.parameterNodes())
                .map(parameter -> inputs.containsKey(parameter) ? graph.input() : parameter)
                .toArray();
        double[][] sigmas = new double[1][times.length];
        BatchEvaluator.of(
                        graph,
                        shared,
                        inputs.keySet().stream().mapToInt(input -> input).toArray(),
                        node)
                .evaluate(model.values(), inputs.values().toArray(double[][]::new), 0, times.length, sigmas, 0);
        return sigmas[0];
    }

    private Optional<Symbol> columnSymbol(String name) {
        return headers.use(name).map(column -> {
            int input = scope.graph().input();
            inputs.put(input, sheet.of(column));
            return Symbol.of(input);
        });
    }
}
