package io.extremum.engine.control.regulator;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A dynamic model to first order about an operating point, at time 0.
 *
 * @param point the states and then the inputs
 * @param unrest the rates there, or in discrete time the states' changes
 */
public record Linearization(Dense point, Dense a, Dense b, Dense c, Dense outputs, Dense unrest) {
    private static final int MOST_STEPS = 100;
    private static final double AT_REST = 1e-6;

    /**
     * Moves the free entries of the point, by the method of Levenberg and Marquardt, to where the model rests. Empty if
     * the model or a derivative is not finite at the point given.
     *
     * @param inputs the inputs' variable numbers
     * @param outputs nodes
     */
    public static Optional<Linearization> of(
            DynamicModel model,
            double[] parameters,
            int[] inputs,
            int[] outputs,
            Dense start,
            int[] free,
            Budget budget) {
        Probe probe = new Probe(model, parameters, inputs, outputs, budget);
        Optional<Linearization> best = probe.at(start);
        double damping = 1e-6;
        for (int k = 0;
                k < MOST_STEPS && free.length > 0 && best.isPresent() && damping < 1e10 && !budget.isInterrupted();
                k++) {
            Linearization here = best.get();
            if (here.imbalance(model.isDiscrete()) <= 1e-15) {
                break;
            }
            Dense choice = Dense.identity(start.rows()).selectRows(free).transposed();
            Dense slope =
                    here.a.shifted(model.isDiscrete() ? -1 : 0).beside(here.b).times(choice);
            Dense normal = slope.transposed().times(slope);
            double share = damping;
            Dense damped = Dense.of(
                    free.length,
                    free.length,
                    (i, j) -> i != j ? normal.get(i, j) : normal.get(i, i) > 0 ? (1 + share) * normal.get(i, i) : 1);
            Optional<Linearization> next = probe.at(here.point.minus(
                            choice.times(damped.solve(slope.transposed().times(here.unrest)))))
                    .filter(trial -> trial.unrest.dot(trial.unrest) < here.unrest.dot(here.unrest));
            damping = next.isPresent() ? Math.max(1e-14, damping / 100) : damping * 10;
            best = next.isPresent() ? next : best;
        }
        return best;
    }

    /** Whether the unrest is no more than rounding the point to six digits would cause. */
    public boolean isAtRest(boolean isDiscrete) {
        return imbalance(isDiscrete) <= 10 * AT_REST;
    }

    private double imbalance(boolean isDiscrete) {
        double size = a.shifted(isDiscrete ? -1 : 0)
                .beside(b)
                .abs()
                .times(point.abs())
                .maxNorm();
        return unrest.maxNorm() / (size + Double.MIN_NORMAL);
    }

    /** The integrator solves the algebraics and gives their derivatives. */
    private static final class Probe {
        private final Integrator integrator;
        private final ModelFunction function;
        private final int[] variables;
        private final int states;

        Probe(DynamicModel model, double[] parameters, int[] inputs, int[] outputs, Budget budget) {
            states = model.stateCount();
            variables = IntStream.concat(IntStream.range(0, states), Arrays.stream(inputs))
                    .toArray();
            function = model.function(IntStream.concat(Arrays.stream(model.rates()), Arrays.stream(outputs))
                    .toArray());
            integrator = Integrator.of(
                    model, IntegratorSettings.DEFAULT.withTolerance(1e-12).withDirections(variables.length), budget);
            System.arraycopy(parameters, 0, integrator.initial().values(), model.unknownCount(), parameters.length);
            integrator.initial().setTime(0);
            int[] guesses = model.algebraics().stream()
                    .mapToInt(DynamicModel.Algebraic::guess)
                    .toArray();
            if (guesses.length > 0) {
                double[] values = new double[guesses.length];
                model.function(guesses).evaluate(integrator.initial(), values);
                System.arraycopy(values, 0, integrator.initial().values(), states, values.length);
            }
        }

        Optional<Linearization> at(Dense point) {
            for (int d = 0; d < variables.length; d++) {
                integrator.initial().values()[variables[d]] = point.get(d, 0);
                integrator.initial().seed(variables[d], d);
            }
            Dense values = Dense.zeros(function.size(), 1);
            Dense slopes = Dense.zeros(function.size(), variables.length);
            if (!integrator.start(0) || !function.evaluate(integrator.point(), values.data())) {
                return Optional.empty();
            }
            function.differentiate(integrator.point(), slopes.data());
            int outputs = function.size() - states;
            Dense unrest =
                    values.padded(states, 1).plus(integrator.model().isDiscrete() ? -1 : 0, point.padded(states, 1));
            return Optional.of(slopes)
                    .filter(Dense::isFinite)
                    .map(all -> new Linearization(
                            point,
                            all.padded(states, states),
                            all.block(0, states, states, variables.length - states),
                            all.block(states, outputs, 0, states),
                            values.block(states, outputs, 0, 1),
                            unrest));
        }
    }
}
