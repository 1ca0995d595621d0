package io.extremum.engine.dynamics;

import io.extremum.engine.dynamics.model.BoundaryLayers;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.Failure;
import io.extremum.engine.dynamics.model.IntegrationMethod;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A model's trajectory from its initial values. A solution that slides along a switch is followed in a thin layer, states
 * that turn out tiny beside the others are integrated again to their own scale, and a second run estimates the error that
 * the steps have added up to. One instance makes one run.
 */
public final class Simulation {
    /** A state counts as tiny below this share of the largest, or of 1. */
    private static final double TINY = 1e-3;

    private static final double SCALE_OF_PEAK = 1e-2;
    /** A state that is all rounding cannot be resolved; the attempt ends at this multiple of the first run's steps. */
    private static final int RESCALED_EFFORT = 5;

    private static final int RESCALED_LEAST_STEPS = 2000;
    private static final double CHECK_LOOSENING = 10;
    /** The check's longest step is no simple multiple of the first run's, so that they do not overlook the same things. */
    private static final double CHECK_STRETCH = 1.618;

    private final double[] parameters;
    private final double start;
    private final double[] times;
    private final int[] by;
    private DynamicModel model;
    private int[] outputs;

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
        outputs = IntStream.concat(Arrays.stream(model.stateNodes()), Arrays.stream(expressions))
                .toArray();
    }

    public Trajectory run(IntegratorSettings asked, Budget budget) {
        budget.admit(2L * Double.BYTES * times.length * outputs.length * (by.length + 1), "the trajectory");
        IntegratorSettings settings = asked.withDirections(by.length);
        Integrator integrator = Integrator.of(model, settings, budget);
        Trajectory trajectory = sample(integrator);
        double slidesFrom = Double.NaN;
        while (trajectory.failure().filter(Failure::isChatter).isPresent() && addLayers(integrator)) {
            slidesFrom = Double.isNaN(slidesFrom) ? integrator.point().time() : slidesFrom;
            integrator = Integrator.of(model, settings.withMethod(IntegrationMethod.RADAU), budget);
            trajectory = sample(integrator);
        }
        boolean needsCheck = trajectory.failure().isEmpty() && !model.isDiscrete();
        return (needsCheck ? checked(trajectory, integrator, budget) : trajectory).withSliding(slidesFrom);
    }

    /** Smooths the switches on which the integrator is stuck, if its method can take the stiffness that brings. */
    private boolean addLayers(Integrator stuck) {
        IntegrationMethod method = stuck.settings().method();
        if (method != IntegrationMethod.AUTO && method != IntegrationMethod.RADAU) {
            return false;
        }
        double duration = times[times.length - 1] - start;
        BoundaryLayers layers =
                BoundaryLayers.around(model, stuck.point(), stuck.settings().tolerance(), duration);
        model = DerivedModels.substituted(model, layers.jumps(), layers.ramps());
        outputs = model.graph().substitute(outputs, layers.jumps(), layers.ramps());
        return !layers.isEmpty();
    }

    private Trajectory checked(Trajectory first, Integrator integrator, Budget budget) {
        Trajectory trajectory = first;
        IntegratorSettings settings = integrator.settings();
        double[] scales = scalesOfTinyStates(first);
        if (settings.method().isAdaptive() && settings.scales().length == 0 && Vectors.maxNorm(scales) > 0) {
            long steps = RESCALED_LEAST_STEPS + RESCALED_EFFORT * first.effort().steps();
            IntegratorSettings rescaled = settings.withScales(scales);
            Trajectory finer =
                    sample(integrator.fork(rescaled.withMaxSteps(Math.min(steps, settings.maxSteps())), budget));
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
        IntegratorSettings plain = settings.withDirections(0).withMaxStep(CHECK_STRETCH * settings.maxStep());
        return settings.method().isAdaptive()
                ? plain.withTolerance(CHECK_LOOSENING * settings.tolerance())
                : plain.withMethod(IntegrationMethod.AUTO);
    }

    private Trajectory sample(Integrator integrator) {
        System.arraycopy(parameters, 0, integrator.initial().values(), model.unknownCount(), parameters.length);
        for (int d = 0; d < integrator.settings().directions(); d++) {
            integrator.initial().seed(by[d], d);
        }
        return new Sampler(integrator, outputs, times).from(start);
    }

    private static double tinySize(double[] peaks) {
        return TINY * Math.min(1, Vectors.maxNorm(peaks));
    }

    private static double[] scalesOfTinyStates(Trajectory trajectory) {
        double[] peaks = trajectory.peaks();
        double tiny = tinySize(peaks);
        return Arrays.stream(peaks)
                .map(peak -> peak < tiny ? SCALE_OF_PEAK * peak : 0)
                .toArray();
    }

    private double difference(Trajectory trajectory, Trajectory check, double[] scales) {
        if (check.failure().isPresent()) {
            return Double.NaN;
        }
        double[] peaks = trajectory.peaks();
        double[] checkPeaks = check.peaks();
        double tiny = tinySize(peaks) + Double.MIN_NORMAL;
        double largest = 0;
        for (int i = 0; i < peaks.length; i++) {
            double least = i < scales.length && scales[i] > 0 ? scales[i] : tiny;
            double size = Math.max(Math.max(peaks[i], checkPeaks[i]), least);
            for (int k = 0; k < times.length; k++) {
                largest = Math.max(largest, Math.abs(trajectory.values()[i][k] - check.values()[i][k]) / size);
            }
        }
        return largest;
    }
}
