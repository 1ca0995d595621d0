package io.extremum.engine.estimation.filter;

import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A linear system for the Kalman filter, whose rows are samples, or for the Kalman-Bucy filter, for which a row's
 * measurements hold over the interval that ends at its time.
 */
public final class LinearModel extends FilterModel {
    private static final int MOST_PATTERNS_KEPT = 256;

    /** A Kalman-Bucy step magnifies the rounding in the mean by as much as its motion grows. */
    private static final double LARGEST_GROWTH = 1e8;

    private final Schedule<LinearSystem> system;
    private final Schedule<Sensor> sensor;
    private final boolean isBucy;
    private final boolean isCorrelated;
    private final Budget budget;
    private final Map<BitSet, LinearSteps> byOutputs = new HashMap<>();
    private final BitSet present = new BitSet();
    private final int inputs;
    private final double[] observed;
    private final double[] known;
    private final double[] zeros;
    private final Image image;

    private record Sensor(Dense map, Dense noiseRoot) {}

    /** With {@code isCorrelated}, a discrete row's measurement noise is correlated with the next step's process noise. */
    public LinearModel(
            Time time,
            Schedule<LinearSystem> system,
            boolean isBucy,
            boolean isCorrelated,
            Records records,
            Budget budget) {
        super(records, time);
        this.system = system;
        this.isBucy = isBucy;
        this.isCorrelated = isCorrelated;
        this.budget = budget;
        sensor = system.map(now ->
                new Sensor(now.c().beside(now.d()), Image.rootOf(now.noise().measurement())));
        int states = system.at(records.start()).a().rows();
        inputs = records.inputs().columns();
        observed = new double[records.measurements().columns()];
        known = new double[inputs + observed.length];
        zeros = new double[states + known.length];
        image = new Image(states, zeros.length, zeros.length);
    }

    @Override
    int mostValues() {
        return zeros.length;
    }

    @Override
    Optional<String> move(SquareRootFilter filter, int row, double from, double to) {
        boolean followsRow = isCorrelated && from == records.timeBefore(row);
        read(row - 1, isBucy ? row : followsRow ? row - 1 : -1);
        LinearSteps steps = byOutputs.get(present);
        if (steps == null) {
            if (byOutputs.size() == MOST_PATTERNS_KEPT) {
                byOutputs.clear();
            }
            steps = new LinearSteps(time, system, present.stream().toArray(), budget);
            byOutputs.put((BitSet) present.clone(), steps);
        }
        LinearSteps.Step step = steps.over(from, to).orElse(null);
        if (step == null) {
            return Optional.of("the motion over the interval is not finite");
        }
        if (step.evidence().rows() > 0) {
            if (Vectors.maxNorm(step.motion().diagonal()) > LARGEST_GROWTH) {
                return Optional.of(
                        "an unstable mode without noise grows too much in the interval for an accurate estimate; add rows");
            }
            image.ofLinear(filter.belief, step.evidence(), known);
            image.addNoise(step.evidenceRoot());
            filter.update(image, zeros);
        }
        image.ofLinear(filter.belief, step.motion(), known);
        image.addNoise(step.noiseRoot());
        filter.move(image);
        return Optional.empty();
    }

    @Override
    Optional<Image> measure(Belief belief, int row) {
        Sensor now = sensor.at(records.times()[row]);
        records.readInputs(row, known);
        image.ofLinear(belief, now.map, known);
        image.addNoise(now.noiseRoot);
        return Optional.of(image);
    }

    @Override
    Optional<IntFunction<Dense>> continuousGain(Belief belief) {
        return !isBucy
                ? Optional.empty()
                : Optional.of(row -> {
                    read(row, row);
                    return system.at(records.times()[row])
                            .continuousGain(
                                    Dense.of(belief.size, belief.size, belief::covariance),
                                    present.stream().toArray());
                });
    }

    private void read(int inputRow, int measuredRow) {
        records.readInputs(inputRow, known);
        records.readMeasurements(measuredRow, observed);
        for (int i = 0; i < observed.length; i++) {
            present.set(i, !Double.isNaN(observed[i]));
            known[inputs + i] = Double.isNaN(observed[i]) ? 0 : observed[i];
        }
    }
}
