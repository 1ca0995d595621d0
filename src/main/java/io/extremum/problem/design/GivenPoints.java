package io.extremum.problem.design;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.design.model.Region;
import io.extremum.engine.design.regression.Sampling;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.estimation.request.Experiment;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.table.DataTable;
import io.extremum.problem.table.TableSource;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the points that a request without states spells out: its candidates and its previous runs. */
record GivenPoints(Brief brief, Unknowns factors) {
    /** Sorted and without repeats; empty if the request lists none. */
    List<double[]> candidates(Region region) {
        if (brief.request().candidates() == null) {
            return List.of();
        }
        List<String> names = Names.of(factors.layout());
        DataTable table = new TableSource("", brief.request().candidates(), Optional.empty(), null, null)
                .openAt("/candidates", names, brief.limits());
        LimitException.check(table.rowCount(), Sampling.MOST_POINTS, "candidates", "/candidates");
        List<double[]> columns = names.stream().map(table::require).toList();
        brief.warnings().addAll(table.warnings());
        Set<double[]> points = new TreeSet<>(Arrays::compare);
        for (int row = 0; row < table.rowCount(); row++) {
            double[] point = new double[names.size()];
            for (int j = 0; j < point.length; j++) {
                point[j] = columns.get(j)[row] + 0.0;
                boolean isOffLevel = region.hasLevels(j) && Arrays.binarySearch(region.levels()[j], point[j]) < 0;
                if (Double.isNaN(point[j]) || region.bounds().excess(j, point[j]) > 0 || isOffLevel) {
                    String fault = Double.isNaN(point[j])
                            ? " is missing"
                            : " is " + show(point[j]) + ", which its bounds or levels do not allow";
                    throw table.faultInRow(row, Suggestions.quote(names.get(j)) + fault);
                }
            }
            points.add(point);
        }
        if (points.isEmpty()) {
            throw InvalidInputException.at("/candidates", "at least one row is needed");
        }
        return List.copyOf(points);
    }

    List<double[]> previous() {
        return IntStream.range(0, brief.previous().size())
                .mapToObj(this::previousPoint)
                .toList();
    }

    private double[] previousPoint(int index) {
        Experiment run = brief.previous().get(index);
        String pointer = "/previous/" + index;
        if (Stream.of(
                        run.initial(),
                        run.controls(),
                        run.horizon(),
                        run.data(),
                        run.times(),
                        run.samples(),
                        run.trajectory())
                .anyMatch(Objects::nonNull)) {
            throw InvalidInputException.at(
                    pointer,
                    "without states a previous run measures every observable once, and gives only its factors");
        }
        List<String> names = factors.layout().blocks().stream().map(Block::name).toList();
        Brief.orNone(run.constants())
                .keySet()
                .forEach(name -> Names.find(name, names, "factor", Fault.pointer(pointer + "/constants", name)));
        Brief.orNone(run.factors())
                .keySet()
                .forEach(name -> Names.find(name, names, "factor", Fault.pointer(pointer + "/factors", name)));
        PreviousRuns.requireFactors(run, Ranging.variablesOf(brief.request()), pointer);
        Map<String, Numbers> given = new LinkedHashMap<>(Brief.orNone(run.constants()));
        given.putAll(Brief.orNone(run.factors()));
        double[] point = factors.start().clone();
        List<String> misfits = factors.layout().fill(point, given).stream()
                .filter(given::containsKey)
                .toList();
        if (!misfits.isEmpty() || !given.values().stream().map(Numbers::values).allMatch(Vectors::isFinite)) {
            throw InvalidInputException.at(
                    pointer, "each factor needs finite numbers in the shape that it is declared with");
        }
        return point;
    }
}
