package io.extremum.engine.control.regulator;

import io.extremum.engine.linalg.matrix.Dense;

/**
 * White noise w on the state's rate or next value, and v on the measurement y = Cx + v: covariances, or in continuous time
 * intensities.
 *
 * @param cross the mean of w vᵀ
 */
public record Noise(Dense process, Dense measurement, Dense cross) {
    /** Of (w, v). */
    public Dense joint() {
        return process.beside(cross).above(cross.transposed().beside(measurement));
    }
}
