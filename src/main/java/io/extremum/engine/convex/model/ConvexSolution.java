package io.extremum.engine.convex.model;

import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checked answer to a {@link QuadraticProgram}, or the best point so far. Duals are rates of change of the
 * objective in the program's own sense, so that Qx + c = Aᵀ rowDuals + reducedCosts.
 *
 * @param basis that of the point, if it is a vertex that the simplex method or the crossover reached
 */
public record ConvexSolution(
        Status status,
        String message,
        ConvexMethod method,
        double objective,
        double[] x,
        double[] rowDuals,
        double[] reducedCosts,
        Residuals residuals,
        int iterations,
        @Nullable Certificate certificate,
        @Nullable Basis basis,
        List<String> warnings) {

    /** The same answer in other coordinates. */
    public ConvexSolution at(double[] point) {
        return new ConvexSolution(
                status,
                message,
                method,
                objective,
                point,
                rowDuals,
                reducedCosts,
                residuals,
                iterations,
                certificate,
                basis,
                warnings);
    }
}
