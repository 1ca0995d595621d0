package io.extremum.problem.leastsquares;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.leastsquares.formula.GraphRows;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.leastsquares.residuals.CorrelatedResiduals;
import io.extremum.engine.leastsquares.residuals.Matrices;
import io.extremum.engine.leastsquares.residuals.StackedResiduals;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import io.extremum.problem.Context;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.formula.Rows;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.table.DataTable;
import io.extremum.problem.table.TableSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checked request: the engine's problem, and what is needed to report on it by name and by row.
 *
 * @param predictions one for each formula over the table; empty if none are asked for
 * @param profiled the parameters that get profile intervals
 * @param curves one for each formula over the table
 */
record FitModel(
        FitProblem problem,
        Layout layout,
        Rows constraints,
        List<Series> series,
        List<Predictions.Request> predictions,
        List<Layout.Block> profiled,
        List<FitCurve.Source> curves,
        List<String> warnings) {
    /** A full covariance costs the cube of this to factor. */
    private static final int MOST_CORRELATED = 2000;

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private record EarlierFit(@Nullable Map<String, Numbers> parameters) {}

    static FitModel of(LeastSquaresRequest request, Context<LeastSquaresOptions> context) {
        Limits limits = context.limits();
        Scope scope = Formulas.scope(request.constants(), request.definitions(), limits);
        Unknowns unknowns = declare(request, scope, limits);
        TableSource source =
                new TableSource("", request.data(), context.part("data"), request.columns(), request.dataFormat());
        if (source.isGiven() && request.matrix() != null) {
            throw InvalidInputException.at("/data", "'matrix' takes no table; write the model as 'fit' to use one");
        }
        ColumnInputs columns = source.isGiven()
                ? new ColumnInputs(scope, source.open(undeclaredNames(request, scope), limits), limits)
                : null;
        Formulas.checkDefinitions(scope, request.definitions());
        Measurements measurements = measure(request, scope, unknowns, columns, limits);
        Rows rows = Rows.of(scope, request.constraints(), "/constraints", limits);
        Bounded bounded = rows.bounded();
        List<String> warnings = new ArrayList<>();
        if (columns != null) {
            refuseColumns(rows, columns);
            warnings.addAll(columns.table().warnings());
            unknowns.layout().blocks().stream()
                    .filter(block -> columns.table().hasExactly(block.name()))
                    .forEach(block -> warnings.add(
                            "the parameter " + Suggestions.quote(block.name()) + " hides the column of that name"));
        }
        warnings.addAll(measurements.warnings());
        double[] start = unknowns.start().clone();
        context.warmStart().ifPresent(job -> {
            Map<String, Numbers> earlier =
                    Objects.requireNonNullElse(job.result(EarlierFit.class).parameters(), Map.of());
            unknowns.layout().fill(start, earlier).stream()
                    .findFirst()
                    .ifPresent(name -> warnings.add(
                            "the warm start has no value of the same shape for " + Suggestions.quote(name)));
        });
        FitProblem problem = new FitProblem(
                residuals(request, measurements.series(), limits),
                request.lossFunction(),
                new GraphRows(scope.graph(), unknowns.nodes(), bounded.nodes(), limits.memoryBytes())
                        .between(bounded.lower(), bounded.upper()),
                unknowns.lower(),
                unknowns.upper(),
                start);
        List<Predictions.Request> predictions =
                predictions(request, measurements.tableTerms(), columns, unknowns, limits);
        return new FitModel(
                problem,
                unknowns.layout(),
                rows,
                measurements.series(),
                predictions,
                Uncertainty.profiled(request.profile(), unknowns.layout()),
                Stream.ofNullable(columns)
                        .flatMap(table -> measurements.tableTerms().stream()
                                .map(term -> new FitCurve.Source(term, table, unknowns.nodes())))
                        .toList(),
                warnings);
    }

    private static Measurements measure(
            LeastSquaresRequest request,
            Scope scope,
            Unknowns unknowns,
            @Nullable ColumnInputs columns,
            Limits limits) {
        try {
            return new Measurements(request, scope, unknowns, columns, limits);
        } catch (InvalidInputException invalid) {
            if (request.fit() == null || !invalid.getMessage().contains("unknown name")) {
                throw invalid;
            }
            String hint = columns == null
                    ? "there is no table, or its file is empty"
                    : columns.table().listing();
            throw new InvalidInputException(Stream.concat(invalid.faults().stream(), Stream.of(Fault.at("/data", hint)))
                    .toList());
        }
    }

    private static Unknowns declare(LeastSquaresRequest request, Scope scope, Limits limits) {
        Map<String, Variable> given = Objects.requireNonNullElse(request.parameters(), Map.of());
        int width = request.matrix() == null ? 0 : request.matrix().a().columnCount();
        if (request.matrix() != null && width == 0) {
            throw InvalidInputException.at("/matrix/A", "must have at least one row and one column");
        }
        if (width > 0 && given.size() <= 1) {
            Variable only = given.values().stream().findFirst().orElse(new Variable(null, null, null, null, null));
            Numbers size = only.size() == null ? Numbers.of(width) : only.size();
            given = Map.of(
                    given.keySet().stream().findFirst().orElse("x"),
                    new Variable(only.lower(), only.upper(), only.start(), size, only.integer()));
        }
        if (given.isEmpty()) {
            throw InvalidInputException.at("/parameters", "at least one parameter is needed");
        }
        Unknowns unknowns = Unknowns.declare(scope, given, "/parameters", limits);
        unknowns.refuseIntegers("/parameters", "the parameters of a fit are continuous");
        if (width > 0 && unknowns.count() != width) {
            throw InvalidInputException.at(
                    "/parameters", "there are %d, but A has %d columns".formatted(unknowns.count(), width));
        }
        return unknowns;
    }

    /** The words in the formulas that may be columns. */
    private static List<String> undeclaredNames(LeastSquaresRequest request, Scope scope) {
        Stream<String> defined = Stream.ofNullable(request.definitions())
                .flatMap(all -> all.values().stream())
                .map(Formula::text);
        Stream<String> written = Stream.concat(Stream.ofNullable(request.fit()), Stream.ofNullable(request.residuals()))
                .flatMap(list -> list.texts().stream());
        return Stream.concat(defined, written)
                .flatMap(text -> NAME.matcher(text).results().map(match -> match.group()))
                .distinct()
                .filter(name -> !scope.isDeclared(name))
                .toList();
    }

    private static void refuseColumns(Rows rows, ColumnInputs columns) {
        int[] nodes = rows.bounded().nodes();
        for (int row = 0, end = columns.usedBy(nodes).length > 0 ? nodes.length : 0; row < end; row++) {
            if (columns.usedBy(nodes[row]).length > 0) {
                throw InvalidInputException.at(
                        rows.pointer(row),
                        "a constraint holds for the parameters and cannot use a column of the table");
            }
        }
    }

    private static ResidualModel residuals(LeastSquaresRequest request, List<Series> series, Limits limits) {
        ResidualModel independent =
                StackedResiduals.of(series.stream().map(Series::residuals).toList());
        if (request.measurementCovariance() == null) {
            return independent;
        }
        String pointer = "/measurementCovariance";
        double[] weights = series.stream()
                .flatMapToDouble(each -> Arrays.stream(each.weights()))
                .toArray();
        LimitException.check(weights.length, MOST_CORRELATED, "correlated measurements", pointer);
        double[][] all = Matrices.rowsOf(request.measurementCovariance().toSymmetric(weights.length, limits, pointer));
        int[] kept = IntStream.range(0, weights.length)
                .filter(i -> !Double.isNaN(weights[i]))
                .toArray();
        double[] covariance = Arrays.stream(kept)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(kept).mapToDouble(k -> all[i][k]))
                .toArray();
        return CorrelatedResiduals.of(independent, covariance)
                .orElseThrow(() -> InvalidInputException.at(pointer, "must be positive definite"));
    }

    private static List<Predictions.Request> predictions(
            LeastSquaresRequest request,
            List<Term> terms,
            @Nullable ColumnInputs columns,
            Unknowns unknowns,
            Limits limits) {
        if (request.predict() == null) {
            return List.of();
        }
        if (columns == null || terms.isEmpty()) {
            throw InvalidInputException.at("/predict", "needs a fit over a table");
        }
        DataTable points = new TableSource("", request.predict(), Optional.empty(), null, null)
                .openAt("/predict", List.of(), limits);
        limits.checkEntries(6.0 * terms.size() * points.rowCount(), "/predict");
        return terms.stream()
                .map(term -> {
                    int[] inputs = columns.usedBy(term.sigma());
                    boolean byRow = request.measurementCovariance() != null
                            || (request.sigma() != null
                                    && term.sigma() == Graph.ONE
                                    && request.sigma().size() > terms.size());
                    double[] sigmas = byRow || !columns.areIn(points, inputs)
                            ? Vectors.filled(points.rowCount(), Double.NaN)
                            : columns.over(points, unknowns.nodes(), term.sigma(), inputs)
                                    .values(unknowns.start());
                    return new Predictions.Request(
                            columns.over(points, unknowns.nodes(), term.model(), columns.usedBy(term.model())), sigmas);
                })
                .toList();
    }
}
