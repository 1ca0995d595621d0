package io.extremum.engine.dynamics;

import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegrationMethod;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model's trajectory from its initial values. States that turn out tiny beside the others are integrated again to
 * their own scale, and a second run estimates the error that the steps have added up to.
 */
public final class Simulation {
    /** A state counts as tiny below this share of the largest, or of 1. */
    private static final double TINY = 1e-3;

    private static final double SCALE_OF_PEAK = 1e-2;
    /** A state that is all rounding cannot be resolved; the attempt ends at this multiple of the first run's steps. */
    private static final int RESCALED_EFFORT = 5;

    private static final int RESCALED_LEAST_STEPS = 2000;
    private static final double CHECK_LOOSENING = 10;

    private final DynamicModel model;
    private final double[] parameters;
    private final double start;
    private final double[] times;
    private final int[] by;
    private final ModelFunction outputs;

    /**
     * @param times ascending, from {@code start} on
     * @param by the numbers of the parameters, and of the states for their initial values, by which to differentiate
     * @param expressions outputs to follow the states, which always come first
     */
    public Simulation(
            DynamicModel model, double[] parameters, double start, double[] times, int[] by, int[] expressions) {
        this.model = DerivedModels.withInitialOffsets(model, by);
        this.parameters = parameters;
        this.start = start;
        this.times = times;
        this.by = by;
        outputs = this.model.function(IntStream.concat(Arrays.stream(model.stateNodes()), Arrays.stream(expressions))
                .toArray());
    }

    public Trajectory run(IntegratorSettings asked, Budget budget) {
        budget.admit(2L * Double.BYTES * times.length * outputs.size() * (by.length + 1), "the trajectory");
        IntegratorSettings settings = asked.withDirections(by.length);
        Integrator integrator = Integrator.of(model, settings, budget);
        Trajectory trajectory = sample(integrator);
        if (trajectory.failure().isPresent() || model.isDiscrete()) {
            return trajectory;
        }
        double[] scales = scalesOfTinyStates(trajectory);
        if (settings.method().isAdaptive() && settings.scales().length == 0 && Vectors.maxNorm(scales) > 0) {
            long steps =
                    RESCALED_LEAST_STEPS + RESCALED_EFFORT * trajectory.effort().steps();
            IntegratorSettings rescaled = settings.withScales(scales);
            Trajectory finer =
                    sample(integrator.fork(rescaled.withMaxSteps(Math.min(steps, asked.maxSteps())), budget));
            if (finer.failure().isEmpty()) {
                trajectory = finer;
                settings = rescaled;
            }
        }
        Trajectory check = sample(integrator.fork(checking(settings), budget));
        return trajectory.withErrorEstimate(difference(trajectory, check, settings.scales()));
    }

    /** A looser run errs more than the one it checks; fixed steps are checked against adaptive ones. */
    private static IntegratorSettings checking(IntegratorSettings settings) {
        IntegratorSettings plain = settings.withDirections(0);
        return settings.method().isAdaptive()
                ? plain.withTolerance(CHECK_LOOSENING * settings.tolerance()).withMaxStep(1.7 * settings.maxStep())
                : plain.withMethod(IntegrationMethod.AUTO);
    }

    private Trajectory sample(Integrator integrator) {
        int directions = integrator.settings().directions();
        System.arraycopy(parameters, 0, integrator.initial().values(), model.unknownCount(), parameters.length);
        for (int d = 0; d < directions; d++) {
            integrator.initial().seed(by[d], d);
        }
        Recorder recorder = new Recorder(directions);
        boolean isGoing = integrator.startFromInitialValues(start);
        if (integrator.settings().method().isAdaptive()) {
            isGoing = isGoing && integrator.sample(times, recorder);
        }
        while (isGoing && recorder.reached < times.length) {
            isGoing = integrator.advanceTo(times[recorder.reached]);
            if (isGoing) {
                recorder.observe(recorder.reached, integrator.point());
            }
        }
        return new Trajectory(
                recorder.reached,
                recorder.values,
                recorder.sensitivities,
                isGoing ? Optional.empty() : Optional.of(integrator.failure()),
                integrator.effort(),
                Double.NaN);
    }

    private double[] peaks(Trajectory trajectory) {
        return IntStream.range(0, model.stateCount())
                .mapToDouble(i -> Vectors.maxNorm(trajectory.values()[i]))
                .toArray();
    }

    private static double tinySize(double[] peaks) {
        return TINY * Math.min(1, Vectors.maxNorm(peaks));
    }

    private double[] scalesOfTinyStates(Trajectory trajectory) {
        double[] peaks = peaks(trajectory);
        double tiny = tinySize(peaks);
        return Arrays.stream(peaks)
                .map(peak -> peak < tiny ? SCALE_OF_PEAK * peak : 0)
                .toArray();
    }

    private double difference(Trajectory trajectory, Trajectory check, double[] scales) {
        if (check.failure().isPresent()) {
            return Double.NaN;
        }
        double[] peaks = peaks(trajectory);
        double tiny = tinySize(peaks) + Double.MIN_NORMAL;
        double largest = 0;
        for (int i = 0; i < peaks.length; i++) {
            double size = Math.max(peaks[i], i < scales.length && scales[i] > 0 ? scales[i] : tiny);
            for (int k = 0; k < times.length; k++) {
                largest = Math.max(largest, Math.abs(trajectory.values()[i][k] - check.values()[i][k]) / size);
            }
        }
        return largest;
    }

    private final class Recorder implements Integrator.Observer {
        private final int directions;
        private final double[][] values;
        private final double[][][] sensitivities;
        private final double[] work;
        private int reached;

        Recorder(int directions) {
            this.directions = directions;
            values = new double[outputs.size()][times.length];
            sensitivities = new double[outputs.size()][directions][times.length];
            work = new double[outputs.size() * Math.max(1, directions)];
        }

        @Override
        public void observe(int k, Point point) {
            outputs.evaluate(point, work);
            for (int i = 0; i < values.length; i++) {
                values[i][k] = work[i];
            }
            if (directions > 0) {
                outputs.differentiate(point, work);
            }
            for (int i = 0; i < values.length; i++) {
                for (int d = 0; d < directions; d++) {
                    sensitivities[i][d][k] = work[i * directions + d];
                }
            }
            reached = k + 1;
        }
    }
}
