package io.extremum.problem.regulator;

import io.extremum.engine.control.regulator.ClosedLoop;
import io.extremum.engine.control.regulator.Lqg;
import io.extremum.engine.control.regulator.Noise;
import io.extremum.engine.control.regulator.SteadyFilter;
import io.extremum.engine.control.regulator.SteadyLaw;
import io.extremum.engine.control.regulator.Wiring;
import io.extremum.engine.control.regulator.riccati.AlgebraicRiccati;
import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.control.regulator.riccati.SteadySolution;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Context;
import io.extremum.problem.Result;
import io.extremum.problem.linear.Endings;
import io.extremum.problem.linear.MatrixReader;
import io.extremum.problem.linear.Noises;
import java.util.Optional;
import java.util.function.Function;

/** The steady state feedback, with its feed-forward and, given noisy measurements, its filter. */
final class SteadyDesign extends RegulatorDesign {
    private static final String STEADY = "over an infinite horizon";

    SteadyDesign(RegulatorRequest request, Context<RegulatorOptions> context) {
        super(request, context);
    }

    @Override
    Function<Budget, Result<RegulatorResult>> solver() {
        MatrixReader reader = specification.reader;
        int n = specification.states;
        Optional<Dense> processNoise = Optional.ofNullable(request.processNoise())
                .map(given -> reader.constant(Noises.process(request, reader, n), "/processNoise", STEADY));
        Optional<Dense> c =
                Optional.ofNullable(request.measurementNoise()).map(given -> specification.outputs("measurementNoise"));
        Optional<Schedule<Noise>> noise =
                c.map(outputs -> Noises.of(request, reader, n, outputs.rows(), !specification.time.isDiscrete()));
        noise.ifPresent(given -> reader.constant(given.map(Noise::joint), "/measurementNoise", STEADY));
        return budget -> {
            Report report = new Report(specification, budget);
            LinearQuadratic design = problem.design().at(0);
            SteadySolution steady =
                    AlgebraicRiccati.solve(design, problem.margin(), method.forRiccati(), tolerance, budget);
            if (!steady.isSolved()) {
                return unsolved(report, steady, Endings.REGULATOR, budget);
            }
            report.feedback(steady.gain(), steady.p(), steady.poles());
            if (noise.isEmpty()) {
                processNoise.ifPresent(w -> report.objective(Lqg.expectedCost(design, steady.gain(), w, budget)));
                initial.filter(start -> processNoise.isEmpty() && !hasSignals() && problem.margin() == 0)
                        .ifPresent(start ->
                                report.objective(steady.p().congruent(start).get(0, 0)));
                return withLaw(report, steady, steady, Optional.empty(), budget);
            }
            SteadyFilter filter = SteadyFilter.of(
                    design.time(),
                    design.a().padded(n, n),
                    c.orElseThrow(),
                    noise.get().at(0),
                    method.forRiccati(),
                    tolerance,
                    budget);
            if (!filter.solution().isSolved()) {
                return unsolved(report, filter.solution(), Endings.FILTER, budget);
            }
            Lqg lqg = new Lqg(problem, steady, filter, request.estimator() != RegulatorRequest.Estimator.DELAYED);
            report.estimator(filter, lqg.controller());
            report.objective(lqg.expectedCost(budget));
            boolean isFilterWorse =
                    filter.solution().residuals().worst() > steady.residuals().worst();
            return withLaw(
                    report, steady, isFilterWorse ? filter.solution() : steady, Optional.of(lqg.wiring()), budget);
        };
    }

    /** {@code weakest} is the less accurate of the Riccati solutions that the regulator rests on. */
    private Result<RegulatorResult> withLaw(
            Report report,
            SteadySolution steady,
            SteadySolution weakest,
            Optional<Wiring> withEstimator,
            Budget budget) {
        RegulatorMethod ran = RegulatorMethod.of(steady.method());
        double[] times = timesFor(steady.poles());
        SteadyLaw law = SteadyLaw.of(problem, steady, times, tolerance, budget).orElse(null);
        Residuals residuals = law == null ? weakest.residuals() : law.residualsWith(weakest);
        Status status = residuals.earned(tolerance, Status.NUMERICAL_FAILURE);
        if (law == null || status == Status.NUMERICAL_FAILURE) {
            return failed(
                    report,
                    ran,
                    budget,
                    "the gain is optimal, but no feed-forward was found: a reference or the disturbance grows faster than the loop decays, is not finite, or changes too fast for so slow a loop");
        }
        report.law(law.law(), times, null);
        if (hasSignals()) {
            report.restPoint(new ClosedLoop(problem, law.law(), withEstimator));
        }
        analyse(report, law.law(), withEstimator, times);
        String message = status == weakest.status()
                ? Endings.REGULATOR.of(weakest)
                : "the gain is optimal, but the feed-forward misses the tolerance";
        return report.finish(status, message, ran, residuals, budget.iterations());
    }

    private static Result<RegulatorResult> unsolved(
            Report report, SteadySolution solution, Endings words, Budget budget) {
        boolean isInfeasible = solution.status() == Status.INFEASIBLE;
        if (!isInfeasible && words == Endings.REGULATOR) {
            report.feedback(solution.gain(), solution.p(), solution.poles());
        }
        report.obstacle(solution);
        return report.finish(
                solution.status(),
                words.of(solution),
                RegulatorMethod.of(solution.method()),
                isInfeasible ? null : solution.residuals(),
                budget.iterations());
    }
}
