package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.matrix.Dense;

/**
 * A plant and its regulator as one system ζ′ = Aζ + Bu with u = −gain · ζ, whose first states are the plant's.
 *
 * @param plantInput the part of B that is the plant's; an estimator is told u by the rest
 */
public record Wiring(Time time, Dense a, Dense b, Dense plantInput, Dense gain) {
    public static Wiring ofStateFeedback(LinearQuadratic plant, Dense gain) {
        return new Wiring(plant.time(), plant.a(), plant.b(), plant.b(), gain);
    }

    public Dense closedLoop() {
        return a.minus(b.times(gain));
    }
}
