package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.subproblem.ExactHessian;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Map;

/**
 * Newton's equation solved by conjugate gradients, only as exactly as superlinear convergence needs, and only up to the
 * first negative curvature (Dembo and Steihaug). The Hessian is multiplied, never factored.
 */
final class TruncatedNewton implements DirectionRule {
    private final ExactHessian hessian;
    private final Budget budget;
    private int innerSteps;

    TruncatedNewton(Attempt attempt) {
        hessian = new ExactHessian(attempt.program());
        budget = attempt.budget();
    }

    @Override
    public double[] direction(Site site, double[] gradient, boolean[] pinned) {
        SparseMatrix matrix = hessian.at(site, 1, new double[0]);
        int n = gradient.length;
        double[] solution = new double[n];
        double[] residual = Vectors.scaled(-1, gradient);
        double[] search = residual.clone();
        double[] image = new double[n];
        double square = Vectors.dot(residual, residual);
        double goal = Math.min(0.01, Math.sqrt(square)) * square;
        for (innerSteps = 0; square > goal && innerSteps < 5 * n + 10 && !budget.isInterrupted(); innerSteps++) {
            Arrays.setAll(image, j -> pinned[j] ? 0 : matrix.columnDot(j, search));
            double curvature = Vectors.dot(search, image);
            if (!(curvature > 0)) {
                break;
            }
            Vectors.addScaled(square / curvature, search, solution);
            Vectors.addScaled(-square / curvature, image, residual);
            double previous = square;
            square = Vectors.dot(residual, residual);
            Vectors.scale(square / previous, search);
            Vectors.addScaled(1, residual, search);
        }
        return innerSteps == 0 ? search : solution;
    }

    @Override
    public boolean knowsLength() {
        return innerSteps > 0;
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("innerIterations", (double) innerSteps);
    }
}
