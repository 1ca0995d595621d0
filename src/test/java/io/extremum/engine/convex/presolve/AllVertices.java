package io.extremum.engine.convex.presolve;

import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Basis.Standing;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.presolve.Presolve.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Finds every optimal basis of a tiny linear program by trying them all, over the columns of [A, −I]. */
final class AllVertices {
    private static final double ZERO = 1e-9;

    private final QuadraticProgram program;
    private final int m;
    private final int n;
    private final List<Vertex> found = new ArrayList<>();

    private AllVertices(QuadraticProgram program) {
        this.program = program;
        m = program.rowCount();
        n = program.variableCount();
    }

    static List<Vertex> optimal(QuadraticProgram program) {
        AllVertices search = new AllVertices(program);
        int total = search.m + search.n;
        for (int set = 0; set < 1 << total; set++) {
            int members = set;
            if (Integer.bitCount(set) == search.m) {
                search.tryBasis(IntStream.range(0, total)
                        .filter(k -> (members >> k & 1) == 1)
                        .toArray());
            }
        }
        return search.found;
    }

    static boolean isRegular(QuadraticProgram program, Basis basis) {
        AllVertices search = new AllVertices(program);
        int[] basic = IntStream.range(0, search.m + search.n)
                .filter(k -> (k < search.n ? basis.variables()[k] : basis.rows()[k - search.n]) == Standing.BASIC)
                .toArray();
        return basic.length == search.m && isRegular(search.matrixOf(basic));
    }

    private static boolean isRegular(DMatrixRMaj matrix) {
        return matrix.numRows == 0 || Math.abs(CommonOps_DDRM.det(matrix)) > ZERO;
    }

    private DMatrixRMaj matrixOf(int[] basic) {
        DMatrixRMaj matrix = new DMatrixRMaj(m, m);
        for (int i = 0; i < m; i++) {
            for (int b = 0; b < m; b++) {
                matrix.set(i, b, entry(i, basic[b]));
            }
        }
        return matrix;
    }

    private void tryBasis(int[] basic) {
        DMatrixRMaj inverse = matrixOf(basic);
        if (!isRegular(inverse) || (m > 0 && !CommonOps_DDRM.invert(inverse))) {
            return;
        }
        double[] multipliers = Arrays.copyOf(program.c(), n + m);
        for (int b = 0; b < m; b++) {
            for (int i = 0; i < m && basic[b] < n; i++) {
                multipliers[n + i] += program.c()[basic[b]] * inverse.get(b, i);
            }
        }
        program.a().addTransposedProduct(-1, Arrays.copyOfRange(multipliers, n, n + m), multipliers);
        Standing[] standings = new Standing[n + m];
        Arrays.stream(basic).forEach(k -> standings[k] = Standing.BASIC);
        place(0, standings, new double[n + m], multipliers, basic, inverse);
    }

    private void place(int k, Standing[] standings, double[] values, double[] duals, int[] basic, DMatrixRMaj inverse) {
        if (k == n + m) {
            keepIfFeasible(standings, values.clone(), duals, basic, inverse);
            return;
        }
        for (Standing standing : standings[k] == Standing.BASIC ? List.of(Standing.BASIC) : choices(k, duals[k])) {
            standings[k] = standing;
            values[k] = standing == Standing.AT_LOWER ? lower(k) : standing == Standing.AT_UPPER ? upper(k) : 0;
            place(k + 1, standings, values, duals, basic, inverse);
        }
    }

    private List<Standing> choices(int k, double multiplier) {
        List<Standing> choices = new ArrayList<>();
        if (Double.isFinite(lower(k)) && (multiplier > -ZERO || lower(k) == upper(k))) {
            choices.add(Standing.AT_LOWER);
        }
        if (Double.isFinite(upper(k)) && multiplier < ZERO && lower(k) < upper(k)) {
            choices.add(Standing.AT_UPPER);
        }
        if (Double.isInfinite(lower(k)) && Double.isInfinite(upper(k)) && Math.abs(multiplier) < ZERO) {
            choices.add(Standing.AT_ZERO);
        }
        return choices;
    }

    private void keepIfFeasible(
            Standing[] standings, double[] values, double[] duals, int[] basic, DMatrixRMaj inverse) {
        double[] rest = Arrays.copyOfRange(values, n, n + m);
        program.a().addProduct(-1, values, rest);
        for (int b = 0; b < m; b++) {
            for (int i = 0; i < m; i++) {
                values[basic[b]] += inverse.get(b, i) * rest[i];
            }
        }
        if (IntStream.range(0, n + m).allMatch(k -> values[k] > lower(k) - ZERO && values[k] < upper(k) + ZERO)) {
            found.add(new Vertex(
                    new Point(Arrays.copyOf(values, n), Arrays.copyOfRange(duals, n, n + m), Arrays.copyOf(duals, n)),
                    new Basis(Arrays.copyOf(standings, n), Arrays.copyOfRange(standings, n, n + m))));
        }
    }

    private double entry(int row, int k) {
        if (k < n) {
            return program.a().get(row, k);
        }
        return k - n == row ? -1 : 0;
    }

    private double lower(int k) {
        return k < n ? program.lower()[k] : program.rowLower()[k - n];
    }

    private double upper(int k) {
        return k < n ? program.upper()[k] : program.rowUpper()[k - n];
    }
}
