package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.AlgebraicRiccati;
import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.RiccatiMethod;
import io.extremum.engine.control.regulator.riccati.SteadySolution;
import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;

/**
 * The steady Kalman or Kalman-Bucy filter, from the regulator of the transposed system.
 *
 * @param solution its P is the error's covariance, in discrete time before the update, and its poles are the filter's
 */
public record SteadyFilter(Time time, Dense c, Noise noise, SteadySolution solution) {
    public static SteadyFilter of(
            Time time, Dense a, Dense c, Noise noise, RiccatiMethod method, double tolerance, Budget budget) {
        LinearQuadratic dual = new LinearQuadratic(
                time, a.transposed(), c.transposed(), noise.process(), noise.measurement(), noise.cross());
        return new SteadyFilter(time, c, noise, AlgebraicRiccati.solve(dual, 0, method, tolerance, budget));
    }

    /** The L of x̂′ = Ax̂ + Bu + L(y − Cx̂); in discrete time the same leads from one prediction to the next. */
    public Dense predictorGain() {
        return solution.gain().transposed();
    }

    /** In discrete time the gain of the measurement update; in continuous time the only one. */
    public Dense gain() {
        return time.isDiscrete()
                ? innovationCovariance().solve(c.times(solution.p())).transposed()
                : predictorGain();
    }

    /** In discrete time. */
    public Dense innovationCovariance() {
        return solution.p().congruent(c.transposed()).plus(noise.measurement());
    }

    /** In discrete time, after the update; Joseph's form. */
    public Dense updatedCovariance() {
        Dense gain = gain();
        return solution.p()
                .congruent(gain.times(c).times(-1).shifted(1).transposed())
                .plus(noise.measurement().congruent(gain.transposed()));
    }
}
