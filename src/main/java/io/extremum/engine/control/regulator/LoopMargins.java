package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.matrix.Complex;
import io.extremum.engine.linalg.matrix.ComplexMatrix;
import io.extremum.engine.linalg.matrix.Schur;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * How much the loop at one of the plant's inputs may change, with the others closed, before it is unstable. A margin
 * without a limit is infinite.
 *
 * @param lowestGain the factor on the input must stay above this, which is 0 if any positive one will do
 * @param phase in degrees
 * @param crossover the frequency of that phase margin, in radians per unit of time or per step; NaN if there is none
 * @param delay in units of time or steps
 * @param modulus the least distance of the loop's frequency response from −1
 */
public record LoopMargins(
        double lowestGain, double highestGain, double phase, double crossover, double delay, double modulus) {
    /** A step in frequency, as a share of the distance to the nearest pole, within which the response is smooth. */
    private static final double STEP = 0.05;

    /** So far beyond the poles the response of a continuous loop is its asymptote. */
    private static final double BEYOND = 1e4;

    private static final int BISECTIONS = 50;

    /** For each input of a stable loop; short if the budget is interrupted. */
    public static List<LoopMargins> of(Wiring wiring, Budget budget) {
        Schur loop = new Schur(wiring.closedLoop(), budget);
        ComplexMatrix left = ComplexMatrix.of(wiring.gain()).times(loop.basis());
        ComplexMatrix right = loop.inverseBasis().times(wiring.plantInput()).transposed();
        double[] frequencies = frequencies(wiring, loop.eigenvalues());
        double[][] leftRe = left.re().toRows();
        double[][] leftIm = left.im().toRows();
        List<LoopMargins> margins = new ArrayList<>();
        for (int input = 0; input < leftRe.length && !budget.isInterrupted(); input++) {
            int i = input;
            margins.add(scan(frequencies, wiring.time(), frequency -> {
                double[] re = leftRe[i].clone();
                double[] im = leftIm[i].clone();
                loop.solveRow(new Complex(-1, 0), wiring.time().boundary(frequency), re, im);
                Complex sum = new Complex(0, 0);
                for (int k = 0; k < re.length; k++) {
                    sum = sum.plus(new Complex(re[k], im[k]).times(right.get(i, k)));
                }
                return sum;
            }));
        }
        return margins;
    }

    private static double[] frequencies(Wiring wiring, List<Complex> poles) {
        double fastest = poles.stream().mapToDouble(Complex::abs).reduce(0, Math::max);
        double last = wiring.time().isDiscrete() ? Math.PI : BEYOND * fastest;
        DoubleStream.Builder all = DoubleStream.builder();
        double frequency = 0;
        while (frequency < last) {
            all.add(frequency);
            Complex point = wiring.time().boundary(frequency);
            double distance =
                    poles.stream().mapToDouble(pole -> pole.minus(point).abs()).reduce(last, Math::min);
            frequency = Math.nextUp(frequency + STEP * distance);
        }
        return all.add(last).build().toArray();
    }

    /**
     * The response is T = L / (1 + L), which has only the closed loop's poles. L has modulus 1 where Re T = ½, and the
     * factor 1 − 1/T makes the loop unstable where T is real.
     */
    private static LoopMargins scan(double[] frequencies, Time time, DoubleFunction<Complex> response) {
        List<Complex> values = Arrays.stream(frequencies).mapToObj(response).toList();
        List<Double> realValues = new ArrayList<>(List.of(values.get(0).re()));
        if (time.isDiscrete()) {
            realValues.add(values.get(values.size() - 1).re());
        }
        double phase = Double.POSITIVE_INFINITY;
        double crossover = Double.NaN;
        double delay = Double.POSITIVE_INFINITY;
        int peak = 0;
        for (int k = 1; k < values.size(); k++) {
            Complex before = values.get(k - 1);
            Complex after = values.get(k);
            peak = sensitivity(after) > sensitivity(values.get(peak)) ? k : peak;
            if (k > 1 && k < values.size() - 1 && before.im() > 0 != after.im() > 0) {
                realValues.add(response.apply(root(at -> response.apply(at).im(), frequencies[k - 1], frequencies[k]))
                        .re());
            }
            if (before.re() > 0.5 != after.re() > 0.5) {
                double frequency = root(at -> response.apply(at).re() - 0.5, frequencies[k - 1], frequencies[k]);
                // L = (½ + iy) / (½ − iy) has the angle 2 atan 2y; this is the lag that turns it to −1.
                double lag =
                        Math.PI + 2 * Math.atan(2 * response.apply(frequency).im());
                double degrees = Math.toDegrees(Math.min(lag, 2 * Math.PI - lag));
                crossover = degrees < phase ? frequency : crossover;
                phase = Math.min(phase, degrees);
                delay = Math.min(delay, lag / frequency);
            }
        }
        double worst = summit(
                response, frequencies[Math.max(0, peak - 1)], frequencies[Math.min(peak + 1, frequencies.length - 1)]);
        return new LoopMargins(
                realValues.stream()
                        .filter(t -> t > 1 + 1e-12)
                        .mapToDouble(t -> 1 - 1 / t)
                        .reduce(0, Math::max),
                realValues.stream()
                        .filter(t -> t < -1e-12)
                        .mapToDouble(t -> 1 - 1 / t)
                        .reduce(Double.POSITIVE_INFINITY, Math::min),
                phase,
                crossover,
                delay,
                1 / Math.max(worst, time.isDiscrete() ? 0 : 1));
    }

    private static double sensitivity(Complex response) {
        return new Complex(1, 0).minus(response).abs();
    }

    private static double root(DoubleUnaryOperator function, double from, double to) {
        boolean startsPositive = function.applyAsDouble(from) > 0;
        double low = from;
        double high = to;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) > 0 == startsPositive) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** The largest sensitivity between two frequencies, by thirds. */
    private static double summit(DoubleFunction<Complex> response, double from, double to) {
        double low = from;
        double high = to;
        for (int k = 0; k < BISECTIONS; k++) {
            double third = (high - low) / 3;
            if (sensitivity(response.apply(low + third)) < sensitivity(response.apply(high - third))) {
                low += third;
            } else {
                high -= third;
            }
        }
        return sensitivity(response.apply((low + high) / 2));
    }
}
