package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.SteadySolution;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Schur;
import io.extremum.engine.solve.Budget;

/** A regulator that acts on a steady filter's estimate. Integrals, if there are any, are those of the measurements. */
public final class Lqg {
    private final LinearQuadratic design;
    private final SteadyFilter filter;
    private final int states;
    private final int integrals;

    /** The innovation's way into the states and the integrals. */
    private final Dense correction;

    /** Its way straight into the input. */
    private final Dense direct;

    private final Dense gain;

    /** ξ′ = Aξ + By and u = Cξ + Dy, where ξ holds the integrals and then the estimate. */
    public record Controller(Dense a, Dense b, Dense c, Dense d) {}

    /** With {@code isCurrent}, a discrete regulator's u(k) uses y(k) too. */
    public Lqg(RegulatorProblem problem, SteadySolution steady, SteadyFilter filter, boolean isCurrent) {
        this.filter = filter;
        design = problem.design().at(0);
        states = problem.plantStates();
        integrals = problem.states() - states;
        gain = steady.gain();
        int outputs = filter.c().rows();
        correction = filter.predictorGain().above(Dense.identity(outputs).padded(integrals, outputs));
        if (isCurrent && design.time().isDiscrete()) {
            // The innovation tells of the present state and, where the noises are correlated, of the next disturbance.
            LinearQuadratic weights = design.equivalentToHastened(problem.margin(), steady.p());
            Dense update = filter.gain().padded(problem.states(), outputs);
            direct = weights.curvature(steady.p())
                    .solve(design.b()
                            .transposed()
                            .times(steady.p())
                            .times(correction)
                            .plus(weights.n().transposed().times(update)));
        } else {
            direct = Dense.zeros(design.inputs(), outputs);
        }
    }

    /** Over the states, the integrals and the estimate. */
    public Wiring wiring() {
        int all = states + integrals;
        int inputs = design.inputs();
        Dense injection = filter.predictorGain().times(filter.c());
        Dense estimator = injection
                .padded(states, all)
                .beside(design.a().padded(states, states).minus(injection));
        Dense throughMeasurement = direct.times(filter.c());
        return new Wiring(
                design.time(),
                design.a().padded(all, all + states).above(estimator),
                design.b().above(design.b().padded(states, inputs)),
                design.b().padded(all + states, inputs),
                throughMeasurement
                        .beside(gain.block(0, inputs, states, integrals))
                        .beside(gain.padded(inputs, states).minus(throughMeasurement)));
    }

    public Controller controller() {
        Wiring wiring = wiring();
        int order = integrals + states;
        return new Controller(
                wiring.closedLoop().block(states, order, states, order),
                measurementNoiseEntry(wiring).block(states, order, 0, direct.columns()),
                wiring.gain().block(0, design.inputs(), states, order).times(-1),
                direct.times(-1));
    }

    /** The long-run mean of the cost per step or unit of time, from the closed loop's stationary covariance. */
    public double expectedCost(Budget budget) {
        Wiring wiring = wiring();
        int order = wiring.a().rows();
        Dense entry = Dense.identity(states).padded(order, states).beside(measurementNoiseEntry(wiring));
        Dense covariance = design.time()
                .lyapunov(
                        new Schur(wiring.closedLoop().transposed(), budget),
                        filter.noise().joint().congruent(entry.transposed()));
        Dense weighted = Dense.identity(design.states())
                .padded(design.states(), order)
                .above(wiring.gain().times(-1));
        return covariance.dot(design.weight().congruent(weighted))
                + filter.noise().measurement().dot(design.r().congruent(direct));
    }

    /** The same mean for a regulator that sees the states themselves. */
    public static double expectedCost(LinearQuadratic plant, Dense gain, Dense processNoise, Budget budget) {
        Dense cost = plant.time().lyapunov(new Schur(plant.closedLoop(gain), budget), plant.costUnder(gain));
        return cost.dot(processNoise.padded(plant.states(), plant.states()));
    }

    private Dense measurementNoiseEntry(Wiring wiring) {
        int outputs = direct.columns();
        return Dense.zeros(states, outputs)
                .above(correction.block(states, integrals, 0, outputs))
                .above(filter.predictorGain())
                .minus(wiring.b().times(direct));
    }
}
