package io.extremum.engine.design.model;

import java.util.Arrays;
import java.util.List;

/** An experiment at given settings, the bounds within which a search may move them, and a weight for each measurement. */
public record Run(Experiment experiment, double[] settings, Ranges bounds, double[] weights) {
    private static final double ROUNDING = 1e-11;
    private static final int MOST_SLOPES = 1 << 22;
    /** The weights of all, end to end. */
    public static double[] weightsOf(List<Run> runs) {
        return runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.weights()))
                .toArray();
    }

    /** The same settings and weights for another form of the experiment. */
    public Run of(Experiment other) {
        return new Run(other, settings, bounds, weights);
    }

    public Run withWeights(double... others) {
        return new Run(experiment, settings, bounds, others);
    }

    /** The largest violation of a constraint, relative to that constraint's size; infinite where the model fails. */
    public double violation() {
        Ranges limits = experiment.constraints();
        double[] values = new double[limits.count()];
        if (!experiment.constrain(settings, values, null)) {
            return Double.POSITIVE_INFINITY;
        }
        double plain = worst(values, new double[0]);
        if (plain <= ROUNDING || (long) values.length * settings.length > MOST_SLOPES) {
            return plain;
        }
        double[] jacobian = new double[values.length * settings.length];
        return experiment.constrain(settings, values, jacobian) ? worst(values, jacobian) : plain;
    }

    /** A constraint such as x − y ≤ 0 shows its size only in its slopes. */
    private double worst(double[] values, double[] jacobian) {
        Ranges limits = experiment.constraints();
        double worst = 0;
        for (int i = 0; i < values.length; i++) {
            double size = Math.max(limits.size(i), experiment.constraintSize(i)) + Double.MIN_NORMAL;
            for (int j = 0; j < settings.length && jacobian.length > 0; j++) {
                double width = bounds.upper()[j] - bounds.lower()[j];
                double reach = Math.max(Math.abs(settings[j]), Double.isFinite(width) ? width : 0);
                size = Math.max(size, Math.abs(jacobian[i * settings.length + j]) * reach);
            }
            worst = Math.max(worst, limits.excess(i, values[i]) / size);
        }
        return worst;
    }
}
