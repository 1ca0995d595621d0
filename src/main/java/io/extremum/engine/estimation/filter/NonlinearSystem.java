package io.extremum.engine.estimation.filter;

import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.linalg.matrix.Dense;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A dynamic model with additive noise. The filter's state is the model's states and then the estimated parameters.
 *
 * @param parameters a value for each of the model's
 * @param estimated variable numbers
 * @param inputs the variable numbers of the controls that the records hold
 * @param outputs nodes
 * @param sigmas nodes of the outputs' standard deviations, whose squares add to the measurement noise; none or all
 */
public record NonlinearSystem(
        DynamicModel model,
        double[] parameters,
        int[] estimated,
        int[] inputs,
        int[] outputs,
        int[] sigmas,
        Schedule<Dense> processNoise,
        Schedule<Dense> measurementNoise) {
    public int size() {
        return model.stateCount() + estimated.length;
    }

    /** The variable number of each entry of the filter's state. */
    int[] variables() {
        return IntStream.concat(IntStream.range(0, model.stateCount()), Arrays.stream(estimated))
                .toArray();
    }
}
