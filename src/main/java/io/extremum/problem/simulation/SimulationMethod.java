package io.extremum.problem.simulation;

import io.extremum.engine.dynamics.model.IntegrationMethod;

/** The methods of a simulation: an integrator, or in discrete time the model's own recurrence. */
public enum SimulationMethod {
    AUTO(IntegrationMethod.AUTO),
    DORMAND_PRINCE(IntegrationMethod.DORMAND_PRINCE),
    RADAU(IntegrationMethod.RADAU),
    RK4(IntegrationMethod.RK4),
    EULER(IntegrationMethod.EULER),
    RECURRENCE(IntegrationMethod.AUTO);

    private final IntegrationMethod integrator;

    SimulationMethod(IntegrationMethod integrator) {
        this.integrator = integrator;
    }

    IntegrationMethod integrator() {
        return integrator;
    }
}
