package io.extremum.engine.leastsquares.check;

import io.extremum.engine.leastsquares.model.FitConstraints;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.residuals.Sweep;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Looks along doubtful directions for a point that is measurably better. Saddles and plateaus are stationary, so
 * derivatives alone would pass them; a point that this finds disproves them.
 */
final class Probe {
    private static final double[] NEAR = {1e-3, 1e-2};
    /** Shares of a parameter's size; those just below 1 shrink it by orders of magnitude. */
    private static final double[] NEAR_AND_FAR = {1e-4, 1e-2, 0.3, 0.9, 0.99, 0.999, 3};

    private static final int MOST_DIRECTIONS = 8;
    private static final int MIXTURES = 2;

    private final FitProblem problem;
    private final Sweep sweep;
    private final double[] x;
    private final Face face;
    private final double tolerance;
    private double toBeat;
    private double @Nullable [] best;

    Probe(FitProblem problem, Sweep sweep, double[] x, Face face, double toBeat, double tolerance) {
        this.problem = problem;
        this.sweep = sweep;
        this.x = x;
        this.face = face;
        this.toBeat = toBeat;
        this.tolerance = tolerance;
    }

    double @Nullable [] along(List<double[]> directions) {
        List<double[]> all = directions.stream().map(this::sized).toList();
        all.stream().limit(MOST_DIRECTIONS).forEach(this::search);
        // A product of several parameters that are all 0 grows along no single direction.
        Random random = new Random(1);
        for (int k = 0; k < MIXTURES && all.size() > 1; k++) {
            double[] mixture = new double[x.length];
            all.forEach(direction -> Vectors.addScaled(random.nextGaussian(), direction, mixture));
            search(sized(mixture));
            if (!problem.hasConstraints()) {
                search(sized(Arrays.stream(mixture).map(Math::abs).toArray()));
            }
        }
        return best;
    }

    /** Scaled so that the parameter that moves most moves by its own size. */
    private double[] sized(double[] direction) {
        double largest = Double.MIN_NORMAL;
        for (int j = 0; j < x.length; j++) {
            largest = Math.max(largest, Math.abs(direction[j]) / problem.typicalSize(j, x));
        }
        return Vectors.scaled(1 / largest, direction);
    }

    private void search(double[] direction) {
        for (double length : problem.constraints().isLinear() ? NEAR_AND_FAR : NEAR) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                double[] point = x.clone();
                Vectors.addScaled(sign * length, direction, point);
                point = problem.clamp(point);
                double value = sweep.objective(point, problem.loss()) + constraintTerm(point);
                if (value < toBeat) {
                    toBeat = value;
                    best = point;
                }
            }
        }
    }

    /** The Lagrangian's term, which stands for the way back onto a curved constraint; infinite if a constraint is left. */
    private double constraintTerm(double[] point) {
        FitConstraints constraints = problem.constraints();
        double[] values = constraints.values(point);
        double term = 0;
        for (int i = 0; i < values.length; i++) {
            double allowed = face.activeRows[i] && !constraints.isLinear() ? 1e-3 : tolerance;
            if (!(Math.abs(constraints.excess(i, values[i])) <= allowed * face.rowSizes[i])) {
                return Double.POSITIVE_INFINITY;
            }
            term -= face.duals[i] * (values[i] - face.values[i]);
        }
        return term;
    }
}
