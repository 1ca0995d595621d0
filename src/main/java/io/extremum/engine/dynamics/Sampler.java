package io.extremum.engine.dynamics;

import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import java.util.Optional;

/** Runs an integrator once, and notes some expressions and their derivatives at given times. */
final class Sampler implements Integrator.Observer {
    private final Integrator integrator;
    private final ModelFunction outputs;
    private final double[] times;
    private final int directions;
    private final double[][] values;
    private final double[][][] sensitivities;
    private final double[] work;
    private int reached;

    Sampler(Integrator integrator, int[] expressions, double[] times) {
        this.integrator = integrator;
        this.times = times;
        outputs = integrator.model().function(expressions);
        directions = integrator.settings().directions();
        values = new double[outputs.size()][times.length];
        sensitivities = new double[outputs.size()][directions][times.length];
        work = new double[outputs.size() * Math.max(1, directions)];
    }

    /** Fixed steps land on each time, so that they give the values that the method is known for. */
    Trajectory from(double start) {
        boolean isGoing = integrator.startFromInitialValues(start);
        if (integrator.settings().method().isAdaptive()) {
            isGoing = isGoing && integrator.sample(times, this);
        }
        while (isGoing && reached < times.length) {
            isGoing = integrator.advanceTo(times[reached]);
            if (isGoing) {
                observe(reached, integrator.point());
            }
        }
        return new Trajectory(
                reached,
                values,
                sensitivities,
                integrator.peaks(),
                isGoing ? Optional.empty() : Optional.of(integrator.failure()),
                integrator.effort(),
                Double.NaN,
                Double.NaN);
    }

    @Override
    public void observe(int k, Point point) {
        outputs.evaluate(point, work);
        for (int i = 0; i < values.length; i++) {
            values[i][k] = work[i];
        }
        if (directions > 0) {
            outputs.differentiate(point, work);
        }
        for (int i = 0; i < values.length; i++) {
            for (int d = 0; d < directions; d++) {
                sensitivities[i][d][k] = work[i * directions + d];
            }
        }
        reached = k + 1;
    }
}
