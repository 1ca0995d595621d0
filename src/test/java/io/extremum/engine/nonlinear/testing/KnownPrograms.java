package io.extremum.engine.nonlinear.testing;

import static io.extremum.engine.nonlinear.testing.Sketch.INF;

import io.extremum.engine.expression.Op;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.testing.Sketch.Term;
import java.util.Arrays;
import java.util.Random;

/** Programs whose answers are known from outside. */
public final class KnownPrograms {
    public static final double HS71_OBJECTIVE = 17.0140172892;

    /** A strictly convex program and its only minimum. */
    public record Planted(NonlinearProgram program, double[] x) {}

    private KnownPrograms() {}

    /** Problem 71 of Hock and Schittkowski, whose product must reach {@code product}; they have 25. */
    public static NonlinearProgram hs71(double product) {
        Sketch s = new Sketch();
        Term a = s.variable(1, 5, 1);
        Term b = s.variable(1, 5, 5);
        Term c = s.variable(1, 5, 5);
        Term d = s.variable(1, 5, 1);
        a.times(b).times(c).times(d).atLeast(product);
        a.squared().plus(b.squared()).plus(c.squared()).plus(d.squared()).equalTo(40);
        return s.minimize(a.times(d).times(a.plus(b).plus(c)).plus(c));
    }

    /** A chain of length 2 between (0, 0) and (1.5, 0), at its lowest. The variables are x₀, y₀, x₁, y₁ and so on. */
    public static NonlinearProgram hangingChain(int links) {
        Sketch s = new Sketch();
        Term x = s.variable(0, 0, 0);
        Term y = s.variable(0, 0, 0);
        Term height = y;
        for (int i = 1; i <= links; i++) {
            Term nextX = i == links ? s.variable(1.5, 1.5, 1.5) : s.free(0);
            Term nextY = i == links ? s.variable(0, 0, 0) : s.free(0);
            nextX.minus(x)
                    .times(links)
                    .squared()
                    .plus(nextY.minus(y).times(links).squared())
                    .atMost(4);
            x = nextX;
            y = nextY;
            height = height.plus(y);
        }
        return s.minimize(height);
    }

    /**
     * Draws a point, active sets and multipliers, and then the objective that makes them optimal. The objective and
     * each row are multiplied by a power of ten within {@code decades} of 1.
     */
    public static Planted planted(long seed, int n, int decades) {
        Random random = new Random(seed);
        Sketch s = new Sketch();
        double[] x = random.doubles(n, -2, 2).toArray();
        double[] gradient = new double[n];
        Term[] offsets = new Term[n];
        for (int j = 0; j < n; j++) {
            int kind = random.nextInt(8);
            double lower = kind <= 1 ? x[j] : kind <= 4 ? x[j] - 1 : -INF;
            double upper = (kind == 0 || kind == 2) ? x[j] : kind == 3 ? x[j] + 1 : INF;
            gradient[j] = kind == 1 ? random.nextDouble(0.5, 2) : kind == 2 ? -random.nextDouble(0.5, 2) : 0;
            offsets[j] = s.variable(lower, upper, random.nextDouble(-3, 3)).plus(-x[j]);
        }
        for (int i = 0; i < n / 2; i++) {
            int kind = random.nextInt(3);
            double multiplier = kind == 2 ? 0 : random.nextDouble(0.5, 2);
            Term row = s.constant(0);
            for (int j : Arrays.asList(i, random.nextInt(n), random.nextInt(n))) {
                double slope = random.nextDouble(-1, 1);
                gradient[j] -= multiplier * slope;
                row = row.plus(offsets[j].times(slope))
                        .plus(offsets[j].squared().times(kind == 0 ? 0 : 0.3));
            }
            double unit = Math.pow(10, random.nextInt(-decades, decades + 1));
            row.times(unit).between(kind == 0 ? 0 : -INF, kind == 2 ? unit : 0);
        }
        Term objective = s.constant(0);
        for (int j = 0; j < n; j++) {
            objective = objective.plus(offsets[j].apply(Op.COSH)).plus(offsets[j].times(gradient[j]));
        }
        return new Planted(s.minimize(objective.times(Math.pow(10, random.nextInt(-decades, decades + 1)))), x);
    }
}
