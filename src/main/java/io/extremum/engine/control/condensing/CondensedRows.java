package io.extremum.engine.control.condensing;

import io.extremum.engine.control.program.Definitions;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The rows that are left after an elimination: the program's other rows, then the bounds of defined variables. */
final class CondensedRows {
    final SparseMatrix pattern;

    private final Elimination elimination;
    private final int[] bounded;
    private final int variableCount;
    private final int rowCount;

    CondensedRows(Elimination elimination, NonlinearProgram program, Budget budget) {
        this.elimination = elimination;
        variableCount = program.variableCount();
        rowCount = program.rowCount();
        bounded = Arrays.stream(elimination.definitions.variables())
                .filter(j -> Double.isFinite(program.lower()[j]) || Double.isFinite(program.upper()[j]))
                .toArray();
        long columns = elimination.free.length;
        budget.admit(64 * columns * (columns + count()), "the condensed problem");
        pattern = reach(program.jacobianPattern());
    }

    int count() {
        return elimination.otherRows.length + bounded.length;
    }

    /** Picks the entries of these rows from arrays over the program's rows and variables. */
    double[] pick(double[] byRow, double[] byVariable) {
        return DoubleStream.concat(
                        Arrays.stream(elimination.otherRows).mapToDouble(row -> byRow[row]),
                        Arrays.stream(bounded).mapToDouble(j -> byVariable[j]))
                .toArray();
    }

    /** The change of one of these rows along a step in all variables. */
    double slope(int row, double[] step) {
        int others = elimination.otherRows.length;
        return row < others ? elimination.rowTimes(elimination.otherRows[row], step) : step[bounded[row - others]];
    }

    /** Writes the k-th column of the condensed Jacobian, given that of Z. */
    void writeColumn(int k, double[] step, double[] values) {
        for (int p = pattern.start()[k]; p < pattern.start()[k + 1]; p++) {
            values[p] = slope(pattern.index()[p], step);
        }
    }

    /**
     * The point x with all of the program's multipliers, given those of these rows. The gradient is the objective's, and
     * is overwritten.
     */
    NonlinearPoint withMultipliers(double[] x, double[] gradient, double[] duals) {
        double[] rowDuals = new double[rowCount];
        double[] reducedCosts = new double[variableCount];
        int others = elimination.otherRows.length;
        for (int row = 0; row < others; row++) {
            rowDuals[elimination.otherRows[row]] = duals[row];
            elimination.addRow(-duals[row], elimination.otherRows[row], gradient);
        }
        for (int k = 0; k < bounded.length; k++) {
            reducedCosts[bounded[k]] = duals[others + k];
            gradient[bounded[k]] -= duals[others + k];
        }
        elimination.reduce(gradient, rowDuals);
        return new NonlinearPoint(x, rowDuals, reducedCosts);
    }

    /** Which free variables each row depends on, by marks that spread through the definitions. */
    private SparseMatrix reach(SparseMatrix jacobian) {
        SparseMatrix byRow =
                jacobian.withValues(Vectors.filled(jacobian.entryCount(), 1)).transpose();
        Definitions definitions = elimination.definitions;
        int others = elimination.otherRows.length;
        Triplets entries = new Triplets();
        double[] marks = new double[variableCount];
        for (int k = 0; k < elimination.free.length; k++) {
            Arrays.fill(marks, 0);
            marks[elimination.free[k]] = 1;
            for (int d = 0; d < definitions.count(); d++) {
                marks[definitions.variables()[d]] =
                        Math.signum(byRow.columnDot(definitions.rows()[d], marks));
            }
            for (int row = 0; row < count(); row++) {
                if ((row < others ? byRow.columnDot(elimination.otherRows[row], marks) : marks[bounded[row - others]])
                        > 0) {
                    entries.add(row, k, 0);
                }
            }
        }
        return entries.toMatrix(count(), elimination.free.length);
    }
}
