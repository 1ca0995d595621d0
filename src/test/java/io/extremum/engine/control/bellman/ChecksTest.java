package io.extremum.engine.control.bellman;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.control.bellman.model.BellmanCheck;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.control.bellman.model.Transition;
import io.extremum.engine.control.bellman.model.TransitionTable;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.control.bellman.paths.Network;
import io.extremum.engine.control.bellman.paths.PathCheck;
import io.extremum.engine.control.bellman.paths.PathTree;
import io.extremum.engine.solve.Budget;
import org.junit.jupiter.api.Test;

/** The checks must reject wrong answers. */
class ChecksTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** One state that stays where it is, at the cost 2 or 1. */
    private static double residual(Stages stages, ValueTables tables) {
        TransitionTable table = new TransitionTable();
        table.addState(0);
        for (double cost : new double[] {2, 1}) {
            Transition transition = new Transition();
            transition.charge(cost);
            transition.add(0, 1);
            table.addAction(transition);
        }
        return BellmanCheck.of(table, stages, tables, Budget.unlimited())
                .orElseThrow()
                .worst();
    }

    private static double endless(double value, int action) {
        return residual(
                new Stages(Stages.ENDLESS, 0.5), ValueTables.stationary(new double[] {value}, new int[] {action}));
    }

    @Test
    void bellmansEquationHoldsOnlyForTheBestPolicyAndItsValue() {
        assertThat(endless(2, 1)).isLessThan(1e-15);
        assertThat(endless(4, 0)).as("the true value of a worse policy").isGreaterThan(0.1);
        assertThat(endless(2, 0)).as("the best value with a worse action").isGreaterThan(0.1);
        assertThat(endless(2 - 1e-6, 1)).isGreaterThan(1e-7);
        assertThat(endless(NONE, ValueTables.NO_ACTION))
                .as("an infinity that supports itself")
                .isGreaterThan(0.1);
        assertThat(endless(Double.NaN, 1)).isGreaterThan(0.1);
    }

    @Test
    void aFiniteHorizonMustEndOnTheTerminalCost() {
        Stages one = new Stages(1, 1);
        assertThat(residual(one, new ValueTables(new double[][] {{1}, {0}}, new int[][] {{1}})))
                .isLessThan(1e-15);
        assertThat(residual(one, new ValueTables(new double[][] {{6}, {5}}, new int[][] {{1}})))
                .isGreaterThan(0.1);
    }

    @Test
    void pathsMustBeShortestAndReachTheTarget() {
        Network network = new Network(3, new int[] {0, 1, 0, 1}, new int[] {1, 0, 2, 2}, new double[] {0, 0, 5, 3}, 2);
        assertThat(PathCheck.of(network, new PathTree(new double[] {3, 3, 0}, new int[] {0, 3, -1}))
                        .worst())
                .isZero();
        assertThat(PathCheck.of(network, new PathTree(new double[] {5, 3, 0}, new int[] {2, 3, -1}))
                        .dual())
                .isGreaterThan(0.1);
        assertThat(PathCheck.of(network, new PathTree(new double[] {1, 1, 0}, new int[] {0, 1, -1}))
                        .primal())
                .isEqualTo(1);
        assertThat(PathCheck.of(network, new PathTree(new double[] {-NONE, -NONE, 0}, new int[] {0, 1, -1}))
                        .primal())
                .isEqualTo(1);
    }
}
