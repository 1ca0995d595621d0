package io.extremum.engine.nonlinear.model;

import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.List;

/**
 * The checked answer to a {@link NonlinearProgram}, or the best point so far. Objectives and duals are in the user's
 * sense: a dual is the objective's rate of change as the active side is raised.
 *
 * @param method the method that found the point; {@code AUTO} only if none had to run
 * @param optima the distinct optima of a run from several starts, best first; otherwise empty
 */
public record NonlinearSolution(
        Status status,
        String message,
        NonlinearMethod method,
        double objective,
        NonlinearPoint point,
        Residuals residuals,
        int iterations,
        List<Optimum> optima,
        List<String> warnings) {

    /** A checked local optimum, and how many starts led to it. */
    public record Optimum(double objective, double[] x, int starts) {}
}
