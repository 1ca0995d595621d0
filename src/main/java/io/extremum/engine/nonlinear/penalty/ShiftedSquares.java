package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each row, the least of −y(c − s) + ½ρ(c − s)² over the s between its sides; y are the shifts and ρ the weight. */
public record ShiftedSquares(double[] shifts, double weight) {

    public double at(Site site) {
        double sum = 0;
        for (int i = 0; i < shifts.length; i++) {
            double residual = residual(site, i);
            sum += residual * (0.5 * weight * residual - shifts[i]);
        }
        return sum;
    }

    /** y − ρ(c − s): the multipliers for which the site is as stationary as it is for this cost. */
    public double[] multipliers(Site site) {
        double[] estimates = new double[shifts.length];
        Arrays.setAll(estimates, i -> -weight * site.excess(i, site.rows()[i] - shifts[i] / weight));
        return estimates;
    }

    /** The largest |c − s|, which measures violation and complementarity at once. */
    public double largestResidual(Site site) {
        return IntStream.range(0, shifts.length)
                .mapToDouble(i -> Math.abs(residual(site, i)))
                .max()
                .orElse(0);
    }

    private double residual(Site site, int row) {
        double value = site.rows()[row];
        NonlinearProgram program = site.program();
        return value - Vectors.clamp(value - shifts[row] / weight, program.rowLower()[row], program.rowUpper()[row]);
    }
}
