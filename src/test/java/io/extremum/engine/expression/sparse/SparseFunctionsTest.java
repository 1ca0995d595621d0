package io.extremum.engine.expression.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.RandomExpressions;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the numeric sweeps to the derivative graphs, which share no rule with them. */
class SparseFunctionsTest {
    private final Graph g = new Graph();
    private int[] v = g.inputs(5);
    private final int x = v[0];
    private final int y = v[1];

    @Test
    void randomModelsAgreeWithTheirDerivativeGraphs() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int[] functions = RandomExpressions.over(g, v, 4 + seed % 20, 8, random);
            functions[0] = g.constant(seed);
            functions[1] = g.subtract(g.divide(g.add(x, Graph.ONE), g.constant(3)), y);
            functions[2] = g.divide(g.multiply(g.apply(Op.SIN, x), x), g.apply(Op.EXP, x));
            SparseFunctions sparse = sparse(functions).fork();
            assertAgreement(sparse, functions, RandomExpressions.point(5, random));
            assertAgreement(sparse, functions, RandomExpressions.point(5, random));
        }
    }

    @Test
    void cornersAgreeWithTheirDerivativeGraphs() {
        int logOfX = g.apply(Op.LOG, x);
        int[] functions = {
            g.select(g.less(Graph.ZERO, x), g.multiply(y, g.apply(Op.SQRT, g.add(logOfX, y))), g.multiply(x, y)),
            g.apply(Op.MAX, g.square(y), g.apply(Op.SQRT, x)),
            g.power(x, y),
            g.power(x, g.constant(2.5))
        };
        assertAgreement(sparse(functions), functions, new double[] {0, 3, 0, 0, 0});
    }

    @Test
    void manyWideOperationsAgreeWithTheirDerivativeGraphs() {
        v = g.inputs(90);
        int mean = g.scale(1.0 / 89, g.sum(Arrays.copyOfRange(v, 1, 90)));
        int spread = Graph.ZERO;
        int overlap = Graph.ZERO;
        for (int j = 1; j < v.length; j++) {
            spread = g.add(spread, g.square(g.subtract(v[j], mean)));
            overlap = g.add(overlap, g.divide(g.add(v[j], mean), g.apply(Op.EXP, g.subtract(mean, v[j]))));
        }
        int[] functions = {g.apply(Op.SQRT, spread), g.add(v[0], g.square(v[1])), overlap};
        double[] point = RandomExpressions.point(v.length, new Random(1));
        Circuit circuit = CircuitBuilder.build(g, v, functions);
        Structure structure = new Structure(circuit, Budget.unlimited());
        assertThat(structure.layout.isSweptBack(circuit.firstOutput())).isTrue();
        assertThat(structure.hessian().sweeps().get()).isInstanceOf(ColumnSweeps.class);
        assertAgreement(sparse(functions), functions, point);

        Budget noRoomForGradients = new Budget(60, Budget.NO_CAP, 150_000, () -> false, line -> {});
        SparseFunctions tight = SparseFunctions.of(g, v, overlap, Arrays.copyOf(functions, 2), noRoomForGradients);
        assertThat(tight.affordsHessian()).isTrue();
        assertAgreement(tight, functions, point);
    }

    @Test
    void aSlopeThatIsZeroTimesInfinityIsNotPassedOffAsZero() {
        double[] gradient = new double[5];
        sparse(g.square(g.add(g.apply(Op.SQRT, x), g.apply(Op.SQRT, y)))).gradient(new double[5], gradient);
        assertThat(gradient[0]).isNaN();
    }

    @Test
    void patternsHoldOnlyWhatTheOperationsCouple() {
        SparseFunctions sparse = sparse(g.add(g.divide(x, y), v[4]), g.multiply(g.add(v[2], v[3]), v[4]));
        assertThat(sparse.jacobianPattern().start()).containsExactly(0, 1, 2, 2, 2, 3);
        assertThat(sparse.hessianPattern().start()).containsExactly(0, 0, 2, 2, 2, 4);
        assertThat(sparse.hessianPattern().index()).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aHessianThatWouldNotFitIsDeclinedWhileGradientsWork() {
        int[] many = g.inputs(50_000);
        Budget small = new Budget(60, Budget.NO_CAP, 1 << 26, () -> false, line -> {});
        SparseFunctions sparse = SparseFunctions.of(g, many, g.square(g.sum(many)), new int[0], small);
        double[] point = new double[many.length];
        double[] gradient = new double[many.length];
        point[7] = 4;
        sparse.gradient(point, gradient);
        assertThat(sparse.affordsHessian()).isFalse();
        assertThat(gradient).containsOnly(8);
    }

    /** The last function is the objective. */
    private SparseFunctions sparse(int... functions) {
        int m = functions.length - 1;
        return SparseFunctions.of(g, v, functions[m], Arrays.copyOf(functions, m), Budget.unlimited());
    }

    private void assertAgreement(SparseFunctions sparse, int[] functions, double[] point) {
        int m = functions.length - 1;
        int[] rows = Arrays.copyOf(functions, m);
        double[] values = new double[m];
        sparse.rows(point, values);
        assertArrayEquals(at(rows, point), values, 1e-12);
        assertEquals(at(functions, point)[m], sparse.objective(point), 1e-12);

        double[] gradient = new double[v.length];
        sparse.gradient(point, gradient);
        assertArrayEquals(at(Derivatives.gradient(g, functions[m], v), point), gradient, 1e-10);
        SparseMatrix jacobian = sparse.jacobianPattern();
        sparse.jacobian(point, jacobian.value());
        assertArrayEquals(at(Derivatives.jacobian(g, rows, v).rowMajor(), point), rowMajor(jacobian), 1e-10);

        double[] weights = RandomExpressions.point(m + 1, new Random(m));
        SparseMatrix hessian = sparse.hessianPattern();
        sparse.hessian(point, weights[m], Arrays.copyOf(weights, m), hessian.value());
        int[] weightNodes = Arrays.stream(weights).mapToInt(g::constant).toArray();
        assertArrayEquals(
                at(Derivatives.hessian(g, functions, weightNodes, v).rowMajor(), point), rowMajor(hessian), 1e-9);
    }

    private double[] at(int[] nodes, double[] point) {
        double[] values = Evaluator.of(g, v, nodes).at(point);
        assertThat(values).doesNotContain(Double.NaN);
        return values;
    }

    private static double[] rowMajor(SparseMatrix matrix) {
        double[] dense = new double[matrix.rows() * matrix.columns()];
        Arrays.setAll(dense, k -> matrix.get(k / matrix.columns(), k % matrix.columns()));
        return dense;
    }
}
