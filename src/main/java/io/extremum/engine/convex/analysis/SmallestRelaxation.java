package io.extremum.engine.convex.analysis;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.integer.IntegerOptions;
import io.extremum.engine.convex.integer.IntegerSolver;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The least weighted sum by which sides must give way for a program to have a feasible point.
 *
 * @param status that of the elastic program: {@code INFEASIBLE} if the sides that may not move conflict by themselves
 * @param total the weighted sum of the moves
 * @param x a point that meets the moved sides
 */
public record SmallestRelaxation(Status status, double total, List<Move> moves, double[] x) {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** A side and the limit that it must take. */
    public record Move(Side side, double to) {}

    /** A weight is the price of moving a side by 1, and infinite for a side that may not move. */
    public static SmallestRelaxation of(
            QuadraticProgram program,
            boolean[] integer,
            ToDoubleFunction<Side> weight,
            double tolerance,
            Budget budget) {
        List<Side> soft = Side.allOf(program).stream()
                .filter(side -> weight.applyAsDouble(side) < INFINITE)
                .toList();
        QuadraticProgram elastic = elastic(program, soft, weight);
        int n = program.variableCount();
        ConvexSolution solution = IntStream.range(0, n).anyMatch(j -> integer[j])
                ? IntegerSolver.solve(
                                elastic,
                                Arrays.copyOf(integer, elastic.variableCount()),
                                new IntegerOptions(ConvexMethod.AUTO, tolerance),
                                null,
                                budget.silent())
                        .solution()
                : ConvexSolver.solve(elastic, new ConvexOptions(ConvexMethod.AUTO, tolerance), budget.silent());
        if (solution.status() == Status.INFEASIBLE || !(solution.residuals().primal() <= tolerance)) {
            return new SmallestRelaxation(solution.status(), Double.NaN, List.of(), Vectors.filled(n, Double.NaN));
        }
        List<Move> moves = new ArrayList<>();
        for (int k = 0; k < soft.size(); k++) {
            Side side = soft.get(k);
            double to = side.in(program) + (side.isUpper() ? 1 : -1) * solution.x()[n + k];
            if (to != side.in(program)) {
                moves.add(new Move(side, to));
            }
        }
        return new SmallestRelaxation(solution.status(), solution.objective(), moves, Arrays.copyOf(solution.x(), n));
    }

    /**
     * Each soft side gets a variable for its move. A soft bound becomes a row of its own, and so does the soft upper
     * side of a row whose sides cross.
     */
    private static QuadraticProgram elastic(QuadraticProgram program, List<Side> soft, ToDoubleFunction<Side> weight) {
        int n = program.variableCount();
        int columns = n + soft.size();
        int rows = program.rowCount();
        SparseMatrix byRow = program.a().transpose();
        Triplets entries = new Triplets(byRow.entryCount() + 2 * soft.size());
        IntStream.range(0, rows).forEach(i -> copyRow(byRow, i, i, entries));
        double[] rowLower = extended(program.rowLower(), soft.size(), -INFINITE);
        double[] rowUpper = extended(program.rowUpper(), soft.size(), INFINITE);
        double[] lower = extended(program.lower(), soft.size(), 0);
        double[] upper = extended(program.upper(), soft.size(), INFINITE);
        double[] cost = new double[columns];
        for (int k = 0; k < soft.size(); k++) {
            Side side = soft.get(k);
            int row = side.index();
            if (!side.isRow()) {
                row = rows++;
                entries.add(row, side.index(), 1);
                (side.isUpper() ? upper : lower)[side.index()] = side.isUpper() ? INFINITE : -INFINITE;
            } else if (side.isUpper() && rowLower[row] > rowUpper[row]) {
                rowUpper[row] = INFINITE;
                row = rows++;
                copyRow(byRow, side.index(), row, entries);
            }
            (side.isUpper() ? rowUpper : rowLower)[row] = side.in(program);
            entries.add(row, n + k, side.isUpper() ? -1 : 1);
            cost[n + k] = weight.applyAsDouble(side);
        }
        return new QuadraticProgram(
                false,
                SparseMatrix.zero(columns, columns),
                cost,
                0,
                entries.toMatrix(rows, columns),
                Arrays.copyOf(rowLower, rows),
                Arrays.copyOf(rowUpper, rows),
                lower,
                upper);
    }

    private static void copyRow(SparseMatrix byRow, int from, int to, Triplets entries) {
        for (int p = byRow.start()[from]; p < byRow.start()[from + 1]; p++) {
            entries.add(to, byRow.index()[p], byRow.value()[p]);
        }
    }

    private static double[] extended(double[] values, int more, double filler) {
        double[] longer = Arrays.copyOf(values, values.length + more);
        Arrays.fill(longer, values.length, longer.length, filler);
        return longer;
    }
}
