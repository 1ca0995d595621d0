package io.extremum.engine.leastsquares.model;

import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checked answer to a {@link FitProblem}, or the best point so far.
 *
 * @param problem what was solved: the problem as given, with the recursive method's weights if that ran
 * @param information absent where the point could not be evaluated, or the parameters are too many for dense algebra
 * @param estimates the recursive method's estimate after each row, NaN until the rows determine it
 */
public record FitSolution(
        FitProblem problem,
        Status status,
        String message,
        FitMethod method,
        double objective,
        FitPoint point,
        Residuals residuals,
        @Nullable Information information,
        double @Nullable [][] estimates,
        List<String> warnings) {

    public double[] x() {
        return point.x();
    }

    public boolean isSolved() {
        return status == Status.OPTIMAL || status == Status.INACCURATE;
    }

    public FitSolution withEstimates(double[][] afterEachRow) {
        return new FitSolution(
                problem, status, message, method, objective, point, residuals, information, afterEachRow, warnings);
    }
}
