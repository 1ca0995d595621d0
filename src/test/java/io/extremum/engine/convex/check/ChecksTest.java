package io.extremum.engine.convex.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import org.junit.jupiter.api.Test;

class ChecksTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    @Test
    void theOptimumPassesAndItsNeighboursDoNot() {
        QuadraticProgram program = covering(of(1, 2), of(1), of(1, 1));
        assertThat(passes(program, of(1, 0), of(1))).isTrue();
        assertThat(passes(program, of(1 - 1e-6, 0), of(1))).isFalse();
        assertThat(passes(program, of(1 - 1e-6, 1e-6), of(1))).isFalse();
        assertThat(passes(program, of(0, 1), of(2))).isFalse();
        assertThat(passes(program, of(Double.NaN, 0), of(1))).isFalse();
        assertThat(passes(program, of(1, 0), of(Double.NaN))).isFalse();
    }

    @Test
    void tinyUnitsDoNotMakeEveryPointOptimal() {
        assertThat(passes(covering(of(1e-12, 2e-12), of(1), of(1, 1)), of(0, 1), of(0)))
                .isFalse();
        assertThat(passes(covering(of(1, 2), of(1e-12), of(1, 1)), of(0, 0), of(0)))
                .isFalse();
        assertThat(passes(covering(of(1, 2), of(1e-12), of(1e-12, 1e-12)), of(0, 0), of(0)))
                .isFalse();
    }

    @Test
    void aFarAwayPointDoesNotHideAContradiction() {
        assertThat(passes(covering(of(0, 0), of(1, 0), of(1, -1), of(-1, 1)), of(1e9, 1e9), of(0, 0)))
                .isFalse();
    }

    @Test
    void notEvenWhereTheContradictionIsLostInRounding() {
        assertThat(passes(covering(of(0, 0), of(1, 0), of(1, -1), of(-1, 1)), of(1e18, 1e18), of(0, 0)))
                .isFalse();
    }

    @Test
    void aTraceOfOneRowBesideTwoThatCancelProvesNothing() {
        QuadraticProgram feasible = covering(of(0, 0), of(0, 0, 1), of(1, -1), of(-1, 1), of(1, 0));
        assertThat(CertificateCheck.infeasibility(feasible, of(1, 1, 1e-11))).isEmpty();
    }

    @Test
    void aSmallCostThatFallsWithoutEndIsNotOverlooked() {
        assertThat(passes(covering(of(1, -1e-9), of(1), of(1, 0)), of(1, 0), of(1)))
                .isFalse();
    }

    @Test
    void onlyMultipliersThatCancelProveInfeasibility() {
        assertThat(CertificateCheck.infeasibility(covering(of(0, 0), of(1, 0), of(1, -1), of(-1, 1)), of(1, 1)))
                .isPresent();
        assertThat(CertificateCheck.infeasibility(covering(of(0, 0), of(1, -1), of(1, -1), of(-1, 1)), of(1, 1)))
                .isEmpty();
        assertThat(CertificateCheck.infeasibility(covering(of(0, 0), of(1), of(-1, 1e-14)), of(1)))
                .isEmpty();
    }

    @Test
    void onlyADirectionThatNoRowStopsProvesUnboundedness() {
        assertThat(CertificateCheck.unboundedness(covering(of(-1, 0), of(0), of(-1, 1)), of(1, 1)))
                .isPresent();
        assertThat(CertificateCheck.unboundedness(covering(of(-1, 0), of(-1), of(-1e-14, -1)), of(1, 0)))
                .isEmpty();
        assertThat(CertificateCheck.unboundedness(covering(of(1, 0), of(0), of(-1, 1)), of(1, 1)))
                .isEmpty();
    }

    @Test
    void convexityDoesNotDependOnUnits() {
        assertThat(isConvex(of(1, 1e6), of(1e6, 1e12))).isTrue();
        assertThat(isConvex(of(1, 1.000001e6), of(1.000001e6, 1e12))).isFalse();
        assertThat(isConvex(of(1, 0), of(0, -1e-14))).isFalse();
        assertThat(isConvex(of(1, 1e-9), of(1e-9, 0))).isFalse();
    }

    private static double[] of(double... values) {
        return values;
    }

    /** Minimize cᵀx subject to Ax ≥ b and x ≥ 0, in two variables. */
    private static QuadraticProgram covering(double[] c, double[] b, double[]... a) {
        return new QuadraticProgram(
                false,
                SparseMatrix.zero(2, 2),
                c,
                0,
                SparseMatrix.ofRows(2, a),
                b,
                Vectors.filled(b.length, INF),
                of(0, 0),
                of(INF, INF));
    }

    private static boolean passes(QuadraticProgram program, double[] x, double[] y) {
        return new OptimalityCheck(program)
                .measure(new Point(x, y, of(0, 0)))
                .residuals()
                .areWithin(1e-8);
    }

    private static boolean isConvex(double[]... q) {
        return Convexity.holds(
                new QuadraticProgram(
                        false,
                        SparseMatrix.ofRows(2, q),
                        of(0, 0),
                        0,
                        SparseMatrix.zero(0, 2),
                        of(),
                        of(),
                        of(0, 0),
                        of(1, 1)),
                Budget.unlimited());
    }
}
