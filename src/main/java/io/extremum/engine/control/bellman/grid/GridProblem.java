package io.extremum.engine.control.bellman.grid;

import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.expression.text.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Minimize the expected, discounted sum of a running cost and a terminal cost, over controls from a grid. Controls and
 * disturbances are parameters of the model, and are held during a step.
 *
 * @param parameters a value for each of the model's parameters
 * @param path rows that hold at the start of each step, for every disturbance
 * @param end rows in the states that hold at the end of a finite horizon
 * @param stages with the discount of one step
 */
public record GridProblem(
        DynamicModel model,
        double[] parameters,
        Lattice states,
        Inputs controls,
        Inputs disturbances,
        List<double[]> probabilities,
        Costs costs,
        List<Constraint.Row> path,
        List<Constraint.Row> end,
        Clock clock,
        Stages stages,
        Interpolation interpolation) {

    /** Input nodes, and the values that they take. */
    public record Inputs(int[] nodes, Lattice values) {}

    /** The running cost is charged for each step, or in continuous time integrated. */
    public record Costs(int running, int terminal) {}

    /** When the first step begins, and how long each takes. */
    public record Clock(double start, double step) {
        public double at(int stage) {
            return start + stage * step;
        }
    }

    /** Whether a step is the same whenever it is taken. */
    public boolean isStationary() {
        int[] roots = Stream.of(
                        Arrays.stream(model.rates()),
                        Arrays.stream(model.residuals()),
                        IntStream.of(costs.running()),
                        path.stream().mapToInt(Constraint.Row::node))
                .flatMapToInt(nodes -> nodes)
                .toArray();
        return model.inputs().isEmpty()
                && !Subgraph.of(model.graph(), model.variableNodes(), roots).usedInputs()[model.timeIndex()];
    }
}
