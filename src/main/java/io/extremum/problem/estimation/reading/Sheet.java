package io.extremum.problem.estimation.reading;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.Limits;
import io.extremum.problem.estimation.request.EstimationRequest;
import io.extremum.problem.estimation.request.Experiment;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.table.DataTable;
import io.extremum.problem.table.TableSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An experiment with its rows of a table.
 *
 * @param pointer the experiment's place in the request; empty if the request lists none
 * @param tablePointer that of the table
 */
record Sheet(String name, String pointer, Experiment experiment, DataTable table, String tablePointer, int[] rows) {
    private static final int MOST_EXPERIMENTS = 20_000;

    /** {@code expected} are the names that may head a column. */
    static List<Sheet> all(EstimationRequest request, Optional<byte[]> file, List<String> expected, Limits limits) {
        TableSource common = new TableSource("", request.data(), file, request.columns(), request.dataFormat());
        List<Experiment> experiments = request.experiments();
        LimitException.check(
                experiments == null ? 1 : experiments.size(), MOST_EXPERIMENTS, "experiments", "/experiments");
        if (request.experimentColumn() != null) {
            return named(split(request, common.openWithLabels(expected, limits), request.experimentColumn()));
        }
        if (experiments == null) {
            return List.of(whole("1", "", Experiment.named(null), common.open(expected, limits), "/data"));
        }
        if (common.isGiven() && (experiments.size() > 1 || experiments.get(0).data() != null)) {
            throw InvalidInputException.at(
                    "/data",
                    "give each experiment its own 'data', or name in 'experimentColumn' the column that tells them apart");
        }
        List<Sheet> sheets = new ArrayList<>();
        for (Experiment experiment : experiments) {
            String pointer = "/experiments/" + sheets.size();
            if (experiment.data() == null && !common.isGiven()) {
                throw InvalidInputException.at(pointer + "/data", "an experiment needs its measurements");
            }
            TableSource source = new TableSource(
                    experiment.columns() == null ? "" : pointer,
                    common.isGiven() ? request.data() : experiment.data(),
                    file,
                    experiment.columns() == null ? request.columns() : experiment.columns(),
                    experiment.dataFormat() == null ? request.dataFormat() : experiment.dataFormat());
            String place = common.isGiven() ? "/data" : pointer + "/data";
            sheets.add(whole(
                    nameOf(experiment, sheets.size()),
                    pointer,
                    experiment,
                    source.openAt(place, expected, limits),
                    place));
        }
        return named(sheets);
    }

    /** This experiment's part of a column. */
    double[] of(double[] column) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }

    private static Sheet whole(String name, String pointer, Experiment experiment, DataTable table, String place) {
        return new Sheet(
                name,
                pointer,
                experiment,
                table,
                place,
                IntStream.range(0, table.rowCount()).toArray());
    }

    private static List<Sheet> split(EstimationRequest request, DataTable table, String column) {
        String[] keys = table.findLabels(column)
                .orElseThrow(() -> InvalidInputException.at("/experimentColumn", table.absence(column)));
        Map<String, IntStream.Builder> rowsByName = new LinkedHashMap<>();
        for (int row = 0; row < keys.length; row++) {
            if (keys[row].isEmpty()) {
                throw table.faultInRow(row, "the column " + Suggestions.quote(column) + " names no experiment");
            }
            rowsByName.computeIfAbsent(keys[row], name -> IntStream.builder()).add(row);
            LimitException.check(rowsByName.size(), MOST_EXPERIMENTS, "experiments", "/experimentColumn");
        }
        List<Experiment> listed = request.experiments();
        List<Experiment> experiments = listed == null
                ? rowsByName.keySet().stream().map(Experiment::named).toList()
                : listed;
        List<Sheet> sheets = new ArrayList<>();
        for (Experiment experiment : experiments) {
            String pointer = listed == null ? "" : "/experiments/" + sheets.size();
            String name = nameOf(experiment, sheets.size());
            IntStream.Builder rows = rowsByName.remove(name);
            if (rows == null || experiment.data() != null) {
                throw InvalidInputException.at(
                        pointer,
                        rows == null
                                ? "no rows of the table are left for the experiment " + Suggestions.quote(name)
                                        + "; its name must stand in the column " + Suggestions.quote(column)
                                : "with 'experimentColumn' the measurements come from the request's table; leave out this 'data'");
            }
            sheets.add(new Sheet(
                    name, pointer, experiment, table, "/data", rows.build().toArray()));
        }
        if (sheets.isEmpty() || !rowsByName.isEmpty()) {
            throw InvalidInputException.at(
                    "/data",
                    sheets.isEmpty()
                            ? "there are no rows"
                            : "the table has rows for " + Layout.list(List.copyOf(rowsByName.keySet()))
                                    + ", but 'experiments' has none of that name");
        }
        return sheets;
    }

    private static String nameOf(Experiment experiment, int index) {
        return requireNonNullElse(experiment.name(), String.valueOf(index + 1));
    }

    private static List<Sheet> named(List<Sheet> sheets) {
        Set<String> names = new HashSet<>();
        for (Sheet sheet : sheets) {
            if (!names.add(sheet.name)) {
                throw InvalidInputException.at(
                        sheet.pointer + "/name",
                        "another experiment is named " + Suggestions.quote(sheet.name) + " too");
            }
        }
        return sheets;
    }
}
