package io.extremum.engine.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.extremum.engine.expression.tape.Evaluator;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DerivativesTest {
    private final Graph g = new Graph();
    private final int[] v = g.inputs(3);
    private final int x = v[0];
    private final int y = v[1];
    private final int t = v[2];

    @Test
    void threeOrdersOfDerivativesMatchCentralDifferences() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int[] functions = RandomExpressions.over(g, v, 12, 2, random);
            double[] point = RandomExpressions.point(3, random);
            for (int order = 1; order <= 3; order++) {
                SparseNodes jacobian = Derivatives.jacobian(g, functions, v);
                int j = random.nextInt(3);
                int[] reverse = new int[functions.length];
                Arrays.setAll(reverse, i -> jacobian.get(i, j));
                double[] exact = at(reverse, point);
                assertArrayEquals(difference(functions, point, j), exact, 1e-5, "seed " + seed);
                assertArrayEquals(at(Derivatives.partial(g, functions, v[j]), point), exact, 1e-10, "seed " + seed);
                functions = reverse;
            }
        }
    }

    @Test
    void theHessianIsTheSparseUpperTriangle() {
        SparseNodes hessian = Derivatives.hessian(g, g.add(g.multiply(g.square(x), y), t), v);
        assertThat(hessian.nodes()).hasSize(2);
        assertThat(at(hessian.rowMajor(), 3, 5, 7)).containsExactly(10, 6, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void aPowerOfZeroHasFiniteSlopes() {
        assertGradient(g.power(x, y), new double[] {0, 2, 0}, 0, 0);
        assertGradient(g.power(x, y), new double[] {0, 1, 0}, 1, 0);
        assertGradient(g.power(g.divide(t, x), y), new double[] {2, 0.5, 0}, 0, 0);
        assertGradient(g.apply(Op.SQRT, g.multiply(x, t)), new double[] {2, 0, 0}, 0, 0);
    }

    @Test
    void aTrulyInfiniteSlopeIsNotHidden() {
        int root = g.apply(Op.SQRT, x);
        assertEquals(Double.POSITIVE_INFINITY, at(Derivatives.gradient(g, root, v), 0, 0, 0)[0]);
        assertThat(at(Derivatives.gradient(g, g.square(root), v), 0, 0, 0)[0]).isNaN();
        assertThat(Diagnosis.ofDerivatives(g, root, v, new double[3])).contains("sqrt(0) has no finite derivative");
    }

    @Test
    void theBranchNotTakenHasNoEffect() {
        int f = g.select(g.less(Graph.ZERO, x), g.multiply(y, g.apply(Op.LOG, x)), g.multiply(g.square(x), y));
        double[] point = {-2, 3, 0};
        assertGradient(f, point, -12, 4);
        assertArrayEquals(
                new double[] {6, -4, 0, 0, 0, 0, 0, 0, 0},
                at(Derivatives.hessian(g, f, v).rowMajor(), point),
                1e-15);
        assertThat(Diagnosis.ofValue(g, f, v, point)).isEmpty();
    }

    @Test
    void anUndefinedValueIsTracedToItsOperation() {
        int f = g.add(y, g.apply(Op.EXP, g.apply(Op.LOG, g.subtract(x, y))));
        assertThat(Diagnosis.ofValue(g, f, v, new double[] {1, 3.5, 0})).contains("log(-2.5) is undefined");
    }

    @Test
    void aVeryLongSumNeedsNoStack() {
        int[] many = g.inputs(100_000);
        int sum = g.dot(many, many);
        assertThat(Derivatives.hessian(g, sum, many).nodes()).hasSize(many.length);
    }

    @Test
    void frozenBranchesContinueSmoothlyPastTheSwitch() {
        Branches branches = Branches.freeze(g, g.add(g.apply(Op.ABS, x), g.apply(Op.MAX, y, t)));
        int[] frozen = g.substitute(branches.roots(), branches.sides(), new int[] {Graph.ONE, Graph.ONE});
        assertThat(at(branches.switches(), -1, 2, 5)).containsExactlyInAnyOrder(-1, -3);
        assertThat(at(frozen, -1, 2, 5)).containsExactly(1);
    }

    private void assertGradient(int f, double[] point, double byX, double byY) {
        int[] variables = {x, y};
        int[] forward = {Derivatives.partial(g, new int[] {f}, x)[0], Derivatives.partial(g, new int[] {f}, y)[0]};
        assertArrayEquals(new double[] {byX, byY}, at(Derivatives.gradient(g, f, variables), point), 1e-15);
        assertArrayEquals(new double[] {byX, byY}, at(forward, point), 1e-15);
    }

    private double[] at(int[] nodes, double... point) {
        return Evaluator.of(g, v, nodes).at(point);
    }

    private double[] difference(int[] functions, double[] point, int j) {
        double step = 1e-6;
        double[] moved = point.clone();
        moved[j] += step;
        double[] above = at(functions, moved);
        moved[j] -= 2 * step;
        double[] below = at(functions, moved);
        Arrays.setAll(above, i -> (above[i] - below[i]) / (2 * step));
        return above;
    }
}
