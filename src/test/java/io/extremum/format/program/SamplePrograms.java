package io.extremum.format.program;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Random programs for the readers' round trips. Their numbers are eighths, so that text holds them exactly. */
public final class SamplePrograms {
    private SamplePrograms() {}

    public static NamedProgram random(Random random, IntFunction<String> variableName, IntFunction<String> rowName) {
        int n = 1 + random.nextInt(6);
        int m = random.nextInt(5);
        double[][] a = new double[m][n];
        double[][] q = new double[n][n];
        double[] c = new double[n];
        boolean[] integer = new boolean[n];
        boolean quadratic = random.nextBoolean();
        for (int j = 0; j < n; j++) {
            c[j] = sparseNumber(random);
            integer[j] = random.nextInt(3) == 0;
            for (int i = 0; i < m; i++) {
                a[i][j] = sparseNumber(random);
            }
            for (int i = 0; i <= j && quadratic; i++) {
                q[i][j] = sparseNumber(random);
                q[j][i] = q[i][j];
            }
        }
        double[][] sides = bounds(random, m);
        double[][] bounds = bounds(random, n);
        QuadraticProgram program = new QuadraticProgram(
                random.nextBoolean(),
                SparseMatrix.ofRows(n, q),
                c,
                sparseNumber(random),
                SparseMatrix.ofRows(n, a),
                sides[0],
                sides[1],
                bounds[0],
                bounds[1]);
        return new NamedProgram(
                program,
                IntStream.range(0, n).mapToObj(variableName).toList(),
                IntStream.range(0, m).mapToObj(rowName).toList(),
                integer,
                List.of());
    }

    public static void assertSame(NamedProgram expected, NamedProgram actual, String file) {
        assertThat(describe(actual)).as(file).isEqualTo(describe(expected));
    }

    /** All of a program but its warnings, as lines of text. */
    public static String describe(NamedProgram named) {
        QuadraticProgram p = named.program();
        StringBuilder text = new StringBuilder(p.maximize() ? "max " : "min ")
                .append(p.offset())
                .append('\n');
        for (int j = 0; j < p.variableCount(); j++) {
            text.append(named.variableNames().get(j)).append(named.integer()[j] ? " integer " : " ");
            text.append(List.of(p.lower()[j], p.upper()[j])).append(" cost ").append(p.c()[j]);
            appendColumn(p.a(), j, named.rowNames(), text);
            appendColumn(p.q(), j, named.variableNames(), text);
            text.append('\n');
        }
        for (int i = 0; i < p.rowCount(); i++) {
            text.append(named.rowNames().get(i)).append(' ');
            text.append(List.of(p.rowLower()[i], p.rowUpper()[i])).append('\n');
        }
        return text.toString();
    }

    private static void appendColumn(SparseMatrix matrix, int column, List<String> names, StringBuilder text) {
        for (int p = matrix.start()[column]; p < matrix.start()[column + 1]; p++) {
            text.append(", ").append(names.get(matrix.index()[p])).append(' ').append(matrix.value()[p]);
        }
    }

    private static double sparseNumber(Random random) {
        return random.nextBoolean() ? 0 : (random.nextInt(81) - 40) / 8.0;
    }

    private static double[][] bounds(Random random, int count) {
        double[][] bounds = new double[2][count];
        for (int k = 0; k < count; k++) {
            double low = sparseNumber(random);
            bounds[0][k] = random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : low;
            bounds[1][k] = random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : low + random.nextInt(3);
        }
        return bounds;
    }
}
