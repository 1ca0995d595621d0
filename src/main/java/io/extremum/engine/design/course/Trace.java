package io.extremum.engine.design.course;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Expressions along a run, for a report: a column for each, over the ascending times. */
public record Trace(double[] times, double[][] columns) {
    private static final int INTERVALS = 40;
    private static final double TOLERANCE = 1e-9;

    /** At the changes, the possible samples and some even times; NaN beyond a failure. */
    public static Trace of(Procedure procedure, int[] expressions, double[] settings, Bench bench) {
        double[] own = DoubleStream.concat(Arrays.stream(procedure.changes()), Arrays.stream(procedure.times()))
                .toArray();
        double nearby = 1e-9 * (procedure.end() - procedure.start());
        DoubleStream even = Arrays.stream(procedure.evenTimes(INTERVALS))
                .filter(time -> Arrays.stream(own).noneMatch(other -> Math.abs(other - time) <= nearby));
        double[] times = DoubleStream.concat(Arrays.stream(own), even)
                .map(time -> time + 0.0)
                .sorted()
                .distinct()
                .toArray();
        Schedule schedule = Schedule.of(procedure, times);
        int[] places = schedule.places(times);
        Integrator integrator =
                bench.integrator(procedure, procedure.model(), IntegratorSettings.DEFAULT.withTolerance(TOLERANCE));
        ModelFunction function = procedure.model().function(expressions);
        double[] values = new double[expressions.length];
        double[][] columns = new double[expressions.length][];
        Arrays.setAll(columns, i -> Vectors.filled(times.length, Double.NaN));
        new Course(procedure, integrator, schedule, 0, bench).walk(settings, (stop, point) -> {
            function.evaluate(point, values);
            for (int i = 0; i < values.length && places[stop] >= 0; i++) {
                columns[i][places[stop]] = values[i];
            }
            return true;
        });
        return new Trace(times, columns);
    }
}
