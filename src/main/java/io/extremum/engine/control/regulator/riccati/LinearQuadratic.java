package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.Balancing;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Semidefinite;

/** The plant x′ = Ax + Bu, or x⁺ = Ax + Bu, with the running cost xᵀQx + 2xᵀNu + uᵀRu. Laws are u = −Kx. */
public record LinearQuadratic(Time time, Dense a, Dense b, Dense q, Dense r, Dense n) {
    /** With the weights as one matrix over (x, u). */
    public static LinearQuadratic of(Time time, Dense a, Dense b, Dense weight) {
        int x = a.rows();
        int u = b.columns();
        return new LinearQuadratic(
                time, a, b, weight.block(0, x, 0, x), weight.block(x, u, x, u), weight.block(0, x, x, u));
    }

    public int states() {
        return a.rows();
    }

    public int inputs() {
        return b.columns();
    }

    /** The weights as one matrix over (x, u). */
    public Dense weight() {
        return q.beside(n).above(n.transposed().beside(r));
    }

    /** Half the second derivative by u of the cost that follows, given the cost to go xᵀPx. */
    public Dense curvature(Dense p) {
        return time.isDiscrete() ? r.plus(p.congruent(b)) : r;
    }

    /** Half the mixed derivative by u and x of the same. */
    public Dense coupling(Dense p) {
        Dense reach = b.transposed().times(p);
        return (time.isDiscrete() ? reach.times(a) : reach).plus(n.transposed());
    }

    /** The best gain; in discrete time P is that of the next step. */
    public Dense gain(Dense p) {
        return curvature(p).solve(coupling(p));
    }

    public Dense closedLoop(Dense gain) {
        return a.minus(b.times(gain));
    }

    /** The running cost under a gain, as a weight on x. */
    public Dense costUnder(Dense gain) {
        return weight().congruent(Dense.identity(states()).above(gain.times(-1)));
    }

    /** The problem whose modes grow faster by this rate: the same as weighing the cost by exp(2 · rate · t). */
    public LinearQuadratic hastened(double rate) {
        if (rate == 0) {
            return this;
        }
        return time.isDiscrete()
                ? new LinearQuadratic(time, a.times(Math.exp(rate)), b.times(Math.exp(rate)), q, r, n)
                : new LinearQuadratic(time, a.shifted(rate), b, q, r, n);
    }

    /** Weights on this plant for which P, the steady solution of the {@link #hastened} problem, is the solution too. */
    public LinearQuadratic equivalentToHastened(double rate, Dense p) {
        double share = time.isDiscrete() ? Math.exp(-2 * rate) : 1;
        Dense stateWeight = q.times(share).plus(time.isDiscrete() ? 1 - share : 2 * rate, p);
        return new LinearQuadratic(time, a, b, stateWeight, r.times(share), n.times(share));
    }

    /** The problem without its cross term, which needs a regular R. */
    public RiccatiMap reduced() {
        Dense offset = r.solve(n.transposed());
        return new RiccatiMap(
                a.minus(b.times(offset)),
                b.times(r.solve(b.transposed())).symmetrized(),
                Semidefinite.difference(q, n.times(offset).symmetrized()));
    }

    /** The same problem in the states x / scale. */
    LinearQuadratic scaled(double[] scale) {
        return new LinearQuadratic(
                time,
                Balancing.similar(a, scale),
                Dense.of(states(), inputs(), (i, j) -> b.get(i, j) / scale[i]),
                Balancing.congruent(q, scale),
                r,
                Dense.of(states(), inputs(), (i, j) -> n.get(i, j) * scale[i]));
    }
}
