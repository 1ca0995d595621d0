package io.extremum.problem.regulator;

import io.extremum.engine.control.regulator.ClosedLoop;
import io.extremum.engine.control.regulator.Disturbance;
import io.extremum.engine.control.regulator.FiniteRegulator;
import io.extremum.engine.control.regulator.Law;
import io.extremum.engine.control.regulator.Lqg;
import io.extremum.engine.control.regulator.Noise;
import io.extremum.engine.control.regulator.OutputFeedback;
import io.extremum.engine.control.regulator.RegulatorProblem;
import io.extremum.engine.control.regulator.SteadyFilter;
import io.extremum.engine.control.regulator.SteadyLaw;
import io.extremum.engine.control.regulator.Wiring;
import io.extremum.engine.control.regulator.riccati.AlgebraicRiccati;
import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.RiccatiMethod;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.control.regulator.riccati.SteadySolution;
import io.extremum.engine.linalg.matrix.Complex;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Eigenvalues;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.Result;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.linear.Endings;
import io.extremum.problem.linear.MatrixReader;
import io.extremum.problem.linear.Noises;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A checked request, and the three ways to its regulator: steady, over a finite horizon, or from the outputs alone. */
final class RegulatorDesign {
    private static final int USUAL_INTERVALS = 100;
    private static final int MOST_USUAL_STEPS = 1000;
    private static final double TIME_CONSTANTS_SHOWN = 8;
    private static final String STEADY = "over an infinite horizon";

    private final RegulatorRequest request;
    private final Specification specification;
    private final RegulatorProblem problem;
    private final RegulatorMethod method;
    private final double tolerance;

    /** With its integrals, and as a difference from the operating point. */
    private final Optional<Dense> initial;

    RegulatorDesign(RegulatorRequest request, Context<RegulatorOptions> context) {
        this.request = request;
        specification = new Specification(request, context.limits());
        problem = specification.problem;
        method = Combinations.method(request, context.options().method());
        tolerance = context.tolerance();
        int n = specification.states;
        initial = Optional.ofNullable(request.simulation())
                .map(start -> Dense.column(Numbers.of(start.initial()).finite(n, "/simulation/initial")))
                .map(start -> start.minus(specification.origin.padded(n, 1)).padded(problem.states(), 1));
        Double horizon = request.horizon();
        double[] times = request.times();
        double count = Math.max(
                times == null ? USUAL_INTERVALS : times.length,
                horizon != null && specification.time.isDiscrete() ? horizon : 0);
        double width =
                problem.states() + specification.inputs + problem.disturbance().size() + 1.0;
        context.limits()
                .checkEntries(count * width * (horizon == null ? 1 : width), horizon == null ? "/times" : "/horizon");
    }

    Prepared<RegulatorResult> prepared() {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        sizes.put("states", problem.states());
        sizes.put("inputs", specification.inputs);
        Double horizon = request.horizon();
        RegulatorRequest.StaticFeedback fromOutputs = request.outputFeedback();
        return new Prepared<>(
                sizes,
                specification.warnings,
                horizon != null ? finite(horizon) : fromOutputs != null ? fromOutputs(fromOutputs) : steady());
    }

