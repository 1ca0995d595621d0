package io.extremum.problem.programming.gridded;

import io.extremum.engine.control.bellman.grid.GridProblem;
import io.extremum.engine.control.bellman.grid.Lattice;
import io.extremum.engine.control.bellman.grid.Rollout;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.programming.model.DynamicProgrammingOptions;
import io.extremum.problem.programming.model.DynamicProgrammingResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the tables and the trajectory of a gridded problem under the request's names. */
final class GridReport {
    private final GridReader read;
    private final GridProblem problem;
    private final DynamicProgrammingOptions.ReturnedTables wanted;

    GridReport(GridReader read, DynamicProgrammingOptions options, List<String> warnings) {
        this.read = read;
        problem = read.problem;
        double entries = (problem.stages().count() + 1.0)
                * problem.states().count()
                * (1 + problem.controls().nodes().length);
        wanted = options.tablesFor(problem.stages(), entries, warnings);
    }

    DynamicProgrammingResult of(ValueTables tables, @Nullable Rollout run, double[] weights) {
        boolean hasTables = wanted != DynamicProgrammingOptions.ReturnedTables.NONE;
        double sign = read.goals.sign;
        return new DynamicProgrammingResult(
                null,
                null,
                null,
                null,
                null,
                hasTables ? grid() : null,
                hasTables
                        ? table(tables.values().length, (stage, state) -> sign * tables.values()[stage][state])
                        : null,
                hasTables ? policy(tables) : null,
                run == null ? null : trajectory(run),
                run == null || run.controls().length < problem.stages().count()
                        ? null
                        : sign * run.cost() + read.goals.offset,
                weights.length == 0 ? null : Map.of("basis", Vectors.scaled(sign, weights)));
    }

    private Map<String, double[]> grid() {
        Map<String, double[]> grid = new LinkedHashMap<>();
        for (int d = 0; d < problem.states().dimension(); d++) {
            grid.put(read.model.states().get(d).name(), problem.states().axis(d).points());
        }
        return grid;
    }

    private Map<String, Numbers> policy(ValueTables tables) {
        Lattice controls = problem.controls().values();
        Map<String, Numbers> policy = new LinkedHashMap<>();
        IntStream.range(0, controls.dimension())
                .forEach(d -> policy.put(
                        read.model.freeControls().get(d).name(), table(tables.policy().length, (stage, state) -> {
                            int action = tables.policy()[stage][state];
                            return action == ValueTables.NO_ACTION ? Double.NaN : controls.coordinate(d, action);
                        })));
        return policy;
    }

    private interface Cell {
        double at(int stage, int state);
    }

    private Numbers table(int allRows, Cell cell) {
        int rows = wanted == DynamicProgrammingOptions.ReturnedTables.ALL ? allRows : 1;
        int count = problem.states().count();
        double[] entries = new double[rows * count];
        Arrays.setAll(entries, k -> cell.at(k / count, k % count));
        return new Numbers(problem.stages().isEndless() ? List.of(count) : List.of(rows, count), entries);
    }

    private Map<String, double[]> trajectory(Rollout run) {
        int length = run.states().size();
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put(
                "t", IntStream.range(0, length).mapToDouble(problem.clock()::at).toArray());
        IntStream.range(0, problem.states().dimension())
                .forEach(d -> columns.put(
                        read.model.states().get(d).name(),
                        run.states().stream().mapToDouble(state -> state[d]).toArray()));
        addInputs(
                columns,
                problem.controls().values(),
                run.controls(),
                d -> read.model.freeControls().get(d).name());
        addInputs(
                columns,
                problem.disturbances().values(),
                run.disturbances(),
                read.model.factors().layout()::name);
        return columns;
    }

    private static void addInputs(
            Map<String, double[]> columns, Lattice values, int[] points, IntFunction<String> names) {
        IntStream.range(0, values.dimension())
                .forEach(d -> columns.put(
                        names.apply(d),
                        IntStream.rangeClosed(0, points.length)
                                .mapToDouble(k -> values.coordinate(d, points[Math.min(k, points.length - 1)]))
                                .toArray()));
    }
}
