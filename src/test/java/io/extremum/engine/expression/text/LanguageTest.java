package io.extremum.engine.expression.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.expression.text.Constraint.Row;
import io.extremum.engine.input.InvalidInputException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Graph g = new Graph();
    private final Scope scope = new Scope(g, 1_000_000);
    private final int[] inputs = g.inputs(4);

    /** x is (1, 2, 3) and y is −2 wherever a value is asked for. */
    LanguageTest() {
        scope.declare("x", Symbol.of(List.of(3), inputs), "/x");
        scope.declare("y", Symbol.of(inputs[3]), "/y");
        scope.declare("λ", Symbol.of(g.constant(0.5)), "/λ");
        scope.declare("huge", Symbol.of(g.constant(INFINITY)), "/huge");
        scope.declare("next", Symbol.ofNumbers(g, List.of(3), new double[] {1, 2, 0}), "/next");
        scope.declare("d", Symbol.ofNumbers(g, List.of(2, 3), new double[] {1, 2, 3, 4, 5, 6}), "/d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -y^2                                                | -4
            2^-1 - 8/4/2 - 1 - 1                                | -2.5
            2^3**2                                              | 512
            2*-y + --y                                          | 2
            1.e1 + .5 + 2E-1                                    | 10.7
            3 × y − λ                                           | -6.5
            cos(pi) + atan2(0, 1) + log10(1e3) + erf(0)         | 2
            min(3, y, 1) + max(x[i] for i in 0..2)              | 1
            sum(d[i][j]*x[j] for i in 0..1 for j in 0..i)       | 15
            sum(x[next[k]]*k for k in 0..2)                     | 5
            sum(x[i] for i in 0..2 if i != 1)                   | 4
            sum(x[9] for i in 1..0) + prod(y for i in 1..0)     | 1
            prod(x[i] + 1 for i in 0..2)                        | 24
            x[mod(-1, 3)] + x[floor(1.5)] + d[1, 0]             | 9
            sum(if(i > 0, x[i - 1], 0) for i in 0..2)           | 3
            sum(if(i > 0 and x[i - 1] > 1, 1, 0) for i in 0..2) | 1
            if(y > 0, log(y) + 1/0, 7)                          | 7
            if(-3 < y <= -2, 1, 0) + if(y == 0 or y < 0, 2, 0)  | 3
            if(λ < huge, y, 0) + 1/(1 + exp(999))               | -2
            sum(y for y in 1..3) + y                            | 4
            """)
    void evaluates(String text, double expected) {
        assertEquals(expected, value(scope.expression(text, "/f")), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + nxet[0]                 | unknown name 'nxet' at column 5; did you mean 'next'?
            𝛼 + 1                       | unknown name '𝛼' at column 1
            sine(y)                     | unknown function 'sine' at column 1; did you mean 'sin'?
            ln(y)                       | did you mean 'log'?
            y(2)                        | a product needs '*'
            2y                          | found 'y' at column 2; a product needs '*'
            1,5*y                       | decimals are written with a point
            sin(y * (y + 2)             | the '(' at column 4 is never closed
            y +                         | found the end at column 4
            y)                          | found ')' at column 2; it has no partner
            y²                          | unexpected character '²' at column 2; write a power as x^2
            sum(x[i+1] for i in 0..2)   | 'x[i+1]' at column 5 (where i = 2) is out of range: the index is 3, but it must lie in 0..2
            x                           | needs one index
            d[0]                        | needs 2 indices
            y[0]                        | takes no index
            x[λ]                        | is 0.5, but must be a whole number
            x[y]                        | 'y' at column 3 must have a known value
            atan2(y)                    | takes 2 arguments, but has 1
            sum(x)                      | needs a range
            sin(y for i in 0..1)        | cannot take a range
            if(y, 1, 2)                 | must be a comparison
            1 + (y < 2)                 | is a comparison where a value is needed
            y + log(λ - 1)              | 'log(λ - 1)' at column 5 has no value: log(-0.5) is undefined
            y/(λ - 0.5)                 | divides by zero
            huge*y                      | has an infinite term
            1e999                       | too large
            x[i] for i in 0..2          | a single expression is needed
            sum(1 for i in 0..1 for i in 0..1) | is used twice
            """)
    void refusesWithPlaceAndCause(String text, String message) {
        assertThatThrownBy(() -> scope.expression(text, "/f"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("/f: ")
                .hasMessageContaining(message);
    }

    @Test
    void aConstraintKeepsItsRightHandSideAsTheBound() {
        int y = inputs[3];
        assertThat(scope.constraint("y <= 4", "").rows()).containsExactly(new Row(0, y, -INFINITY, 4));
        assertThat(scope.constraint("4 >= y", "").rows()).containsExactly(new Row(0, g.negate(y), -4, INFINITY));
        assertThat(scope.constraint("1e20 >= y >= -1", "").rows()).containsExactly(new Row(0, y, -1, INFINITY));
        assertThat(scope.constraint("0 <= y <= x[0]", "").rows())
                .containsExactly(new Row(0, y, 0, INFINITY), new Row(0, g.subtract(y, inputs[0]), -INFINITY, 0));
        Constraint family = scope.constraint("x[i] = j for i in 1..2 for j in 1..i", "");
        assertThat(family.rows()).hasSize(3).endsWith(new Row(2, inputs[2], 2, 2));
        assertThat(family.members().label(1)).isEqualTo("[2][1]");
    }

    @ParameterizedTest
    @CsvSource({"y < 1, strict", "y + 1, compares two sides", "0 <= y >= 1, three sides", "y != 1, use '<='"})
    void refusesWhatIsNoConstraint(String text, String message) {
        assertThatThrownBy(() -> scope.constraint(text, "")).hasMessageContaining(message);
    }

    @Test
    void definitionsComeInAnyOrderAndMayBeArrays() {
        scope.define("total", "sum(gap[i] for i in 0..1) + pi", "");
        scope.define("gap", "x[i+1]^2 - x[i] for i in 0..1", "");
        scope.define("pi", "3", "");
        assertEquals(13, value(scope.expression("total", "")));
        scope.define("shifted", "x[i] for i in 1..2", "/s");
        assertThatThrownBy(() -> scope.symbol("shifted")).hasMessageContaining("must count from 0");
    }

    @Test
    void aCycleIsNamed() {
        scope.define("a", "b + 1", "/definitions/a");
        scope.define("b", "2*a", "/definitions/b");
        assertThatThrownBy(() -> scope.expression("a", ""))
                .hasMessage("/definitions/a: the definitions form a cycle: 'a' → 'b' → 'a'");
    }

    @Test
    void aKindAddsFunctionsAndNamesAndOverridesConstants() {
        scope.define("weighted", "λ*y", "");
        Scope other = scope.child();
        other.declare("λ", Symbol.of(g.constant(10)), "");
        scope.function("both", 1, 1, call -> g.add(call.argument(0), call.argument(0, other)));
        scope.fallBackOn(name -> name.equals("col") ? Optional.of(Symbol.of(inputs[2])) : Optional.empty(), List.of());
        Scope.Fit fit = scope.fit("col ~ both(i*weighted) for i in 1..2", "");
        assertEquals(3, value(fit.observed().nodes()[1]));
        assertEquals(-42, value(fit.model().nodes()[1]));
    }

    @Test
    void aTermOfTooHighADegreeIsPointedAt() {
        assertThat(scope.termAboveDegree("2*y + x[i]*(y - 1) <= 4 for i in 0..1", "/c", 1, "is not linear"))
                .hasMessage("/c: 'x[i]*(y - 1)' at column 7 (where i = 0) is not linear");
    }

    private double value(int node) {
        return Evaluator.of(g, inputs, node).at(1, 2, 3, -2)[0];
    }
}
