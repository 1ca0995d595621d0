package io.extremum.engine.control.riccati;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.control.model.ControlSettings.LinearSolver;
import io.extremum.engine.control.program.Element;
import io.extremum.engine.control.program.FormulaElement;
import io.extremum.engine.control.program.ProgramBuilder;
import io.extremum.engine.control.program.StagedProgram;
import io.extremum.engine.control.program.Use;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.kkt.KktSolvers;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.nonlinear.model.KktSolver.Inertia;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random chains with a parameter, implicit steps, inequalities and end conditions, against the sparse factorization. */
class StagewiseKktTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void agreesWithTheSparseFactorizationOnInertiaAndSolution() {
        Map<Inertia, Integer> seen = new EnumMap<>(Inertia.class);
        for (int seed = 0; seed < 80; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            StagedProgram program = chain(random, seed % 2 == 0);
            Budget budget = Budget.unlimited();
            StagewiseKkt stagewise =
                    (StagewiseKkt) program.structuredKktSolver(budget).orElseThrow();
            KktSolver sparse = KktSolvers.forPatterns(program.hessianPattern(), program.jacobianPattern(), budget);
            double[] hessian =
                    random.doubles(program.hessianPattern().entryCount(), -1, 1).toArray();
            double[] jacobian = random.doubles(program.jacobianPattern().entryCount(), -1, 1)
                    .toArray();
            double[] primal =
                    random.doubles(program.variableCount(), 0, 1 + seed % 8).toArray();
            double[] dual = new double[program.rowCount()];
            Arrays.setAll(
                    dual, row -> program.rowLower()[row] < program.rowUpper()[row] ? random.nextDouble(0.01, 2) : 0);

            Inertia expected = sparse.factor(hessian, jacobian, primal, dual, budget);
            assertThat(stagewise.factor(hessian, jacobian, primal, dual, budget))
                    .as("seed " + seed)
                    .isEqualTo(expected);
            assertThat(stagewise.holdsRiccati()).isTrue();
            seen.merge(expected, 1, Integer::sum);
            if (expected == Inertia.CORRECT) {
                double[] ours =
                        random.doubles(primal.length + dual.length, -1, 1).toArray();
                double[] theirs = ours.clone();
                stagewise.solve(ours);
                sparse.solve(theirs);
                assertThat(ours).as("seed " + seed).containsExactly(theirs, within(1e-7 * Vectors.maxNorm(theirs)));
            }
        }
        assertThat(seen.get(Inertia.CORRECT)).isGreaterThan(10);
        assertThat(seen.get(Inertia.NONCONVEX)).isGreaterThan(10);
    }

    /** Only the patterns matter. Each step has three states, a control, three equations and an inequality. */
    private static StagedProgram chain(SplittableRandom random, boolean isPeriodic) {
        Graph graph = new Graph();
        int[] inputs = graph.inputs(8);
        Element dense =
                FormulaElement.of(graph, inputs, new int[0], new int[] {graph.square(graph.sum(inputs))}, k -> "");
        ProgramBuilder builder = new ProgramBuilder();
        int parameter = builder.variable(-INFINITY, INFINITY, 0, 1, 0);
        int[] first = variables(builder, 3);
        int[] last = first;
        for (int step = random.nextInt(4, 9); step > 0; step--) {
            int[] own = variables(builder, 4);
            int[] all = {last[0], last[1], last[2], own[0], own[1], own[2], own[3], parameter};
            Use use = builder.use(dense, all, new double[0], ProgramBuilder.NO_OWNER);
            for (int row = 0; row < 4; row++) {
                builder.link(use, 0, builder.row(0, row == 3 ? 1 : 0, 1), 1);
            }
            last = own;
        }
        for (int i = 0; i < 3; i++) {
            int row = builder.equate(last[i], ProgramBuilder.NO_OWNER);
            if (isPeriodic) {
                builder.addLinear(row, first[i], -1, ProgramBuilder.NO_OWNER);
            }
        }
        return builder.build(false, LinearSolver.RICCATI, Budget.unlimited());
    }

    private static int[] variables(ProgramBuilder builder, int count) {
        int block = builder.nextBlock();
        return IntStream.range(0, count)
                .map(k -> builder.variable(-INFINITY, INFINITY, 0, 1, block))
                .toArray();
    }
}
