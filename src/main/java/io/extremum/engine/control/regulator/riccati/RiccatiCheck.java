package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.matrix.Balancing;
import io.extremum.engine.linalg.matrix.Complex;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Semidefinite;
import io.extremum.engine.solve.Residuals;
import java.util.List;
import java.util.stream.IntStream;

/** Residuals of a Riccati equation from the problem as given, by formulas that no method uses. */
public final class RiccatiCheck {
    private RiccatiCheck() {}

    /**
     * The equation's residual as {@code primal} and the gain's as {@code dual}, each entry relative to its terms.
     *
     * @param p the cost to go, in discrete time that of the next step
     * @param change in continuous time −P′; in discrete time this step's P
     * @param floor by state, the least size of its terms
     */
    public static Residuals of(LinearQuadratic problem, Dense p, Dense gain, Dense change, double[] floor) {
        Terms signed = Terms.of(problem.time(), problem.a(), problem.b(), problem.r(), problem.n(), p, gain);
        Terms sizes = Terms.of(
                problem.time(),
                problem.a().abs(),
                problem.b().abs(),
                problem.r().abs(),
                problem.n().abs(),
                p.abs(),
                gain.abs());
        Dense residual = problem.q()
                .plus(signed.motion)
                .minus(signed.coupling.transposed().times(gain))
                .minus(change);
        Dense terms = problem.q()
                .abs()
                .plus(sizes.motion)
                .plus(sizes.coupling.transposed().times(gain.abs()))
                .plus(change.abs());
        double[] diagonal = terms.diagonal();
        Vectors.addScaled(1, floor, diagonal);
        // An entry between a fast and a slow state has larger terms than the two diagonal ones suggest.
        Dense shrunk = Dense.of(p.rows(), p.rows(), (i, j) -> {
            double usual = Math.sqrt(diagonal[i]) * Math.sqrt(diagonal[j]);
            return terms.get(i, j) > usual ? residual.get(i, j) * (usual / terms.get(i, j)) : residual.get(i, j);
        });
        return new Residuals(
                Semidefinite.relativeSize(shrunk, diagonal),
                byColumns(signed.action.minus(signed.coupling), sizes.action.plus(sizes.coupling)),
                0);
    }

    /** For the algebraic equation. */
    public static Residuals ofSteady(LinearQuadratic problem, Dense p, Dense gain) {
        return of(problem, p, gain, problem.time().isDiscrete() ? p : p.times(0), new double[p.rows()]);
    }

    /** Whether all poles are stable by more than the rounding in the loop's matrix. */
    public static boolean isStable(Time time, Dense loop, List<Complex> poles) {
        return time.growth(poles)
                < -Math.ulp(1.0) * Balancing.similar(loop, Balancing.of(loop)).maxNorm();
    }

    /** The largest residual over the largest term of its column. */
    public static double byColumns(Dense residual, Dense terms) {
        double[][] sizes = terms.transposed().toRows();
        double[][] misses = residual.transposed().toRows();
        return IntStream.range(0, sizes.length)
                .mapToDouble(j -> Vectors.maxNorm(misses[j]) / (Vectors.maxNorm(sizes[j]) + Double.MIN_NORMAL))
                .reduce(0, Math::max);
    }

    /** AᵀP + PA, BᵀP + Nᵀ and RK; in discrete time AᵀPA, BᵀPA + Nᵀ and (R + BᵀPB)K. */
    private record Terms(Dense motion, Dense coupling, Dense action) {
        static Terms of(Time time, Dense a, Dense b, Dense r, Dense n, Dense p, Dense gain) {
            Dense pa = p.times(a);
            Dense pb = p.times(b);
            return time.isDiscrete()
                    ? new Terms(
                            a.transposed().times(pa),
                            pb.transposed().times(a).plus(n.transposed()),
                            r.plus(b.transposed().times(pb)).times(gain))
                    : new Terms(pa.plus(pa.transposed()), pb.plus(n).transposed(), r.times(gain));
        }
    }
}
