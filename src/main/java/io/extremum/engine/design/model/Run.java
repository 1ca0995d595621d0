package io.extremum.engine.design.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An experiment at given settings, the bounds within which a search may move them, and a weight for each measurement. */
public record Run(Experiment experiment, double[] settings, Ranges bounds, double[] weights) {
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
        if (IntStream.range(0, values.length).allMatch(i -> limits.excess(i, values[i]) == 0)) {
            return 0;
        }
        double[] jacobian = new double[values.length * settings.length];
        boolean hasSlopes = experiment.constrain(settings, values, jacobian);
        double worst = 0;
        for (int i = 0; i < values.length; i++) {
            double size = Math.max(limits.size(i), experiment.constraintSize(i)) + Double.MIN_NORMAL;
            for (int j = 0; j < settings.length && hasSlopes; j++) {
                double width = bounds.upper()[j] - bounds.lower()[j];
                double reach = Math.max(Math.abs(settings[j]), Double.isFinite(width) ? width : 0);
                size = Math.max(size, Math.abs(jacobian[i * settings.length + j]) * reach);
            }
            worst = Math.max(worst, limits.excess(i, values[i]) / size);
        }
        return worst;
    }
}
