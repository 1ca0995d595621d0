package io.extremum.engine.estimation.filter;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.solve.Budget;

/** A dynamic model's motion and outputs as functions of the filter's state, with or without their Jacobians. */
final class ModelMaps {
    private final DynamicModel model;
    private final int[] variables;
    private final int[] inputs;
    private final Integrator integrator;

    /** The algebraics last solved, which are the next guess. */
    private final double[] algebraics;

    ModelMaps(
            NonlinearSystem system,
            boolean isDifferentiated,
            double start,
            IntegratorSettings settings,
            Budget budget) {
        model = system.model();
        variables = system.variables();
        inputs = system.inputs();
        integrator = Integrator.of(model, settings.withDirections(isDifferentiated ? variables.length : 0), budget);
        Point initial = integrator.initial();
        System.arraycopy(system.parameters(), 0, initial.values(), model.unknownCount(), system.parameters().length);
        for (int d = 0; d < variables.length && isDifferentiated; d++) {
            initial.seed(variables[d], d);
        }
        algebraics = new double[model.algebraicCount()];
        if (algebraics.length > 0) {
            initial.setTime(start);
            model.function(model.algebraics().stream()
                            .mapToInt(DynamicModel.Algebraic::guess)
                            .toArray())
                    .evaluate(initial, algebraics);
        }
    }

    void hold(double[] values) {
        for (int k = 0; k < inputs.length; k++) {
            integrator.initial().values()[inputs[k]] = values[k];
        }
    }

    /** Goes to this state and solves the algebraics. */
    boolean start(double time, double[] state) {
        double[] values = integrator.initial().values();
        for (int d = 0; d < variables.length; d++) {
            values[variables[d]] = state[d];
        }
        System.arraycopy(algebraics, 0, values, model.stateCount(), algebraics.length);
        if (!integrator.start(time)) {
            return false;
        }
        System.arraycopy(point().values(), model.stateCount(), algebraics, 0, algebraics.length);
        return true;
    }

    boolean advance(double from, double to, double[] state, double[] reached) {
        if (!start(from, state) || !integrator.advanceTo(to)) {
            return false;
        }
        for (int d = 0; d < variables.length; d++) {
            reached[d] = point().values()[variables[d]];
        }
        return true;
    }

    /** Writes the Jacobian of the last advance over the states' rows, and leaves the parameters' rows alone. */
    void writeTransition(double[] jacobian) {
        System.arraycopy(point().tangent(), 0, jacobian, 0, model.stateCount() * variables.length);
    }

    Point point() {
        return integrator.point();
    }

    String failure() {
        return integrator.failure().message();
    }
}
