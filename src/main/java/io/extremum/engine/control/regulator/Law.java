package io.extremum.engine.control.regulator;

import io.extremum.engine.linalg.matrix.Dense;

/** u = offset − gain · x − disturbanceGain · z, where x includes the integrals. */
public record Law(Dense gain, Dense disturbanceGain, Dense offset) {
    public static Law ofGain(Dense gain) {
        return new Law(gain, Dense.zeros(gain.rows(), 0), Dense.zeros(gain.rows(), 1));
    }
}
