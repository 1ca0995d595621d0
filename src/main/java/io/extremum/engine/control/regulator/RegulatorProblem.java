package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.matrix.Dense;
import java.util.List;

/**
 * A plant and all that its regulator is to do. The cost weighs the distances from the references.
 *
 * @param integrated the H of the added states s′ = H(x − xᵣ), or s⁺ = s + H(x − xᵣ); it may have no rows
 * @param margin the rate at which every mode must at least decay
 */
public record RegulatorProblem(
        Schedule<LinearQuadratic> plant,
        Dense integrated,
        Dense integralWeight,
        Disturbance disturbance,
        Schedule<Dense> stateReference,
        Schedule<Dense> inputReference,
        double margin) {

    /** What is known ahead, for the states with their integrals: a term of the rate, and the two references. */
    record Forcing(Dense drift, Dense state, Dense input) {}

    public Time time() {
        return plant.at(0).time();
    }

    public int plantStates() {
        return integrated.columns();
    }

    /** With the integrals. */
    public int states() {
        return integrated.columns() + integrated.rows();
    }

    /** The plant with its integrals. */
    public Schedule<LinearQuadratic> design() {
        int added = integrated.rows();
        return added == 0
                ? plant
                : plant.map(given -> new LinearQuadratic(
                        given.time(),
                        given.a()
                                .padded(plantStates(), states())
                                .above(integrated.beside(given.time().rest(added))),
                        given.b().padded(states(), given.inputs()),
                        given.q().diagonalWith(integralWeight),
                        given.r(),
                        given.n().padded(states(), given.inputs())));
    }

    /** Whether there is a reference or a known disturbance. */
    public boolean isForced() {
        Schedule<Forcing> forcing = forcing();
        Forcing first = forcing.at(0);
        return !forcing.isConstant() || first.drift.maxNorm() + first.state.maxNorm() + first.input.maxNorm() > 0;
    }

    Schedule<Forcing> forcing() {
        boolean isKnown = disturbance.use() == Disturbance.FeedForward.KNOWN;
        Schedule<Dense> course = isKnown ? disturbance.course() : Schedule.constant(Dense.zeros(disturbance.size(), 1));
        return Schedule.combining(
                List.of(course, stateReference, inputReference),
                time -> new Forcing(
                        entry().times(course.at(time)).plus(integralDrift(time)),
                        stateReference.at(time).padded(states(), 1),
                        inputReference.at(time)));
    }

    Dense entry() {
        return disturbance.entry().padded(states(), disturbance.size());
    }

    Dense integralDrift(double time) {
        return Dense.zeros(plantStates(), 1)
                .above(integrated.times(stateReference.at(time)).times(-1));
    }

    /**
     * The problem without forcing over (x, z, 1): z follows its model, and the constant state carries the rest.
     *
     * @param modelled how many states z has: all or none
     */
    Schedule<LinearQuadratic> homogeneous(Schedule<LinearQuadratic> design, int modelled) {
        Schedule<Forcing> forcing = forcing();
        return Schedule.combining(List.of(design, forcing), time -> {
            LinearQuadratic now = design.at(time);
            Forcing known = forcing.at(time);
            int size = states() + modelled + 1;
            Dense exogenous = disturbance
                    .model()
                    .padded(modelled, modelled)
                    .diagonalWith(now.time().rest(1));
            Dense a = now.a()
                    .beside(entry().padded(states(), modelled))
                    .beside(known.drift)
                    .above(Dense.zeros(modelled + 1, states()).beside(exogenous));
            Dense inputError = Dense.zeros(now.inputs(), size - 1)
                    .beside(known.input.times(-1))
                    .beside(Dense.identity(now.inputs()));
            Dense errors = stateError(known.state, modelled)
                    .padded(states(), size + now.inputs())
                    .above(inputError);
            return LinearQuadratic.of(
                    now.time(),
                    a,
                    now.b().padded(size, now.inputs()),
                    now.weight().congruent(errors));
        });
    }

    /** x − xᵣ from (x, z, 1). */
    Dense stateError(Dense reference, int modelled) {
        return Dense.identity(states()).padded(states(), states() + modelled).beside(reference.times(-1));
    }
}