    private Function<Budget, Result<RegulatorResult>> finite(double horizon) {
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

    private Function<Budget, Result<RegulatorResult>> steady() {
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

    private Function<Budget, Result<RegulatorResult>> fromOutputs(RegulatorRequest.StaticFeedback given) {
        Dense c = specification.independentOutputs("outputFeedback");
        int n = specification.states;
        Dense starts = Optional.ofNullable(given.initialCovariance())
                .map(moment -> specification.constantWeight(moment, n, true, "/outputFeedback/initialCovariance"))
                .orElse(Dense.identity(n));
        Optional<Dense> guess = Optional.ofNullable(given.start())
                .map(gain -> specification.reader.constant(
                        specification.reader.matrix(gain, specification.inputs, c.rows(), "/outputFeedback/start"),
                        "/outputFeedback/start",
                        "here"));
        return budget -> {
            Report report = new Report(specification, budget);
            LinearQuadratic plant = problem.design().at(0);
            SteadySolution steady =
                    AlgebraicRiccati.solve(plant, problem.margin(), RiccatiMethod.AUTO, tolerance, budget.silent());
            if (steady.status() == Status.INFEASIBLE) {
                report.obstacle(steady);
                return report.finish(Status.INFEASIBLE, Endings.REGULATOR.of(steady), RegulatorMethod.BFGS, null, 0);
            }
            Dense stateGain = steady.gain().isFinite() ? steady.gain() : Dense.zeros(plant.inputs(), n);
            OutputFeedback.Outcome found =
                    new OutputFeedback(c, starts, budget).solve(plant, problem.margin(), stateGain, guess, tolerance);
            boolean isStable = found.p().isFinite();
            if (isStable) {
                report.feedback(found.gain(), found.p(), found.poles());
                report.objective(found.cost());
                analyse(
                        report,
                        Schedule.constant(Law.ofGain(found.gain().times(c))),
                        Optional.empty(),
                        timesFor(found.poles()));
            }
            String message = switch (found.status()) {
                case OPTIMAL -> "the gain is a local optimum and the closed loop is stable";
                case INACCURATE -> "the gain is near a local optimum and the closed loop is stable";
                case INFEASIBLE ->
                    "a local search found no gain on the outputs that stabilises the plant; another 'start' or more outputs may";
                case NUMERICAL_FAILURE -> "the search stalled before it reached an optimum";
                default -> Endings.ofStop(found.status());
            };
            return report.finish(
                    found.status(),
                    message,
                    RegulatorMethod.BFGS,
                    isStable ? found.residuals() : null,
                    budget.iterations());
        };
    }

    /** The margins and the simulation of a steady loop. */
    private void analyse(Report report, Schedule<Law> law, Optional<Wiring> withEstimator, double[] times) {
        Dense gain = law.at(0).gain();
        if (Boolean.TRUE.equals(request.margins())) {
            report.margins(withEstimator.orElseGet(
                    () -> Wiring.ofStateFeedback(problem.design().at(0), gain)));
        }
        Optional<LinearizedPlant> model = specification.model.filter(
                plant -> !hasSignals() && withEstimator.isEmpty() && request.integral() == null);
        initial.ifPresent(start -> model.ifPresentOrElse(
                plant -> report.simulate(plant, gain, start, times),
                () -> report.simulate(new ClosedLoop(problem, law, withEstimator), start, times)));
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

    private static Result<RegulatorResult> failed(Report report, RegulatorMethod ran, Budget budget, String cause) {
        Status status = budget.isInterrupted() ? budget.reason() : Status.NUMERICAL_FAILURE;
        return report.finish(
                status,
                status == Status.NUMERICAL_FAILURE ? cause : Endings.ofStop(status),
                ran,
                null,
                budget.iterations());
    }

    private boolean hasSignals() {
        return problem.isForced() || problem.disturbance().size() > 0;
    }

    private boolean isDisturbanceAsDesigned() {
        Disturbance disturbance = problem.disturbance();
        return switch (disturbance.use()) {
            case KNOWN, MODEL -> true;
            case MEASURED -> disturbance.course().isConstant();
            case NONE -> disturbance.size() == 0;
        };
    }

    private double[] timesFor(List<Complex> poles) {
        double length = -TIME_CONSTANTS_SHOWN / specification.time.growth(poles);
        return timesUntil(
                specification.time.isDiscrete()
                        ? Math.min(MOST_USUAL_STEPS, Math.ceil(length) + problem.states())
                        : length);
    }

    private double[] timesUntil(double end) {
        double[] given = request.times();
        int intervals = specification.time.isDiscrete() ? (int) end : USUAL_INTERVALS;
        return given != null
                ? Arrays.stream(given).map(time -> time + 0.0).toArray()
                : IntStream.rangeClosed(0, intervals)
                        .mapToDouble(k -> k == intervals ? end : end * k / intervals)
                        .toArray();
    }
}
