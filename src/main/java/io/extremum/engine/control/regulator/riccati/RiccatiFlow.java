package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.Balancing;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Exponential;
import io.extremum.engine.linalg.matrix.Semidefinite;
import java.util.function.UnaryOperator;

/**
 * The exact flow of a differential Riccati equation with constant coefficients: a short step from the exponential of the
 * Hamiltonian matrix, then doubled. Stiffness costs only its logarithm.
 *
 * @param repeats how often the map is to be applied
 */
public record RiccatiFlow(RiccatiMap map, int repeats) {
    /** A map that magnifies more than this loses digits; a few repeats of a shorter one do not. */
    private static final double LARGE_GROWTH = 100;

    private static final int MOST_SPARED_DOUBLINGS = 10;

    /** Carries a cost to go backward in time. */
    public static final Magnus.Motion<Dense> OF_MATRIX = new Magnus.Motion<>() {
        @Override
        public UnaryOperator<Dense> flow(Dense exponent) {
            return of(exponent, MOST_SPARED_DOUBLINGS)::apply;
        }

        @Override
        public double distance(Dense coarse, Dense fine, Dense typical) {
            return difference(coarse, fine, typical);
        }
    };

    /** Gathers the flow in one map. */
    public static final Magnus.Motion<RiccatiMap> OF_MAP = new Magnus.Motion<>() {
        @Override
        public UnaryOperator<RiccatiMap> flow(Dense exponent) {
            return of(exponent, 0).map()::after;
        }

        @Override
        public double distance(RiccatiMap coarse, RiccatiMap fine, RiccatiMap typical) {
            return coarse.a().minus(fine.a()).maxNorm() / Math.max(1, fine.a().maxNorm())
                    + difference(coarse.g(), fine.g(), typical.g())
                    + difference(coarse.h(), fine.h(), typical.h());
        }
    };

    /** The exponent is minus the Hamiltonian matrix times the length of time. */
    private static RiccatiFlow of(Dense exponent, int sparedDoublings) {
        int n = exponent.rows() / 2;
        double[] scale = Balancing.ofHamiltonian(exponent);
        Dense balanced = RiccatiMap.ofHamiltonian(exponent).scaled(scale).hamiltonian();
        int doublings = Exponential.halvings(balanced);
        Dense back = Exponential.excessOfSmall(balanced.times(Math.scalb(1.0, -doublings)));
        // The motion is kept as A − I for as long as it is near I, or the slow modes would round away.
        Dense corner = back.block(0, n, 0, n);
        Dense excess = corner.shifted(1).solve(corner.times(-1));
        Dense g = excess.shifted(1).times(back.block(0, n, n, n)).symmetrized();
        Dense h = back.block(n, n, 0, n).times(excess.shifted(1)).symmetrized();
        for (; doublings > 0 && (doublings > sparedDoublings || excess.maxNorm() < LARGE_GROWTH); doublings--) {
            Dense a = excess.shifted(1);
            Dense damping = g.times(h).shifted(1).solve(g).symmetrized();
            Dense ha = h.times(a);
            Dense loss = damping.times(ha);
            excess = excess.times(excess).plus(2, excess).minus(a.times(loss));
            h = h.plus(a.transposed()
                    .times(h.times(g.times(h).shifted(1).solve(a)))
                    .symmetrized());
            g = g.plus(damping.congruent(a.transposed()));
        }
        return new RiccatiFlow(
                new RiccatiMap(excess.shifted(1), g, h).scaled(Balancing.inverse(scale)), 1 << doublings);
    }

    private Dense apply(Dense start) {
        Dense p = start;
        for (int k = 0; k < repeats; k++) {
            p = map.apply(p);
        }
        return p;
    }

    private static double difference(Dense coarse, Dense fine, Dense typical) {
        double[] sizes = fine.abs().plus(typical.abs()).diagonal();
        return Semidefinite.relativeSize(coarse.minus(fine), sizes);
    }
}
