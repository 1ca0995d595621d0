package io.extremum.engine.design.course;

import io.extremum.engine.dynamics.model.DynamicModel;
import java.util.stream.IntStream;

/**
 * How one run of a dynamic model is set, driven and observed. Its settings are the {@code fixed} ones and then, interval
 * by interval, the controls. Measurement {@code time * observables.length + observable} is one row.
 *
 * @param values one for each of the model's parameters
 * @param parameters the nodes of those that are to be estimated
 * @param fixed the nodes of factors, and of states whose initial value is chosen
 * @param changes the ascending times from which each interval's controls hold; the first is the start
 * @param times when a measurement is possible, strictly ascending
 */
public record Procedure(
        DynamicModel model,
        double[] values,
        int[] parameters,
        int[] fixed,
        int[] controls,
        double[] changes,
        double end,
        int[] observables,
        int[] sigmas,
        double[] times) {
    public double start() {
        return changes[0];
    }

    public int settingCount() {
        return fixed.length + changes.length * controls.length;
    }

    public int settingOf(int interval, int control) {
        return fixed.length + interval * controls.length + control;
    }

    public int measurementCount() {
        return times.length * observables.length;
    }

    /** Times that divide the run evenly, both ends included; whole ones in discrete time. */
    public double[] evenTimes(int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(k -> k == intervals ? end : start() + (end - start()) * k / intervals)
                .map(time -> model.isDiscrete() ? Math.rint(time) : time)
                .distinct()
                .toArray();
    }
}
