package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.Complex;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Schur;
import io.extremum.engine.linalg.matrix.Sylvester;
import java.util.List;

/** Whether a linear system gives the rate of its state or its next value, and what stability then means. */
public enum Time {
    CONTINUOUS,
    DISCRETE;

    public boolean isDiscrete() {
        return this == DISCRETE;
    }

    /** The exponential rate at which a mode grows, per unit of time or per step; negative if it is stable. */
    public double growth(Complex pole) {
        return isDiscrete() ? Math.log(pole.abs()) : pole.re();
    }

    /** That of the least stable mode; NaN if any is. */
    public double growth(List<Complex> poles) {
        return poles.stream().mapToDouble(this::growth).reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    /** The point of the stability boundary at this frequency. */
    public Complex boundary(double frequency) {
        return isDiscrete() ? new Complex(Math.cos(frequency), Math.sin(frequency)) : new Complex(0, frequency);
    }

    public double frequency(Complex pole) {
        return isDiscrete() ? Math.atan2(pole.im(), pole.re()) : pole.im();
    }

    /** The system matrix of states that stay as they are. */
    public Dense rest(int order) {
        return isDiscrete() ? Dense.identity(order) : Dense.zeros(order, order);
    }

    /** The X with Aᵀ X + X B + C = 0, or in discrete time Aᵀ X B − X + C = 0. */
    public Dense sylvester(Schur a, Schur b, Dense c) {
        return isDiscrete() ? Sylvester.discrete(a, b, c) : Sylvester.continuous(a, b, c);
    }

    /** The P for which xᵀPx is the whole cost, at the rate xᵀWx, of the stable system's motion from x. */
    public Dense lyapunov(Schur system, Dense weight) {
        return sylvester(system, system, weight).symmetrized();
    }
}
