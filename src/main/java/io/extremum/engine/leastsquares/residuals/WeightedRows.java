package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/** All residuals and the whole Jacobian at a point, each row multiplied by the root of its weight in the loss. */
public record WeightedRows(double objective, double[] residuals, SparseMatrix jacobian) {

    public static WeightedRows at(double[] x, Sweep sweep, Loss loss) {
        double[] residuals = sweep.residuals(x);
        double objective = loss.total(residuals, residuals.length);
        double[] roots =
                Arrays.stream(residuals).map(r -> Math.sqrt(loss.weight(r))).toArray();
        Arrays.setAll(residuals, i -> roots[i] * residuals[i]);
        SparseMatrix plain = sweep.jacobian(x);
        double[] values = new double[plain.entryCount()];
        Arrays.setAll(values, p -> roots[plain.index()[p]] * plain.value()[p]);
        return new WeightedRows(objective, residuals, plain.withValues(values));
    }
}
