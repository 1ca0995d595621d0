package io.extremum.engine.control.realtime.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A convex program's solution is known by its optimality conditions, which an adjoint sweep of the test's own checks. */
class HorizonSolverTest {
    private static final int PROGRAMS = 400;
    private static final double SOFTNESS = 1e-4;

    @Test
    void solutionsMeetTheOptimalityConditions() {
        int atBounds = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Random random = new Random(seed);
            HorizonQp qp = program(random);
            HorizonSolver solver = new HorizonSolver(qp, Curvature.COST, SOFTNESS, Budget.unlimited());
            solver.prepare();
            for (int again = 0; again < 3; again++) {
                double[] first = gaussians(random, qp.states, 1);
                assertThat(solver.solve(first)).as("seed %d", seed).isTrue();
                atBounds += checkOptimal(qp, first, seed);
            }
        }
        assertThat(atBounds).isGreaterThan(PROGRAMS);
    }

    @Test
    void soDoThoseOfTheDescentAlone() {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Random random = new Random(seed);
            HorizonQp qp = program(random);
            new HorizonSolver(qp, Curvature.COST, SOFTNESS, Budget.unlimited()).prepare();
            Riccati riccati = new Riccati(qp, Budget.unlimited());
            riccati.sweepFree();
            double[] first = gaussians(random, qp.states, 1);
            assertThat(new Descent(qp, riccati, new Sides(qp, riccati)).solve(first, Budget.unlimited()))
                    .as("seed %d", seed)
                    .isTrue();
            checkOptimal(qp, first, seed);
        }
    }

    @Test
    void anIndefiniteProgramIsMadeConvex() {
        for (int seed = 0; seed < PROGRAMS / 4; seed++) {
            Random random = new Random(seed);
            HorizonQp qp = program(random);
            for (Interval interval : qp.intervals) {
                Vectors.copy(gaussians(random, interval.hessian.length, 1), interval.hessian);
            }
            HorizonSolver solver = new HorizonSolver(qp, Curvature.LAGRANGIAN, SOFTNESS, Budget.unlimited());
            solver.prepare();
            assertThat(new Riccati(qp, Budget.unlimited()).sweepFree()).isTrue();
            double[] first = gaussians(random, qp.states, 1);
            assertThat(solver.solve(first)).as("seed %d", seed).isTrue();
            checkOptimal(qp, first, seed);
        }
    }

    /** The row asks for u ≥ 2 of a control that ends at 1, and its multiplier feeds the next Hessian. */
    @Test
    void aRowThatCannotBeMetDoesNotRaiseItsOwnPenalty() {
        HorizonQp qp = new HorizonQp(1, 1, new double[] {1, 1}, new double[] {2}, new double[] {3});
        Interval interval = qp.intervals[0];
        interval.upper[0] = 1;
        interval.rows[0] = 1;
        interval.rowCount = 1;
        HorizonSolver solver = new HorizonSolver(qp, Curvature.COST_AND_ROWS, SOFTNESS, Budget.unlimited());
        for (int round = 0; round < 5; round++) {
            interval.hessian[0] = 1 + Math.abs(qp.multiplier(interval, 0));
            solver.prepare();
            solver.solve(new double[1]);
            assertThat(qp.penalties[0] * SOFTNESS).isBetween(1.0, 4.0);
        }
    }

    /** Some have cheap or free controls, equal bounds, equations, or rows that cannot be met. */
    private static HorizonQp program(Random random) {
        int controls = 1 + random.nextInt(3);
        int width = controls + 1 + random.nextInt(5);
        double[] rowLower = gaussians(random, random.nextInt(4), 1);
        double[] rowUpper = Arrays.stream(rowLower)
                .map(lower -> lower + 2 * random.nextInt(3))
                .toArray();
        HorizonQp qp = new HorizonQp(1 + random.nextInt(15), controls, Vectors.filled(width, 1), rowLower, rowUpper);
        double price = new double[] {1, 1e-4, 0}[random.nextInt(3)];
        for (Interval interval : qp.intervals) {
            double[] root = gaussians(random, 2 * width, 1);
            Products.addUpper(root, root, 2, width, interval.hessian);
            Vectors.copy(gaussians(random, width, 1), interval.gradient);
            Vectors.copy(gaussians(random, qp.states * width, 0.4), interval.transition);
            Vectors.copy(gaussians(random, qp.states, 0.3), interval.gap);
            Vectors.copy(gaussians(random, interval.rows.length, 1), interval.rows);
            Vectors.copy(gaussians(random, rowLower.length, 1), interval.rowValues);
            interval.rowCount = rowLower.length;
            for (int j = 0; j < controls; j++) {
                interval.hessian[j * width + j] += price;
                interval.lower[j] = -2 * random.nextDouble();
                interval.upper[j] = interval.lower[j] + random.nextInt(5);
                interval.sides[j] = (byte) (random.nextInt(3) - 1);
            }
        }
        return qp;
    }

    /** Returns how many controls a bound holds back. */
    private static int checkOptimal(HorizonQp qp, double[] first, int seed) {
        int width = qp.width;
        double[] costate = new double[qp.states];
        double[] next = qp.endStep;
        double scale = 1 + 1e-4 * Vectors.maxNorm(qp.penalties);
        double worst = 0;
        int held = 0;
        for (int k = qp.count - 1; k >= 0; k--) {
            Interval interval = qp.intervals[k];
            double[] w = interval.step;
            double[] slope = lagrangianSlope(qp, interval, costate);
            scale = Math.max(scale, Vectors.maxNorm(slope));
            for (int i = 0; i < qp.states; i++) {
                double reached = interval.gap[i]
                        + Vectors.dot(Arrays.copyOfRange(interval.transition, i * width, (i + 1) * width), w);
                worst = Math.max(worst, Math.abs(reached - next[i]));
            }
            for (int j = 0; j < qp.controls; j++) {
                double free = w[j] - slope[j] / scale;
                double projected = Vectors.clamp(free, interval.lower[j], interval.upper[j]);
                worst = Math.max(worst, Math.abs(projected - w[j]));
                held += projected == free ? 0 : 1;
            }
            costate = Arrays.copyOfRange(slope, qp.controls, width);
            next = Arrays.copyOfRange(w, qp.controls, width);
        }
        assertThat(next).containsExactly(first, within(1e-12));
        assertThat(worst).as("seed %d", seed).isLessThan(1e-7);
        return held;
    }

    private static double[] lagrangianSlope(HorizonQp qp, Interval interval, double[] costate) {
        int width = qp.width;
        double[] slope = interval.gradient.clone();
        for (int i = 0; i < width; i++) {
            for (int j = 0; j < width; j++) {
                slope[i] += interval.hessian[Math.min(i, j) * width + Math.max(i, j)] * interval.step[j];
            }
            for (int s = 0; s < qp.states; s++) {
                slope[i] += costate[s] * interval.transition[s * width + i];
            }
            for (int row = 0; row < interval.rowCount; row++) {
                slope[i] += qp.multiplier(interval, row) * interval.rows[row * width + i];
            }
        }
        return slope;
    }

    private static double[] gaussians(Random random, int count, double deviation) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> deviation * random.nextGaussian());
        return values;
    }
}
