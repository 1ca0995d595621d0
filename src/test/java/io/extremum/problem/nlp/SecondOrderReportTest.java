package io.extremum.problem.nlp;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.problem.Solving.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecondOrderReportTest {

    private static Solved tested(String method, String json) {
        return Nlp.request(json)
                .option("method", method)
                .option("secondOrder", true)
                .solve();
    }

    /** The Hessian is indefinite, but not along the constraint. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "sqp", "barrier"})
    void provesAStrictMaximumAndNamesWhatIsActive(String method) {
        Solved solved = tested(method, """
                {'variables': {'x': {'size': 2, 'lower': 0, 'start': 0.3}, 'z': {'lower': 0}}, 'maximize': 'x[0]*x[1] - z',
                 'constraints': {'sum': '2 >= x[0] + x[1]', 'idle': 'x[i] <= 5 for i in 0..1'}}""");
        assertThat(solved.at("secondOrder").toString().replace('"', '\''))
                .isEqualTo(
                        "{'finding':'strict-optimum','constraintQualification':true,'activeConstraints':['sum'],'activeBounds':['z'],'weaklyActive':[]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "interior-point", "sqp"})
    void listsAnActiveConstraintWithoutAMultiplierAsWeak(String method) {
        Solved solved = tested(
                method,
                "{'variables': {'x': {'start': 3}}, 'minimize': '(x - 1)^2', 'constraints': {'edge': 'x >= 1'}}");
        assertThat(solved.text("secondOrder.finding")).isEqualTo("strict-optimum");
        assertThat(solved.text("secondOrder.weaklyActive.0")).isEqualTo("edge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "sqp"})
    void seesDependentGradients(String method) {
        Solved solved = tested(method, """
                {'variables': {'x': {}, 'y': {}}, 'minimize': 'x^2 + y^2', 'constraints': ['x + y == 2', '1000*x + 1000*y == 2000']}""");
        assertThat(solved.text("secondOrder.finding")).isEqualTo("strict-optimum");
        assertThat(solved.at("secondOrder.constraintQualification").asBoolean()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(x + y - 1)^2", "(x^2 + y^2 - 1)^2"})
    void leavesAValleyOfMinimaUndecided(String objective) {
        Solved solved = tested(
                "newton", "{'variables': {'x': {'start': 2}, 'y': {'start': 1}}, 'minimize': '" + objective + "'}");
        assertThat(solved.text("secondOrder.finding")).isEqualTo("undecided");
    }

    /** Without second derivatives, a method cannot tell these points from minima. */
    @ParameterizedTest
    @CsvSource({"x^2 - y^2 + y^4, 0", "x^2 + y^3, 0.04"})
    void exposesASaddleOrAnInflectionAndWithdrawsTheStatus(String objective, double start) {
        Solved solved = Nlp.by(
                        NonlinearMethod.SQP,
                        "{'variables': {'x': {}, 'y': {'start': %s}}, 'minimize': '%s'}".formatted(start, objective))
                .option("quasiNewton", true)
                .option("secondOrder", true)
                .solve();
        assertThat(solved.text("secondOrder.finding")).isEqualTo("not-an-optimum");
        assertThat(solved.status()).isEqualTo("numerical-failure");
        assertThat(solved.text("message")).contains("saddle");
    }

    @Test
    void isLeftOutUnlessAskedForAndPossible() {
        assertThat(Nlp.request(Nlp.CIRCLE).solve().result().has("secondOrder")).isFalse();
        Solved stopped = Nlp.request(Nlp.ROSENBROCK)
                .option("secondOrder", true)
                .option("maxIterations", 1)
                .solve();
        assertThat(stopped.result().has("secondOrder")).isFalse();
        assertThat(stopped.text("warnings.0")).contains("second-order test was left out", "first-order");
    }
}
