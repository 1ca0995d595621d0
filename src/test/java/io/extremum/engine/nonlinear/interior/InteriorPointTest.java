package io.extremum.engine.nonlinear.interior;

import static io.extremum.engine.nonlinear.testing.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.expression.Op;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.testing.KnownPrograms;
import io.extremum.engine.nonlinear.testing.KnownPrograms.Planted;
import io.extremum.engine.nonlinear.testing.Sketch;
import io.extremum.engine.nonlinear.testing.Sketch.Term;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InteriorPointTest {
    private static final NonlinearOptions OPTIONS = NonlinearOptions.DEFAULT.withMethod(NonlinearMethod.INTERIOR_POINT);

    private final Sketch s = new Sketch();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsThePublishedPointAndDualsOfHs71(boolean quasiNewton) {
        NonlinearSolution solution =
                NonlinearSolver.solve(KnownPrograms.hs71(25), OPTIONS.withQuasiNewton(quasiNewton), Budget.unlimited());
        assertOptimal(solution, KnownPrograms.HS71_OBJECTIVE);
        assertThat(solution.point().rowDuals()).containsExactly(new double[] {0.55229366, -0.16146857}, within(1e-6));
        assertThat(solution.point().reducedCosts()).containsExactly(new double[] {1.0878712, 0, 0, 0}, within(1e-6));
        assertThat(solution.message()).contains("local");
    }

    @ParameterizedTest
    @CsvSource({
        "6, 0, false, 60",
        "8, 9, false, 60",
        "80, 0, false, 8",
        "80, 6, false, 8",
        "10, 3, true, 20",
        "400, 0, true, 1"
    })
    void findsPlantedMinimaInAnyUnits(int n, int decades, boolean quasiNewton, int draws) {
        for (int seed = 0; seed < draws; seed++) {
            Planted planted = KnownPrograms.planted(seed, n, decades);
            NonlinearProgram program = planted.program();
            NonlinearSolution solution =
                    NonlinearSolver.solve(program, OPTIONS.withQuasiNewton(quasiNewton), Budget.unlimited());
            assertThat(solution.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(solution.point().x()).as("seed %d", seed).containsExactly(planted.x(), within(1e-4));
            for (int j = 0; j < n; j++) {
                assertThat(solution.point().x()[j]).isBetween(program.lower()[j], program.upper()[j]);
            }
        }
    }

    @Test
    void aChainHangsAsACatenary() {
        // With a sinh(0.75 / a) = 1, the sag is a (cosh(0.75 / a) − 1).
        NonlinearSolution solution = solve(KnownPrograms.hangingChain(200));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.point().x()[201]).isCloseTo(-0.58867, within(1e-4));
    }

    @Test
    void restorationSolvesTheExampleOfWaechterAndBiegler() {
        Term x = s.free(-3);
        x.squared().minus(s.variable(0, INF, 1)).equalTo(-1);
        x.minus(s.variable(0, INF, 1)).equalTo(1);
        assertOptimal(solve(s.minimize(x)), 1);
    }

    @Test
    void aCurvedEquationDoesNotShortenTheSteps() {
        Term x = s.free(0.8);
        Term circle = x.squared().plus(s.free(0.6).squared()).plus(-1);
        circle.equalTo(0);
        NonlinearSolution solution = solve(s.minimize(circle.times(2).minus(x)));
        assertOptimal(solution, -1);
        assertThat(solution.iterations()).isLessThan(10);
    }

    @Nested
    class Degenerate {
        @Test
        void moreEquationsThanUnknowns() {
            Term x = s.free(3);
            Term y = s.free(1);
            x.plus(y).equalTo(3);
            x.times(y).equalTo(2);
            x.squared().plus(y.squared()).equalTo(5);
            x.minus(y).equalTo(1);
            assertOptimal(solve(s.minimize(x)), 2);
        }

        @Test
        void anEquationWrittenAsTwoInequalitiesHasTheEquationsDual() {
            Term x = s.free(3);
            Term y = s.free(0);
            x.plus(y).atLeast(2);
            x.plus(y).atMost(2);
            NonlinearSolution solution = solve(s.minimize(x.power(4).plus(y.power(4))));
            assertOptimal(solution, 2);
            assertThat(solution.point().rowDuals()[0] + solution.point().rowDuals()[1])
                    .isCloseTo(4, within(1e-5));
        }

        @Test
        void boundsThatLeaveNoInterior() {
            Term x = s.variable(0, INF, 1);
            Term y = s.variable(0, INF, 2);
            Term z = s.free(0);
            x.plus(y).equalTo(0);
            assertOptimal(solve(s.minimize(z.plus(-1).minus(x).squared().plus(y.apply(Op.EXP)))), 1);
        }

        @Test
        void aComplementarityConstraint() {
            Term x = s.variable(0, INF, 2);
            Term y = s.variable(0, INF, 0.1);
            x.times(y).equalTo(0);
            assertOptimal(solve(s.minimize(x.plus(-2).squared().plus(y.plus(-1).squared()))), 1);
        }

        @Test
        void rowsThatBecomeDependentAtTheSolution() {
            Term x = s.free(1);
            Term y = s.free(1);
            x.plus(y.squared()).minus(s.free(0).squared()).equalTo(1);
            x.squared().plus(y.squared()).minus(s.free(0).squared()).equalTo(1);
            assertOptimal(
                    solve(s.minimize(
                            x.squared().plus(y.squared()).plus(s.free(1).squared()))),
                    1);
        }

        @Test
        void aCuspWithoutMultipliersIsApproachedFromInside() {
            Term x = s.variable(0, INF, -2);
            Term y = s.variable(0, INF, -2);
            s.constant(1).minus(x).power(3).minus(y).atLeast(0);
            NonlinearSolution solution = solve(s.minimize(x.plus(-2).squared().plus(y.squared())));
            assertThat(solution.objective()).isCloseTo(1, within(solution.status() == Status.OPTIMAL ? 1e-6 : 0.01));
        }

        @Test
        void aCurvedValleyOfMinima() {
            Term ratio = s.variable(1e-5, INF, 1).times(s.variable(1e-5, INF, 1).power(-1));
            assertOptimal(solve(s.minimize(ratio.plus(-3).squared().times(1000).plus(50))), 50);
        }

        @Test
        void aFixedVariableWithAnInfiniteSlopeAndAFreeRow() {
            Term fixed = s.variable(0, 0, 0);
            Term x = s.free(5);
            x.squared().between(-INF, INF);
            assertOptimal(solve(s.minimize(fixed.apply(Op.SQRT).plus(x.apply(Op.COSH)))), 1);
        }

        @Test
        void aRootWhoseSlopeIsInfiniteAtTheMinimum() {
            assertOptimal(solve(s.minimize(s.variable(0, INF, 1).apply(Op.SQRT))), 0);
        }

        @Test
        void anEquationVastlyFarFromTheStart() {
            Term x = s.free(1);
            x.squared().equalTo(1e18);
            assertOptimal(solve(s.minimize(x)), 1e9);
        }

        @Test
        void aTinyVariableWithAHugeCost() {
            assertOptimal(solve(s.minimize(s.variable(5e-13, 1.5e-12, 1e-12).times(1e12))), 0.5);
        }
    }

    @Nested
    class StationaryStarts {
        @Test
        void aMaximum() {
            assertOptimal(solve(s.minimize(s.free(0).apply(Op.COS))), -1);
        }

        @Test
        void aSaddleThatSymmetryLeadsTo() {
            Term y = s.free(0);
            assertOptimal(
                    solve(s.minimize(s.free(3)
                            .squared()
                            .plus(y.power(4))
                            .minus(y.squared().times(2)))),
                    -1);
        }

        @Test
        void manyMaximaAtOnce() {
            Term sum = s.constant(0);
            for (int j = 0; j < 500; j++) {
                sum = sum.plus(s.free(0).apply(Op.COS).times(1 + j % 5));
            }
            assertOptimal(solve(s.minimize(sum)), -1500);
        }

        @Test
        void aMaximumAlongAnEquation() {
            Term x = s.free(1);
            x.squared().plus(s.free(0).squared()).equalTo(1);
            assertOptimal(solve(s.minimize(x)), -1);
        }

        @Test
        void anInflection() {
            Term x = s.free(0);
            assertOptimal(solve(s.minimize(x.power(4).times(3).plus(x.power(3).times(4)))), -1);
        }

        @Test
        void aVolumeAtTheCentreOfABall() {
            Term x = s.free(0);
            Term y = s.free(0);
            Term z = s.free(0);
            x.squared().plus(y.squared()).plus(z.squared()).atMost(3);
            assertOptimal(solve(s.maximize(x.times(y).times(z))), 1);
        }

        @Test
        void aMaximumOfTheViolation() {
            Term x = s.free(0);
            Term y = s.free(0);
            x.squared().plus(y.squared()).equalTo(2);
            assertOptimal(solve(s.maximize(x.times(y))), 1);
        }

        @Test
        void aPointWithoutADerivative() {
            Term x = s.free(0);
            Term y = s.free(0);
            Term norm = x.squared().plus(y.squared()).apply(Op.SQRT);
            assertOptimal(solve(s.minimize(norm.plus(x.plus(-2).squared()).plus(y.squared()))), 1.75);
        }
    }

    @Nested
    class WithoutAnOptimum {
        @ParameterizedTest
        @ValueSource(doubles = {2, 1.001, 1.000001})
        void aDiscAndAHalfPlaneThatMissEachOther(double height) {
            Term x = s.free(0.5);
            Term y = s.free(0.5);
            x.squared().plus(y.squared()).atMost(1);
            y.atLeast(height);
            NonlinearSolution solution = solve(s.minimize(x.plus(y)));
            assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(solution.message()).contains("local");
        }

        @Test
        void equationsThatContradictEachOther() {
            Term sum = s.free(0).plus(s.free(0));
            sum.equalTo(1);
            sum.equalTo(2);
            assertThat(solve(s.minimize(sum.apply(Op.EXP))).status()).isEqualTo(Status.INFEASIBLE);
        }

        @Test
        void unboundedAboveAParabola() {
            Term x = s.free(1);
            Term gap = s.free(3).minus(x.squared());
            gap.atLeast(0);
            assertThat(solve(s.maximize(gap)).status()).isEqualTo(Status.UNBOUNDED);
        }

        @Test
        void unboundedAlongAHyperbola() {
            Term x = s.variable(0, INF, 1);
            Term y = s.variable(0, INF, 1);
            x.times(y).atLeast(1);
            assertThat(solve(s.minimize(y.minus(x))).status()).isEqualTo(Status.UNBOUNDED);
        }

        @Test
        void unboundedOnlyLogarithmically() {
            assertThat(solve(s.maximize(s.variable(1, INF, 2).apply(Op.LOG))).status())
                    .isEqualTo(Status.UNBOUNDED);
        }

        @Test
        void infeasibleAndUnboundedIsInfeasible() {
            Term x = s.free(0);
            Term difference = x.minus(s.free(0));
            difference.atLeast(1);
            difference.atMost(0);
            assertThat(solve(s.maximize(x)).status()).isEqualTo(Status.INFEASIBLE);
        }

        @Test
        void anInfimumThatIsNotAttainedIsNotUnbounded() {
            NonlinearSolution solution = solve(s.minimize(s.variable(1, INF, 2).power(-1)));
            assertThat(solution.status()).isNotEqualTo(Status.UNBOUNDED);
            assertThat(solution.objective()).isLessThan(1e-6);
        }
    }

    @Test
    void aHugeConstantNeitherEndsTheRunNorHidesAMaximum() {
        Term x = s.free(-1.2);
        Term valley = x.squared()
                .minus(s.free(1))
                .squared()
                .times(1e4)
                .plus(x.plus(-1).squared());
        NonlinearSolution solution =
                solve(s.minimize(valley.plus(s.free(0).apply(Op.COS)).plus(1e9)));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(1e9 - 1, within(1e-5));
    }

    @Test
    void anUndefinedTrialPointShortensTheStep() {
        Term x = s.free(20);
        assertOptimal(solve(s.minimize(x.minus(x.apply(Op.LOG)))), 1);
    }

    @Test
    void anUndefinedStartIsExplained() {
        NonlinearSolution solution = solve(s.minimize(s.free(-1).apply(Op.LOG)));
        assertThat(solution.status()).isEqualTo(Status.NUMERICAL_FAILURE);
        assertThat(solution.message()).contains("starting point", "log");
    }

    private static NonlinearSolution solve(NonlinearProgram program) {
        return NonlinearSolver.solve(program, OPTIONS, Budget.unlimited());
    }

    private static void assertOptimal(NonlinearSolution solution, double objective) {
        assertThat(solution.status()).as(solution.message()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(objective, within(1e-7 * Math.max(1, Math.abs(objective))));
    }
}
