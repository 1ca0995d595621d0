package io.extremum.problem.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.testing.CountingProgram;
import io.extremum.engine.nonlinear.testing.Sketch;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The methods that use no derivatives. */
class SearchesTest {
    private static final String RASTRIGIN = """
            {'variables': {'x': {'size': 3, 'lower': -5.12, 'upper': 5.12, 'start': 4.1}},
             'minimize': 'sum((x[i] - 1)^2 + 10 - 10*cos(2*pi*(x[i] - 1)) for i in 0..2)'}""";
    private static final int SEEDS = 3;

    @ParameterizedTest
    @EnumSource(names = {"COORDINATE_SEARCH", "NELDER_MEAD", "SIMULATED_ANNEALING", "EVOLUTIONARY", "GOLDEN_SECTION"})
    void derivativesServeOnlyToCheckTheAnswer(NonlinearMethod method) {
        Sketch sketch = new Sketch();
        Sketch.Term x = sketch.free(3);
        CountingProgram program = new CountingProgram(sketch.minimize(x.power(4).plus(x)));
        List<Integer> gradientsSoFar = new ArrayList<>();
        NonlinearSolver.solve(
                program,
                NonlinearOptions.DEFAULT.withMethod(method),
                Budget.unlimited().nested(Budget.NO_CAP, line -> gradientsSoFar.add(program.gradients())));
        assertThat(gradientsSoFar).hasSizeGreaterThan(20).containsOnly(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"COORDINATE_SEARCH", "NELDER_MEAD", "SIMULATED_ANNEALING", "EVOLUTIONARY"})
    void findAMinimumOnKinks(NonlinearMethod method) {
        Solved solved = Nlp.by(
                        method,
                        "{'variables': {'x': {}, 'y': {}}, 'minimize': 'abs(x - 0.7) + 3*abs(y + 1.1) + (x + y)^2/4'}")
                .solve();
        assertThat(solved.status()).isIn("completed", "optimal");
        assertThat(solved.number("variables.x")).isCloseTo(0.7, within(1e-5));
        assertThat(solved.number("variables.y")).isCloseTo(-1.1, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(names = {"COORDINATE_SEARCH", "NELDER_MEAD", "SIMULATED_ANNEALING", "EVOLUTIONARY"})
    void followRosenbrocksValley(NonlinearMethod method) {
        assertThat(Nlp.by(method, Nlp.ROSENBROCK).solve().number("variables.x")).isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @EnumSource(names = {"SIMULATED_ANNEALING", "EVOLUTIONARY"})
    void randomSearchesFindTheBestOfAThousandMinima(NonlinearMethod method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(Nlp.by(method, RASTRIGIN).option("seed", seed).solve().number("objective"))
                    .as("seed %d", seed)
                    .isLessThan(1e-6);
        }
        assertThat(Nlp.by(NonlinearMethod.NEWTON, RASTRIGIN).solve().number("objective"))
                .isGreaterThan(0.9);
    }

    @ParameterizedTest
    @EnumSource(names = {"SIMULATED_ANNEALING", "EVOLUTIONARY"})
    void theSeedDecidesTheRun(NonlinearMethod method) {
        Solving request = Nlp.by(method, RASTRIGIN).option("maxIterations", 5);
        assertThat(request.option("seed", 1).solve().number("objective"))
                .isNotEqualTo(request.option("seed", 2).solve().number("objective"));
    }

    @ParameterizedTest
    @EnumSource(names = {"SIMULATED_ANNEALING", "EVOLUTIONARY"})
    void randomSearchesMeetEquationsAndThePolishAddsMultipliers(NonlinearMethod method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Solved rough = Nlp.by(method, Nlp.CIRCLE).option("seed", seed).solve();
            assertThat(rough.status()).as("seed %d", seed).isEqualTo("completed");
            assertThat(rough.number("objective")).as("seed %d", seed).isCloseTo(-Math.sqrt(2), within(1e-3));
        }
        Solved polished = Nlp.by(method, Nlp.CIRCLE)
                .option("polish", true)
                .option("maxIterations", 80)
                .solve();
        assertThat(polished.status()).isEqualTo("optimal");
        assertThat(polished.number("iterations")).isLessThanOrEqualTo(80);
        assertThat(polished.number("duals.circle")).isCloseTo(-Math.sqrt(0.5), within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(names = {"SIMULATED_ANNEALING", "EVOLUTIONARY"})
    void aSearchThatMeetsNoFeasiblePointSaysSo(NonlinearMethod method) {
        Solved solved = Nlp.by(method, Nlp.CIRCLE.replace("== 1", "== -1"))
                .option("maxIterations", 30)
                .solve();
        assertThat(solved.status()).isEqualTo("iteration-limit");
        assertThat(solved.text("message")).contains("no point that meets the constraints");
    }
}
