package io.extremum.engine.design.course;

import io.extremum.engine.design.model.Experiment;
import io.extremum.engine.design.model.Ranges;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a dynamic model. Each measurement is one observable at one time. */
public record DynamicExperiment(Procedure procedure, RowSource source, Checks checks) implements Experiment {
    @Override
    public int measurementCount() {
        return procedure.measurementCount();
    }

    @Override
    public int rowCount() {
        return procedure.measurementCount();
    }

    @Override
    public boolean observe(double[] settings, double[] rows) {
        return source.observe(settings, rows);
    }

    @Override
    public boolean pullBack(double[] settings, double[] weights, double[] gradient) {
        return source.pullBack(settings, weights, gradient);
    }

    @Override
    public Ranges constraints() {
        return checks.limits();
    }

    @Override
    public boolean constrain(double[] settings, double[] values, double @Nullable [] jacobian) {
        return checks.evaluate(settings, values, jacobian);
    }

    @Override
    public double constraintSize(int constraint) {
        return checks.size(constraint);
    }

    @Override
    public double[] lengths(double[] settings, Ranges bounds) {
        return IntStream.range(0, settings.length)
                .mapToDouble(j -> bounds.reach(j, settings[j]) / 2)
                .toArray();
    }
}
