package io.extremum.problem.leastsquares;

import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.leastsquares.formula.GraphResiduals;
import io.extremum.engine.leastsquares.formula.Template;
import io.extremum.engine.leastsquares.formula.TemplateResiduals;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.leastsquares.residuals.MatrixResiduals;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.table.DataTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the model of a request, in any of its three forms, into series of measurements. */
final class Measurements {
    private static final int MOST_FORMULAS_OVER_ROWS = 1000;
    private static final int MOST_ROWS_NAMED = 5;

    private final LeastSquaresRequest request;
    private final Scope scope;
    private final Graph graph;
    private final Unknowns unknowns;
    private final Limits limits;
    private final List<Series> series = new ArrayList<>();
    private final List<Term> tableTerms = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Measurements(
            LeastSquaresRequest request,
            Scope scope,
            Unknowns unknowns,
            @Nullable ColumnInputs columns,
            Limits limits) {
        this.request = request;
        this.scope = scope;
        this.graph = scope.graph();
        this.unknowns = unknowns;
        this.limits = limits;
        if (request.matrix() != null) {
            series.add(ofMatrix(request.matrix()));
            return;
        }
        List<Term> terms = Term.all(request, scope, unknowns.nodes(), limits);
        List<Term> single = new ArrayList<>();
        for (Term term : terms) {
            boolean overRows =
                    columns != null && columns.usedBy(term.observed(), term.model(), term.sigma()).length > 0;
            (overRows ? tableTerms : single).add(term);
            LimitException.check(tableTerms.size(), MOST_FORMULAS_OVER_ROWS, "formulas over the table", term.pointer());
        }
        int tableRows = columns == null ? 0 : columns.table().rowCount();
        limits.checkEntries((double) tableTerms.size() * tableRows, "/data");
        int formulas = Objects.requireNonNull(request.fit() == null ? request.residuals() : request.fit())
                .size();
        double[] sigmas = sigmasByRow(tableTerms.size() * tableRows + single.size(), formulas);
        for (int k = 0; columns != null && k < tableTerms.size(); k++) {
            series.add(overTable(
                    tableTerms.get(k), columns, Arrays.copyOfRange(sigmas, k * tableRows, (k + 1) * tableRows)));
        }
        if (!single.isEmpty()) {
            series.add(ofExpressions(single, Arrays.copyOfRange(sigmas, sigmas.length - single.size(), sigmas.length)));
        }
        if (columns != null && tableTerms.isEmpty()) {
            warnings.add("no formula uses a column of the table");
        }
    }

    List<Series> series() {
        return series;
    }

    /** The formulas that run over the table's rows. */
    List<Term> tableTerms() {
        return tableTerms;
    }

    List<String> warnings() {
        return warnings;
    }

    /** All 1, unless {@code sigma} has a number for each row. */
    private double[] sigmasByRow(int rows, int formulas) {
        FormulaList sigma = request.sigma();
        if (sigma == null || sigma.size() == 1 || sigma.size() == formulas) {
            return Vectors.filled(rows, 1);
        }
        if (sigma.size() != rows) {
            throw InvalidInputException.at(
                    "/sigma",
                    "has %d entries, but needs one for all, one for each formula, or one for each of the %d rows"
                            .formatted(sigma.size(), rows));
        }
        return IntStream.range(0, rows).mapToDouble(i -> deviation(sigma, i)).toArray();
    }

    private double deviation(FormulaList sigma, int index) {
        String pointer = sigma.pointer("/sigma", index);
        return positive(scope.number(sigma.texts().get(index), pointer), pointer, "");
    }

    private static double positive(double sigma, String pointer, String place) {
        if (!(sigma > 0 && Double.isFinite(sigma) && Double.isFinite(1 / sigma))) {
            throw InvalidInputException.at(
                    pointer, "must be a finite number above 0, but is " + Diagnosis.show(sigma) + place);
        }
        return sigma;
    }

    private Series ofMatrix(LeastSquaresRequest.LinearSystem system) {
        SparseMatrix a = system.a().toSparse(limits, "/matrix/A");
        double[] b = system.b().values();
        if (system.b().shape().size() != 1 || b.length != a.rows()) {
            throw InvalidInputException.at(
                    "/matrix/b", "must be an array with a number for each of the " + a.rows() + " rows of A");
        }
        double[] weights = sigmasByRow(b.length, 1);
        double common = request.sigma() != null && request.sigma().size() == 1 ? deviation(request.sigma(), 0) : 1;
        for (int i = 0; i < b.length; i++) {
            if (Double.isInfinite(b[i])) {
                throw InvalidInputException.at("/matrix/b/" + i, "must be a finite number");
            }
            weights[i] = Double.isNaN(b[i]) ? Double.NaN : 1 / (common * weights[i]);
        }
        int[] kept = keptRows(weights, "/matrix/b", row -> "index " + row);
        SparseMatrix byRows = a.transpose();
        Triplets entries = new Triplets();
        for (int k = 0; k < kept.length; k++) {
            for (int p = byRows.start()[kept[k]]; p < byRows.start()[kept[k] + 1]; p++) {
                entries.add(k, byRows.index()[p], weights[kept[k]] * byRows.value()[p]);
            }
        }
        double[] weighted =
                Arrays.stream(kept).mapToDouble(i -> weights[i] * b[i]).toArray();
        UnaryOperator<double[]> product = x -> IntStream.range(0, b.length)
                .mapToDouble(i -> byRows.columnDot(i, x))
                .toArray();
        return new Series(
                new MatrixResiduals(entries.toMatrix(kept.length, a.columns()), weighted), weights, product, x -> b);
    }

