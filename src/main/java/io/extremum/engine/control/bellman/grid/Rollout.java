package io.extremum.engine.control.bellman.grid;

import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.control.bellman.model.Transition;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A run of the model itself, not of its grid: at each state the control is the best for one step and the table's values
 * after it.
 *
 * @param states one more than there are steps
 * @param controls by step, as points of their lattice; likewise the drawn {@code disturbances}
 * @param cost discounted, with the terminal cost if the horizon's end was reached
 * @param firstWorth the value of the start, by that one step
 * @param isWhole whether all steps were taken, and the last state meets the conditions of the end
 */
public record Rollout(
        List<double[]> states, int[] controls, int[] disturbances, double cost, double firstWorth, boolean isWhole) {

    public static Rollout of(
            GridProcess process, ValueTables tables, double[] start, int steps, long seed, Budget budget) {
        Stages stages = process.problem().stages();
        Transition outcomes = new Transition();
        IntStream.range(0, process.chances().length).forEach(k -> outcomes.add(k, process.chances()[k]));
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> states = new ArrayList<>(List.of(start));
        IntList controls = new IntList();
        IntList disturbances = new IntList();
        double cost = 0;
        double weight = 1;
        double firstWorth = Double.POSITIVE_INFINITY;
        for (int stage = 0; stage < steps && !budget.isInterrupted(); stage++) {
            Plant plant = process.place(stage, states.get(stage));
            Choice best = Choice.best(process, tables.after(stage));
            if (best.action() == ValueTables.NO_ACTION) {
                break;
            }
            firstWorth = stage == 0 ? best.worth() : firstWorth;
            int outcome = Math.max(0, outcomes.draw(random.nextDouble()));
            double[] next = new double[start.length];
            cost += weight * plant.step(best.action(), outcome, next);
            weight *= stages.discount();
            Arrays.setAll(next, d -> settle(process.problem().states().axis(d), next[d]));
            states.add(next);
            controls.add(best.action());
            disturbances.add(outcome);
        }
        boolean isWhole = controls.size() == steps;
        if (isWhole && !stages.isEndless()) {
            Plant plant = process.place(steps, states.get(steps));
            cost += weight * plant.terminalCost();
            isWhole = plant.mayEnd();
        }
        return new Rollout(states, controls.toArray(), disturbances.toArray(), cost, firstWorth, isWhole);
    }

    /**
     * The start with the least value.
     *
     * @param given NaN for each coordinate that is free, and so is taken from the grid
     */
    public static double[] bestStart(GridProcess process, double[] values, double[] given) {
        Lattice states = process.problem().states();
        int[] free = IntStream.range(0, given.length)
                .filter(d -> Double.isNaN(given[d]))
                .toArray();
        Lattice choices = new Lattice(Arrays.stream(free).mapToObj(states::axis).toList());
        double[] trial = given.clone();
        double[] best = given;
        double least = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < choices.count(); choice++) {
            for (int k = 0; k < free.length; k++) {
                trial[free[k]] = choices.coordinate(k, choice);
            }
            double value = process.interpolate(values, trial);
            if (choice == 0 || value < least) {
                least = value;
                best = trial.clone();
            }
        }
        return best;
    }

    /** Puts a value that only rounding keeps from a grid point onto that point. */
    private static double settle(Axis axis, double value) {
        double confined = axis.confine(value);
        double place = axis.place(confined);
        return place == Math.rint(place) ? axis.points()[(int) place] : confined;
    }

    private record Choice(int action, double worth) {
        static Choice best(GridProcess process, double[] later) {
            Transition transition = new Transition();
            Choice best = new Choice(ValueTables.NO_ACTION, Double.POSITIVE_INFINITY);
            for (int action = 0; action < process.actionCount(0); action++) {
                process.stepFromPlace(action, transition);
                double worth =
                        transition.worth(later, process.problem().stages().discount());
                best = worth < best.worth() ? new Choice(action, worth) : best;
            }
            return best;
        }
    }
}
