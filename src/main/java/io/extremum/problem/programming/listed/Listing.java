package io.extremum.problem.programming.listed;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Limits;
import io.extremum.problem.programming.model.ArcGraph;
import io.extremum.problem.programming.model.Label;
import io.extremum.problem.programming.model.MarkovProcess;
import io.extremum.problem.table.DataTable;
import io.extremum.problem.table.TableSource;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows that came as a JSON array or as a table.
 *
 * @param fault makes the refusal that names a row and a cause
 */
record Listing<T>(List<T> rows, BiFunction<Integer, String, InvalidInputException> fault, List<String> warnings) {

    static Listing<ArcGraph.GraphArc> arcs(ArcGraph graph, TableSource source, Limits limits) {
        return of(graph.arcs(), "/graph/arcs", source, List.of("from", "to", "cost"), limits, table -> {
            String[] from = table.requireLabels("from");
            String[] to = table.requireLabels("to");
            double[] cost = table.require("cost");
            return row -> {
                if (Double.isNaN(cost[row])) {
                    throw table.faultInRow(row, "the cost is missing");
                }
                return new ArcGraph.GraphArc(
                        required(table, from, row, "from"), required(table, to, row, "to"), cost[row]);
            };
        });
    }

    static Listing<MarkovProcess.ActionOutcome> outcomes(MarkovProcess process, TableSource source, Limits limits) {
        List<String> headers = List.of("state", "action", "next", "probability", "cost", "reward", "observation");
        return of(process.transitions(), "/process/transitions", source, headers, limits, table -> {
            String[] state = table.requireLabels("state");
            String[] action = table.requireLabels("action");
            String[] next = table.requireLabels("next");
            Optional<String[]> observation = table.findLabels("observation");
            Optional<double[]> probability = table.find("probability");
            Optional<double[]> cost = table.find("cost");
            Optional<double[]> reward = table.find("reward");
            if (cost.isEmpty() && reward.isEmpty()) {
                throw InvalidInputException.at(
                        "/data", "the table needs a column 'cost' or 'reward'; " + table.listing());
            }
            return row -> new MarkovProcess.ActionOutcome(
                    required(table, state, row, "state"),
                    required(table, action, row, "action"),
                    label(next, row),
                    number(probability, row),
                    number(cost, row),
                    number(reward, row),
                    observation.map(column -> label(column, row)).orElse(null));
        });
    }

    InvalidInputException faultIn(int row, String cause) {
        return fault.apply(row, cause);
    }

    private static <T> Listing<T> of(
            @Nullable List<T> given,
            String pointer,
            TableSource source,
            List<String> headers,
            Limits limits,
            Function<DataTable, IntFunction<T>> reader) {
        if (given != null && source.isGiven()) {
            throw InvalidInputException.at(pointer, "the rows are given twice, here and as 'data'; leave one out");
        }
        if (given != null && !given.isEmpty()) {
            return new Listing<>(
                    given, (row, cause) -> InvalidInputException.at(pointer + "/" + row, cause), List.of());
        }
        if (!source.isGiven()) {
            throw InvalidInputException.at(pointer, "at least one row is needed, here or in the table 'data'");
        }
        DataTable table = source.openWithLabels(headers, limits);
        List<T> rows = IntStream.range(0, table.rowCount())
                .mapToObj(reader.apply(table))
                .toList();
        if (rows.isEmpty()) {
            throw InvalidInputException.at("/data", "the table has no rows");
        }
        return new Listing<>(rows, table::faultInRow, table.warnings());
    }

    private static Label required(DataTable table, String[] column, int row, String header) {
        if (column[row].isEmpty()) {
            throw table.faultInRow(row, "the cell '" + header + "' is empty");
        }
        return new Label(column[row]);
    }

    private static @Nullable Label label(String[] column, int row) {
        return column[row].isEmpty() ? null : new Label(column[row]);
    }

    private static @Nullable Double number(Optional<double[]> column, int row) {
        return column.isEmpty() || Double.isNaN(column.get()[row]) ? null : column.get()[row];
    }
}