    private Series ofExpressions(List<Term> terms, double[] sigmas) {
        int[] parameters = unknowns.nodes();
        double[] weights = new double[terms.size()];
        int[] roots = new int[terms.size()];
        for (int k = 0; k < roots.length; k++) {
            Term term = terms.get(k);
            double sigma = graph.isConstant(term.sigma()) ? graph.value(term.sigma()) : Double.NaN;
            weights[k] = 1 / positive(sigmas[k] * sigma, term.sigmaPointer(), "");
            roots[k] = term.residual(graph, graph.constant(weights[k]));
        }
        int[] observed = terms.stream().mapToInt(Term::observed).toArray();
        int[] model = terms.stream().mapToInt(Term::model).toArray();
        UnaryOperator<double[]> observations =
                x -> Evaluator.of(graph, parameters, observed).at(x);
        double dataNorm = Series.weightedNorm(observations.apply(unknowns.start()), weights);
        ResidualModel residuals = GraphResiduals.of(
                graph, parameters, roots, dataNorm, row -> terms.get(row).name().get(), limits.memoryBytes());
        return new Series(
                residuals, weights, x -> Evaluator.of(graph, parameters, model).at(x), observations);
    }

    /** Takes over the array of standard deviations, which becomes that of the weights. */
    private Series overTable(Term term, ColumnInputs columns, double[] weights) {
        DataTable table = columns.table();
        int[] parameters = unknowns.nodes();
        Template all = columns.over(
                table, parameters, term.observed(), columns.usedBy(term.observed(), term.model(), term.sigma()));
        double[] observed = all.values(unknowns.start());
        double[] sigmas = all.withRoot(term.sigma()).values(unknowns.start());
        boolean isData = !graph.dependsOn(term.observed(), parameters);
        markGaps(all.columns(), weights);
        for (int i = 0; i < weights.length; i++) {
            if (!Double.isNaN(weights[i]) && isData && !Double.isFinite(observed[i])) {
                throw table.faultInRow(
                        i,
                        "the left side of " + term.name().get() + " has no value: "
                                + all.explain(unknowns.start(), i).orElse("it overflows"));
            }
            if (!Double.isNaN(weights[i]) && !(sigmas[i] > 1e-300 && sigmas[i] < Double.POSITIVE_INFINITY)) {
                positive(sigmas[i], term.sigmaPointer(), " in " + table.describeRow(i));
            }
            weights[i] = 1 / (weights[i] * sigmas[i]);
        }
        int[] kept = keptRows(weights, term.pointer(), table::describeRow);
        IntFunction<String> rowNames = row -> term.name().get() + " at " + table.describeRow(kept[row]);
        ResidualModel residuals = TemplateResiduals.of(
                weighted(term, all, weights, kept), Series.weightedNorm(observed, weights), rowNames);
        int[] modelInputs = columns.usedBy(term.model());
        double[][] modelColumns = IntStream.range(0, all.inputs().length)
                .filter(k -> Arrays.binarySearch(modelInputs, all.inputs()[k]) >= 0)
                .mapToObj(k -> all.columns()[k])
                .toArray(double[][]::new);
        UnaryOperator<double[]> model =
                x -> markGaps(modelColumns, all.withRoot(term.model()).values(x));
        return new Series(residuals, weights, model, isData ? x -> observed : all::values);
    }

    /** The weighted residual over the rows that are kept. */
    private Template weighted(Term term, Template all, double[] weights, int[] kept) {
        int weight = request.sigma() == null ? Graph.ONE : graph.input();
        int count = all.inputs().length + (weight == Graph.ONE ? 0 : 1);
        int[] inputs = new int[count];
        double[][] columns = new double[count][];
        for (int k = 0; k < count; k++) {
            double[] column = k < all.inputs().length ? all.columns()[k] : weights;
            inputs[k] = k < all.inputs().length ? all.inputs()[k] : weight;
            columns[k] = kept.length == column.length
                    ? column
                    : Arrays.stream(kept).mapToDouble(i -> column[i]).toArray();
        }
        return new Template(graph, all.parameters(), term.residual(graph, weight), inputs, columns, kept.length);
    }

    /** Makes a value NaN wherever a column has a gap, even if the expression would have passed over it. */
    static double[] markGaps(double[][] columns, double[] values) {
        for (double[] column : columns) {
            for (int i = 0; i < values.length; i++) {
                values[i] = Double.isNaN(column[i]) ? Double.NaN : values[i];
            }
        }
        return values;
    }

    private int[] keptRows(double[] weights, String pointer, IntFunction<String> rowNames) {
        int[] kept = IntStream.range(0, weights.length)
                .filter(i -> !Double.isNaN(weights[i]))
                .toArray();
        if (kept.length == 0) {
            throw InvalidInputException.at(
                    request.matrix() == null ? "/data" : pointer,
                    weights.length == 0 ? "there are no rows" : "no row has all the values that " + pointer + " needs");
        }
        int skipped = weights.length - kept.length;
        if (skipped > 0) {
            String named = IntStream.range(0, weights.length)
                    .filter(i -> Double.isNaN(weights[i]))
                    .limit(MOST_ROWS_NAMED)
                    .mapToObj(rowNames)
                    .collect(Collectors.joining(", "));
            warnings.add("%d of %d rows skipped in %s for a missing value: %s%s"
                    .formatted(skipped, weights.length, pointer, named, skipped > MOST_ROWS_NAMED ? " and more" : ""));
        }
        return kept;
    }
}
