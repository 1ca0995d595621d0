package io.extremum.problem.leastsquares;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.expression.text.Call;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.expression.text.Symbol;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.leastsquares.formula.Template;
import io.extremum.problem.Limits;
import io.extremum.problem.table.DataTable;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lets formulas use the columns of a table, as they are and lagged, each as an input of the graph. */
final class ColumnInputs {
    private final Graph graph;
    private final DataTable table;
    private final Limits limits;
    private final Map<Lagged, Integer> nodes = new LinkedHashMap<>();
    private final IdentityHashMap<double[], String> nameOfColumn = new IdentityHashMap<>();
    private long laggedCells;

    private record Lagged(String name, long lag) {}

    ColumnInputs(Scope scope, DataTable table, Limits limits) {
        this.graph = scope.graph();
        this.table = table;
        this.limits = limits;
        scope.fallBackOn(name -> table.find(name).map(column -> Symbol.of(use(name, column))), table.names());
        scope.function("lag", 1, 2, this::lag);
    }

    DataTable table() {
        return table;
    }

    /** The inputs that stand for columns in these expressions. */
    int[] usedBy(int... roots) {
        int[] all = nodes.values().stream().mapToInt(Integer::intValue).toArray();
        boolean[] used = Subgraph.of(graph, all, roots).usedInputs();
        return IntStream.range(0, all.length)
                .filter(k -> used[k])
                .map(k -> all[k])
                .toArray();
    }

    /** The column that these inputs stand for, if they are just one and it is not lagged. */
    Optional<String> onlyColumn(int[] inputs) {
        return columnsOf(inputs)
                .filter(column -> inputs.length == 1 && column.lag == 0)
                .map(Lagged::name)
                .findFirst();
    }

    /** Whether another table has every column that these inputs need. */
    boolean areIn(DataTable other, int[] inputs) {
        return columnsOf(inputs).allMatch(column -> other.find(column.name).isPresent());
    }

    /** An expression over the rows of a table: the fit's own, or one with columns of the same names. */
    Template over(DataTable rows, int[] parameters, int root, int[] inputs) {
        double[][] columns = columnsOf(inputs)
                .map(column -> shift(rows.require(column.name), column.lag))
                .toArray(double[][]::new);
        return new Template(graph, parameters, root, inputs, columns, rows.rowCount());
    }

    private Stream<Lagged> columnsOf(int[] inputs) {
        Set<Integer> wanted = Arrays.stream(inputs).boxed().collect(Collectors.toSet());
        return nodes.entrySet().stream()
                .filter(entry -> wanted.contains(entry.getValue()))
                .map(Map.Entry::getKey);
    }

    /** A loose match must not turn a forgotten parameter T into the column t that the formula also uses. */
    private int use(String name, double[] column) {
        String other = nameOfColumn.computeIfAbsent(column, key -> name);
        if (!other.equals(name) && !(table.hasExactly(name) && table.hasExactly(other))) {
            throw InvalidInputException.at(
                    "/data",
                    "%s and %s would both be read from one column; declare one as a parameter or a constant, or spell them alike"
                            .formatted(Suggestions.quote(other), Suggestions.quote(name)));
        }
        return node(new Lagged(name, 0));
    }

    private int node(Lagged column) {
        return nodes.computeIfAbsent(column, key -> graph.input());
    }

    private int lag(Call call) {
        int argument = call.argument(0);
        int rows = call.count() == 1 ? 1 : call.wholeNumber(1);
        int[] from = usedBy(argument);
        if (from.length == 0) {
            throw call.fault("lags no column of the table");
        }
        List<Lagged> columns = columnsOf(from).toList();
        int[] to = columns.stream()
                .mapToInt(column -> node(new Lagged(column.name, column.lag + rows)))
                .toArray();
        return graph.substitute(new int[] {argument}, from, to)[0];
    }

    private double[] shift(double[] values, long lag) {
        if (lag == 0) {
            return values;
        }
        laggedCells += values.length;
        LimitException.check((double) laggedCells, limits.entries(), "lagged cells", "/fit");
        double[] shifted = new double[values.length];
        Arrays.setAll(shifted, i -> i - lag >= 0 && i - lag < values.length ? values[(int) (i - lag)] : Double.NaN);
        return shifted;
    }
}
