package io.extremum.engine.estimation.fitting.grid;

import io.extremum.engine.estimation.fitting.condensing.Elimination;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.shooting.Leg;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.estimation.fitting.shooting.Shooter;
import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Moves a node by the least amount that makes its outputs agree with the data, by a few Gauss-Newton steps. */
final class Projection {
    private static final int MOST_STEPS = 6;
    private static final int MOST_HALVINGS = 5;
    private static final double CLOSE = 1e-3;
    private static final double RIDGE = 1e-3;

    /** A state that moves the outputs by less than this share may owe its sign to noise. */
    private static final double WITHIN_NOISE = 0.05;

    private final Run run;
    private final Shooter shooter;
    private final double[] unknowns;
    private final double time;
    private final int[] outputs;
    private final double[] wanted;
    private final double[] sizes;

    Projection(Run run, Shooter shooter, double[] unknowns, Targets targets, double time, double reach) {
        this.run = run;
        this.shooter = shooter;
        this.unknowns = unknowns;
        this.time = time;
        outputs = IntStream.range(0, run.outputs().length)
                .filter(output -> targets.size(output) > 0 && !Double.isNaN(targets.at(output, time, reach)))
                .toArray();
        wanted = Arrays.stream(outputs)
                .mapToDouble(output -> targets.at(output, time, reach))
                .toArray();
        sizes = Arrays.stream(outputs).mapToDouble(targets::size).toArray();
    }

    /** The norm of the misses, each over its output's size; infinite where an output is undefined. */
    double misfit(double[] node) {
        return misfit(read(node, false));
    }

    /** Only the movable states change. {@code peaks} make a small state take a small share of a correction. */
    double[] apply(double[] given, IntPredicate isMovable, double[] peaks) {
        double[] node = given;
        for (int steps = 0; steps < MOST_STEPS && outputs.length > 0; steps++) {
            Segment here = read(node, true);
            double misfit = misfit(here);
            if (misfit <= CLOSE || Double.isInfinite(misfit)) {
                break;
            }
            double[] step = step(here, isMovable, peaks);
            double[] next = node;
            double reached = misfit;
            for (int halvings = 0; halvings < MOST_HALVINGS && reached >= misfit; halvings++) {
                next = here.start().clone();
                Vectors.addScaled(Math.scalb(1.0, -halvings), step, next);
                reached = misfit(next);
            }
            node = reached < misfit ? next : node;
            if (reached <= CLOSE || reached > 0.9 * misfit) {
                break;
            }
        }
        return node;
    }

    private double[] step(Segment here, IntPredicate isMovable, double[] peaks) {
        int states = peaks.length;
        List<double[]> rows = new ArrayList<>();
        double[] lengths = new double[states];
        for (int k = 0; k < outputs.length; k++) {
            double[] row = new double[states + 1];
            for (int i = 0; i < states; i++) {
                row[i] = isMovable.test(i) ? here.slopes()[k][i] / sizes[k] : 0;
                lengths[i] = Math.hypot(lengths[i], row[i]);
            }
            row[states] = (here.values()[k] - wanted[k]) / sizes[k];
            rows.add(row);
        }
        for (int i = 0; i < states; i++) {
            double[] row = new double[states + 1];
            row[i] = lengths[i] > 0 ? RIDGE * lengths[i] * Vectors.clamp(1 / (lengths[i] * peaks[i]), 1, 100) : 0;
            rows.add(row);
        }
        double[] step = new double[states + 1];
        step[states] = 1;
        Elimination.of(rows, 0, states).pivots().solve(step);
        for (int i = 0; i < states; i++) {
            double old = here.start()[i];
            double value = old + step[i];
            boolean isFlippedByNoise = value * old < 0 && Math.abs(value) * lengths[i] < WITHIN_NOISE;
            value = isFlippedByNoise ? Math.copySign(Math.min(Math.abs(old), Math.abs(value)), old) : value;
            step[i] = isMovable.test(i)
                    ? Vectors.clamp(
                                    value,
                                    run.hints().get(i).lower(),
                                    run.hints().get(i).upper())
                            - old
                    : 0;
        }
        return Arrays.copyOf(step, states);
    }

    private Segment read(double[] node, boolean differentiated) {
        return shooter.shoot(
                new Leg(unknowns, node, time, time, Vectors.filled(outputs.length, time), outputs), differentiated);
    }

    private double misfit(Segment segment) {
        double square = segment.hasFailed() ? Double.NaN : 0;
        for (int k = 0; k < segment.values().length; k++) {
            square += Math.pow((segment.values()[k] - wanted[k]) / sizes[k], 2);
        }
        return Double.isNaN(square) ? Double.POSITIVE_INFINITY : Math.sqrt(square);
    }
}
