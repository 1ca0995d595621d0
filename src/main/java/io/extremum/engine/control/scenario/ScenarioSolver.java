package io.extremum.engine.control.scenario;

import io.extremum.engine.control.direct.DirectSolver;
import io.extremum.engine.control.direct.EnsembleSolution;
import io.extremum.engine.control.direct.FirstGuess;
import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.ControlMethod;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.ControlSettings;
import io.extremum.engine.control.model.ControlSolution;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.nonlinear.scenario.Aggregate;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Finds the design that serves many scenarios best, by a direct method on all of them at once (Riede, "Optimierung von
 * dynamischen Multiple-Setpoint-Problemen"). All must have one sense, and no control may have levels. Shared controls need
 * the same stages, grids and interpolation everywhere.
 */
public final class ScenarioSolver {
    public static final Set<ControlMethod> METHODS = Set.of(
            ControlMethod.AUTO,
            ControlMethod.MULTIPLE_SHOOTING,
            ControlMethod.COLLOCATION,
            ControlMethod.SINGLE_SHOOTING);

    /** May change a scenario's first guess, as a warm start does. The problem is the scenario's with further parameters. */
    @FunctionalInterface
    public interface Adjustment {
        Trajectory of(int scenario, ControlProblem problem, Trajectory guess);
    }

    private ScenarioSolver() {}

    public static ScenarioSolution solve(
            List<Scenario> scenarios,
            Aggregate aggregate,
            Couplings couplings,
            Adjustment adjust,
            ControlSettings settings,
            Budget budget) {
        ScenarioEnsemble ensemble = new ScenarioEnsemble(scenarios, aggregate, couplings);
        Trajectory[] guesses = new Trajectory[scenarios.size()];
        Parallel.forEach(guesses.length, (worker, k) -> {
            ControlProblem member = ensemble.members().get(k);
            guesses[k] = adjust.of(k, member, FirstGuess.of(member, budget));
        });
        EnsembleSolution joint = DirectSolver.solve(ensemble, List.of(guesses), settings, budget);
        ControlSolution[] solutions = joint.members().toArray(ControlSolution[]::new);
        Design design = new Design(scenarios, joint.members());
        double reached = aggregateOf(aggregate, scenarios, solutions);
        if (joint.weakest().status() == Status.OPTIMAL && couplings.sums().length == 0) {
            Parallel.forEach(solutions.length, (worker, k) -> {
                Scenario scenario = scenarios.get(k);
                if (scenario.hasChoices()
                        && aggregate.ignores(solutions[k].objective(), scenario.weight(), reached)
                        && !budget.isInterrupted()) {
                    solutions[k] = settled(scenario, solutions[k], design, settings, budget.silent());
                }
            });
        }
        double[] duals = joint.members().get(0).trajectory().duals();
        return new ScenarioSolution(
                List.of(solutions),
                joint.weakest().status(),
                aggregateOf(aggregate, scenarios, solutions),
                Arrays.copyOfRange(duals, duals.length - couplings.conditions().size(), duals.length),
                design);
    }

    private static double aggregateOf(Aggregate aggregate, List<Scenario> scenarios, ControlSolution[] solutions) {
        return aggregate.of(
                Arrays.stream(solutions).mapToDouble(ControlSolution::objective).toArray(),
                scenarios.stream().mapToDouble(Scenario::weight).toArray(),
                scenarios.get(0).problem().maximize());
    }

    /** A scenario that the aggregate ignores has got any feasible choices; it is given its best. Its multipliers stay 0. */
    private static ControlSolution settled(
            Scenario scenario, ControlSolution joint, Design design, ControlSettings settings, Budget budget) {
        ControlSolution alone =
                design.improve(scenario, joint.trajectory(), settings.withMethod(joint.method()), budget);
        double gain =
                (joint.objective() - alone.objective()) * (scenario.problem().maximize() ? -1 : 1);
        if (alone.status() != Status.OPTIMAL || !(gain > 0)) {
            return joint;
        }
        Trajectory best = alone.trajectory();
        List<Arc> arcs = best.arcs().stream()
                .map(arc -> new Arc(
                        arc.mesh(),
                        arc.start(),
                        arc.end(),
                        arc.states(),
                        arc.algebraics(),
                        arc.controls(),
                        arc.interpolations(),
                        arc.integrals(),
                        zeros(arc.costates()),
                        zeros(arc.pathDuals())))
                .toList();
        // Conditions on the design alone keep their duals.
        Trajectory trajectory =
                new Trajectory(best.parameters(), arcs, joint.trajectory().duals());
        return new ControlSolution(
                joint.status(),
                joint.message(),
                joint.method(),
                alone.objective(),
                joint.relaxedObjective(),
                trajectory,
                zeros(alone.hamiltonian()),
                joint.residuals(),
                alone.simulationError(),
                alone.warnings());
    }

    private static double[][] zeros(double[][] shape) {
        return Arrays.stream(shape).map(row -> new double[row.length]).toArray(double[][]::new);
    }
}
