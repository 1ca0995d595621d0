package io.extremum.engine.estimation.filter;

import io.extremum.engine.control.regulator.riccati.Magnus;
import io.extremum.engine.control.regulator.riccati.RiccatiFlow;
import io.extremum.engine.control.regulator.riccati.RiccatiMap;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The discrete steps of a linear system while one set of outputs informs its motion. In continuous time u and y are
 * states that stay as they are, and the flow of the Riccati equation over an interval is exactly one such step.
 */
final class LinearSteps {
    private static final double STEP_TOLERANCE = 1e-10;

    /** First learn that evidence · (x, u, y) plus standard noise is 0; then x becomes motion · (x, u, y) plus noise. */
    record Step(Dense evidence, Dense evidenceRoot, Dense motion, Dense noiseRoot) {}

    private final Time time;
    private final Schedule<LinearSystem.Decorrelated> system;
    private final Magnus<RiccatiMap> flow;
    private LinearSystem.@Nullable Decorrelated lastSystem;
    private double lastLength;
    private Optional<Step> last = Optional.empty();

    LinearSteps(Time time, Schedule<LinearSystem> given, int[] outputs, Budget budget) {
        this.time = time;
        system = given.map(now -> now.given(outputs));
        flow = new Magnus<>(
                system.map(now -> generator(now.motion(), now.evidence(), now.noise())),
                RiccatiFlow.OF_MAP,
                STEP_TOLERANCE,
                budget);
    }

    /** The generator of the flow of P′ = AP + PAᵀ + W − P EᵀE P, for {@link RiccatiFlow#OF_MAP} forward in time. */
    static Dense generator(Dense motion, Dense evidence, Dense noise) {
        int size = motion.columns();
        return new RiccatiMap(
                        motion.padded(size, size).transposed(),
                        evidence.transposed().times(evidence),
                        noise.padded(size, size))
                .hamiltonian()
                .times(-1);
    }

    /** Empty if the step overflows or the budget is interrupted. */
    Optional<Step> over(double from, double to) {
        LinearSystem.Decorrelated now = system.at(from);
        boolean isHeld = time.isDiscrete() || (!system.isFlowing() && system.nextStop(from, to) == to);
        // Even times that were written as decimals differ in their spacing by rounding.
        double rounding = 2 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        if (isHeld && isLast(now) && Math.abs(to - from - lastLength) <= Math.min(rounding, 1e-6 * lastLength)) {
            return last;
        }
        int n = now.motion().rows();
        int size = now.motion().columns();
        last = time.isDiscrete()
                ? Optional.of(step(Dense.zeros(0, size), now.motion(), now.noise()))
                : flow.across(from, to, RiccatiMap.identity(size), (at, reached) -> {})
                        .map(map -> step(
                                Image.rootOf(map.g()),
                                map.a().transposed().padded(n, size),
                                map.h().padded(n, n)));
        lastSystem = isHeld ? now : null;
        lastLength = to - from;
        return last;
    }

    @SuppressWarnings("ReferenceEquality") // A held schedule gives one instance.
    private boolean isLast(LinearSystem.Decorrelated now) {
        return now == lastSystem;
    }

    private static Step step(Dense evidence, Dense motion, Dense noise) {
        return new Step(evidence, Dense.identity(evidence.rows()), motion, Image.rootOf(noise));
    }
}
