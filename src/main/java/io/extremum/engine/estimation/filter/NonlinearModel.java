package io.extremum.engine.estimation.filter;

import io.extremum.engine.control.regulator.riccati.Magnus;
import io.extremum.engine.control.regulator.riccati.RiccatiFlow;
import io.extremum.engine.control.regulator.riccati.RiccatiMap;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic model for the extended filter, which linearises it at the mean, or for the unscented filter. In continuous
 * time the process noise of an interval is carried by the model's linearisation along the mean.
 */
public final class NonlinearModel extends FilterModel {
    private static final double NOISE_TOLERANCE = 1e-6;

    private final NonlinearSystem system;
    private final Budget budget;
    private final int n;
    private final ModelMaps plain;
    private final ModelMaps linearized;
    private final ModelFunction outputs;
    private final ModelFunction sigmas;
    private final ModelFunction rates;
    private final @Nullable SigmaPoints sigmaPoints;
    private final Schedule<Dense> processRoot;
    private final Schedule<Dense> measurementRoot;
    private final Image image;
    private final double[] transition;
    private final double[] outputSlopes;
    private final double[] deviations;
    private final double[] inputs;

    /** The filter is unscented if there is a κ. */
    public NonlinearModel(
            NonlinearSystem system,
            Optional<Double> kappa,
            Records records,
            IntegratorSettings settings,
            Budget budget) {
        super(records, system.model().isDiscrete() ? Time.DISCRETE : Time.CONTINUOUS);
        this.system = system;
        this.budget = budget;
        n = system.size();
        plain = new ModelMaps(system, false, records.start(), settings, budget);
        linearized = new ModelMaps(system, true, records.start(), settings, budget);
        outputs = system.model().function(system.outputs());
        sigmas = system.model().function(system.sigmas());
        rates = system.model().function(system.model().rates());
        int most = Math.max(n, outputs.size());
        sigmaPoints = kappa.map(value -> new SigmaPoints(n, most, value)).orElse(null);
        processRoot = system.processNoise().map(Image::rootOf);
        measurementRoot = system.measurementNoise().map(Image::rootOf);
        image = new Image(n, most, n + 1 + 2 * most);
        transition = Dense.identity(n).data();
        outputSlopes = new double[outputs.size() * n];
        deviations = new double[sigmas.size()];
        inputs = new double[system.inputs().length];
    }

    @Override
    int mostValues() {
        return outputs.size();
    }

    @Override
    Optional<String> move(SquareRootFilter filter, int row, double from, double to) {
        Belief belief = filter.belief;
        holdInputs(row - 1);
        if (sigmaPoints != null) {
            if (!sigmaPoints.transform(belief, (state, reached) -> plain.advance(from, to, state, reached), n, image)) {
                return Optional.of("from a sigma point, " + plain.failure());
            }
        } else if (linearized.advance(from, to, belief.mean, image.mean)) {
            linearized.writeTransition(transition);
            image.linearize(belief, transition, n, n);
        } else {
            return Optional.of(linearized.failure());
        }
        boolean isQuiet = processRoot.isConstant() && processRoot.at(from).rows() == 0;
        Optional<Dense> noise =
                time.isDiscrete() || isQuiet ? Optional.of(processRoot.at(from)) : gatheredNoise(belief.mean, from, to);
        if (noise.isEmpty()) {
            return Optional.of("the process noise of the interval is not finite");
        }
        image.addNoise(noise.get());
        filter.move(image);
        return Optional.empty();
    }

    /** An output that is undefined does harm only if it was measured, which then shows in the belief. */
    @Override
    Optional<Image> measure(Belief belief, int row) {
        double now = records.times()[row];
        holdInputs(row);
        ModelMaps atMean = sigmaPoints == null ? linearized : plain;
        if (!atMean.start(now, belief.mean)) {
            return Optional.empty();
        }
        if (deviations.length > 0) {
            sigmas.evaluate(atMean.point(), deviations);
        }
        if (sigmaPoints == null) {
            outputs.evaluate(atMean.point(), image.mean);
            outputs.differentiate(atMean.point(), outputSlopes);
            image.linearize(belief, outputSlopes, outputs.size(), n);
        } else if (!sigmaPoints.transform(
                belief, (state, values) -> evaluate(now, state, values), outputs.size(), image)) {
            return Optional.empty();
        }
        image.addNoise(measurementRoot.at(now));
        for (int i = 0; i < deviations.length; i++) {
            Arrays.fill(image.noise[image.noiseRows], 0);
            image.noise[image.noiseRows++][i] = deviations[i];
        }
        return Optional.of(image);
    }

    private boolean evaluate(double now, double[] state, double[] values) {
        if (!plain.start(now, state)) {
            return false;
        }
        outputs.evaluate(plain.point(), values);
        return true;
    }

    private void holdInputs(int row) {
        records.readInputs(row, inputs);
        plain.hold(inputs);
        linearized.hold(inputs);
    }

    /** The root of the solution of W′ = JW + WJᵀ + Q from 0, with J the Jacobian along the motion from the mean. */
    private Optional<Dense> gatheredNoise(double[] mean, double from, double to) {
        double[] state = new double[n];
        DoubleFunction<Dense> generator = at -> {
            Dense jacobian = Dense.zeros(n, n);
            if (plain.advance(from, at, mean, state) && linearized.start(at, state)) {
                rates.differentiate(linearized.point(), jacobian.data());
            } else {
                Arrays.fill(jacobian.data(), Double.NaN);
            }
            return LinearSteps.generator(
                    jacobian, Dense.zeros(0, n), system.processNoise().at(at));
        };
        return new Magnus<>(
                        new Schedule<>(generator, system.processNoise().breaks(), true),
                        RiccatiFlow.OF_MAP,
                        NOISE_TOLERANCE,
                        budget)
                .across(from, to, RiccatiMap.identity(n), (at, reached) -> {})
                .map(map -> Image.rootOf(map.h()));
    }
}
