package io.extremum.engine.estimation.filter;

import io.extremum.engine.control.regulator.Noise;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Semidefinite;

/** x′ or x⁺ = Ax + Bu + w, and y = Cx + Du + v. */
public record LinearSystem(Dense a, Dense b, Dense c, Dense d, Noise noise) {
    /**
     * The motion of x from (x, u, y), with what these outputs tell of w taken out of the noise.
     *
     * @param evidence R^(−1/2) (Cx + Du − y) for these outputs, which is standard white noise
     */
    record Decorrelated(Dense motion, Dense noise, Dense evidence) {}

    Decorrelated given(int[] outputs) {
        Dense motion = a.beside(b).padded(a.rows(), a.rows() + b.columns() + c.rows());
        Dense misfit = c.beside(d).beside(Dense.identity(c.rows()).times(-1)).selectRows(outputs);
        Dense root = Image.rootOf(noise.measurement().select(outputs, outputs)).padded(outputs.length, outputs.length);
        Dense evidence = root.transposed().solve(misfit);
        Dense shared = root.transposed().solve(noise.cross().transposed().selectRows(outputs));
        return new Decorrelated(
                motion.minus(shared.transposed().times(evidence)),
                Semidefinite.difference(noise.process(), shared.transposed().times(shared)),
                evidence);
    }

    /** The Kalman-Bucy gain (PCᵀ + S) R⁻¹ for these outputs, and zero for the others. */
    Dense continuousGain(Dense covariance, int[] outputs) {
        Dense coupling = c.times(covariance).plus(noise.cross().transposed()).selectRows(outputs);
        return noise.measurement()
                .select(outputs, outputs)
                .solve(coupling)
                .transposed()
                .times(Dense.identity(c.rows()).selectRows(outputs));
    }
}
