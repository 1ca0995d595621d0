package io.extremum.problem.regulator;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.control.regulator.ClosedLoop;
import io.extremum.engine.control.regulator.Disturbance;
import io.extremum.engine.control.regulator.FiniteRegulator;
import io.extremum.engine.control.regulator.Law;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Eigenvalues;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Context;
import io.extremum.problem.Result;
import io.extremum.problem.linear.Endings;
import java.util.Optional;
import java.util.function.Function;

/** The gain schedule over a finite horizon. */
final class FiniteDesign extends RegulatorDesign {

    FiniteDesign(RegulatorRequest request, Context<RegulatorOptions> context) {
        super(request, context);
    }

    @Override
    Function<Budget, Result<RegulatorResult>> solver() {
        double horizon = requireNonNull(request.horizon());
        int n = specification.states;
        Dense terminal = Optional.ofNullable(request.terminal())
                .map(given -> specification.constantWeight(given, n, false, "/terminal"))
                .orElse(Dense.zeros(n, n))
                .padded(problem.states(), problem.states());
        double[] times = timesUntil(horizon);
        return budget -> {
            Report report = new Report(specification, budget);
            FiniteRegulator found = FiniteRegulator.solve(problem, horizon, terminal, times, tolerance, budget)
                    .orElse(null);
            if (found == null) {
                return failed(
                        report,
                        RegulatorMethod.SWEEP,
                        budget,
                        "the Riccati sweep broke down: the cost to go overflows, a formula is not finite, changes too fast or is no valid weight at some time, or R + BᵀPB is singular");
            }
            Schedule<Law> law = found.law();
            Dense gain = law.at(0).gain();
            report.feedback(
                    gain,
                    found.riccati(0),
                    Eigenvalues.of(problem.design().at(0).closedLoop(gain), budget));
            report.law(law, times, found::riccati);
            initial.ifPresent(start -> report.simulate(new ClosedLoop(problem, law, Optional.empty()), start, times));
            initial.filter(start -> isDisturbanceAsDesigned()).ifPresent(start -> report.objective(found.cost(start)));
            Status status = found.residuals()
                    .earned(tolerance, budget.isInterrupted() ? budget.reason() : Status.NUMERICAL_FAILURE);
            String message = switch (status) {
                case OPTIMAL -> "the schedule is optimal over the horizon";
                case INACCURATE, NUMERICAL_FAILURE ->
                    "the schedule meets the Riccati equation only as well as the residuals say";
                default -> Endings.ofStop(status);
            };
            return report.finish(status, message, RegulatorMethod.SWEEP, found.residuals(), found.steps());
        };
    }

    private boolean isDisturbanceAsDesigned() {
        Disturbance disturbance = problem.disturbance();
        return switch (disturbance.use()) {
            case KNOWN, MODEL -> true;
            case MEASURED -> disturbance.course().isConstant();
            case NONE -> disturbance.size() == 0;
        };
    }
}
