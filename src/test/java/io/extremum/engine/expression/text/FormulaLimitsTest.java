package io.extremum.engine.expression.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.input.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaLimitsTest {
    private final Graph g = new Graph();
    private final Scope scope = new Scope(g, 1_000_000);
    private final int x = g.input();

    FormulaLimitsTest() {
        scope.declare("x", Symbol.of(x), "/x");
    }

    @Test
    void aFlatSumOfAHundredThousandTermsIsOrdinary() {
        assertThat(atOne("x" + " + 2*x".repeat(100_000))).isEqualTo(200_001);
    }

    @Test
    void aChainOfDefinitionsMayBeLong() {
        for (int k = 0; k < 20_000; k++) {
            scope.define("d" + k, "d" + (k + 1) + " + x", "");
        }
        scope.define("d20000", "0", "");
        assertThat(atOne("d0")).isEqualTo(20_000);
    }

    @Test
    void nestingUpToTheLimitWorks() {
        int depth = Parser.MAX_NESTING;
        assertThat(atOne("1 + x*abs(".repeat(depth) + "x" + ")".repeat(depth))).isEqualTo(depth + 1);
        assertThat(atOne("sum(".repeat(depth - 1) + "x" + " for i in 0..0)".repeat(depth - 1)))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "sin(", "x^", "x["})
    void deeperNestingIsRefused(String opener) {
        assertThatThrownBy(() -> atOne(opener.repeat(100_000)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("deeper than the limit of 200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(x*i for i in 0..2e9)",
                "sum(x*i*j for i in 0..99999 for j in 0..99999)",
                "sum(sum(x*j for j in 0..i) for i in 0..9999)",
                "sum(x for i in 0..2e9 for j in 1..0)",
                "sum(x for i in 0..sum(1 for j in 0..2e9))"
            })
    void aHugeExpansionIsRefusedBeforeItIsBuilt(String text) {
        assertThatThrownBy(() -> atOne(text)).isInstanceOf(LimitException.class).hasMessageContaining("1000000");
        assertThat(g.size()).isLessThan(2_000);
    }

    @Test
    void overlongTextIsRefused() {
        assertThatThrownBy(() -> atOne("x".repeat(Parser.MAX_CHARACTERS + 1))).isInstanceOf(LimitException.class);
    }

    private double atOne(String text) {
        return Evaluator.of(g, new int[] {x}, scope.expression(text, "/f")).at(1)[0];
    }
}
