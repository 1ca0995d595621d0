package io.extremum.problem.programming.listed;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.control.bellman.belief.BeliefPlan;
import io.extremum.engine.control.bellman.belief.HiddenProcess;
import io.extremum.engine.control.bellman.model.BellmanMethod;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.control.bellman.model.Transition;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Context;
import io.extremum.problem.Result;
import io.extremum.problem.programming.model.DynamicProgrammingOptions;
import io.extremum.problem.programming.model.DynamicProgrammingResult;
import io.extremum.problem.programming.model.Probabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A process with hidden states, from the first belief to the plan by name. */
final class BeliefJob {
    private static final String POINTER = "/process/belief";

    private final NamedProcess process;
    private final Stages stages;
    private final Context<DynamicProgrammingOptions> context;
    private final double[] first;

    BeliefJob(
            NamedProcess process,
            Map<String, Double> belief,
            Stages stages,
            Context<DynamicProgrammingOptions> context) {
        this.process = process;
        this.stages = stages;
        this.context = context;
        if (stages.isEndless()) {
            throw InvalidInputException.at("/horizon", "hidden states need a finite horizon: give 'steps'");
        }
        context.options().methodFor(stages);
        double[] given = new double[process.states.count()];
        belief.forEach((name, chance) -> {
            int state = process.states.require(name, "state", Fault.pointer(POINTER, name));
            if (process.isEnd(state) && chance > 0) {
                throw InvalidInputException.at(
                        Fault.pointer(POINTER, name), "the process cannot begin in a state that has no action");
            }
            given[state] = chance;
        });
        first = Probabilities.normalized(given, POINTER);
    }

    Result<DynamicProgrammingResult> solve(Budget budget) {
        List<Map<Integer, HiddenProcess.Move>> moves = new ArrayList<>();
        for (Map<Integer, HiddenProcess.Move> own : process.moves) {
            moves.add(own.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> withoutEnds(entry.getValue()))));
        }
        BeliefPlan plan = BeliefPlan.solve(
                        new HiddenProcess(moves, process.terminal, process.actions.count()), first, stages, budget)
                .orElse(null);
        if (plan == null) {
            return without(budget.reason(), "Stopped before all beliefs were worked out.");
        }
        if (plan.actions()[0] == ValueTables.NO_ACTION) {
            return without(
                    Status.INFEASIBLE,
                    "Every plan comes to a belief at which no action is open to all the states that are possible.");
        }
        Residuals residuals = plan.residuals();
        Status status = residuals.earned(context.tolerance(), Status.NUMERICAL_FAILURE);
        double objective = process.sign * plan.values()[0];
        budget.record(
                objective, residuals.primal(), residuals.dual(), 0, Map.of("beliefs", (double) plan.values().length));
        return new Result<>(
                status,
                "The plan " + (status == Status.OPTIMAL ? "meets" : "misses the tolerance on")
                        + " Bellman's equation over the " + plan.values().length + " beliefs that can arise.",
                BellmanMethod.BACKWARD_INDUCTION,
                objective,
                residuals,
                0,
                List.of(),
                DynamicProgrammingResult.ofPlan(decisions(plan), path(plan)));
    }

    private static Result<DynamicProgrammingResult> without(Status status, String message) {
        return new Result<>(
                status,
                message,
                BellmanMethod.BACKWARD_INDUCTION,
                null,
                null,
                0,
                List.of(),
                DynamicProgrammingResult.EMPTY);
    }

    /** Nothing is decided after an end, so its terminal cost joins the move and no belief holds it. */
    private HiddenProcess.Move withoutEnds(HiddenProcess.Move move) {
        double atEnds = move.branches().stream()
                .filter(branch -> process.isEnd(branch.next()))
                .mapToDouble(branch -> branch.probability() * process.terminal[branch.next()])
                .sum();
        return new HiddenProcess.Move(
                move.cost() + stages.discount() * atEnds,
                move.branches().stream()
                        .filter(branch -> !process.isEnd(branch.next()))
                        .toList());
    }

    private List<DynamicProgrammingResult.PlannedDecision> decisions(BeliefPlan plan) {
        List<DynamicProgrammingResult.PlannedDecision> decisions = new ArrayList<>();
        for (int node : plan.reached()) {
            Map<String, Double> belief = new LinkedHashMap<>();
            double[] chances = plan.graph().belief(node);
            IntStream.range(0, chances.length)
                    .filter(state -> chances[state] > 0)
                    .forEach(state -> belief.put(process.states.name(state), chances[state]));
            Map<String, Integer> next = new LinkedHashMap<>();
            plan.graph()
                    .successors(node, plan.actions()[node])
                    .forEach((seen, later) ->
                            next.put(process.observations.name(seen), Arrays.binarySearch(plan.reached(), later)));
            int step = plan.graph().stage(node);
            String action = step == stages.count() ? null : process.actions.name(plan.actions()[node]);
            decisions.add(new DynamicProgrammingResult.PlannedDecision(
                    step, belief, process.sign * plan.values()[node], action, next));
        }
        return decisions;
    }

    private List<DynamicProgrammingResult.PathVisit> path(BeliefPlan plan) {
        SplittableRandom random = new SplittableRandom(context.seed());
        Transition chances = new Transition();
        IntStream.range(0, first.length)
                .filter(state -> first[state] > 0)
                .forEach(state -> chances.add(state, first[state]));
        int state = chances.next(Math.max(0, chances.draw(random.nextDouble())));
        List<DynamicProgrammingResult.PathVisit> path = new ArrayList<>();
        for (Integer node = 0; node != null && path.size() < stages.count(); ) {
            int action = plan.actions()[node];
            List<HiddenProcess.Branch> branches =
                    requireNonNull(process.moves.get(state).get(action)).branches();
            chances.clear();
            branches.forEach(branch -> chances.add(branch.next(), branch.probability()));
            int drawn = chances.draw(random.nextDouble());
            String seen = drawn < 0
                    ? NamedProcess.NOTHING_SEEN
                    : process.observations.name(branches.get(drawn).observation());
            path.add(new DynamicProgrammingResult.PathVisit(
                    process.states.name(state), process.actions.name(action), seen.isEmpty() ? null : seen));
            if (drawn < 0) {
                return path;
            }
            state = branches.get(drawn).next();
            node = process.isEnd(state)
                    ? null
                    : plan.graph()
                            .successors(node, action)
                            .get(branches.get(drawn).observation());
        }
        path.add(new DynamicProgrammingResult.PathVisit(process.states.name(state), null, null));
        return path;
    }
}
