package io.extremum.engine.expression.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.input.InvalidInputException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    private static final List<Op> INFIX = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE);
    private static final int SIGNED = 2;
    private static final int ATOM = 4;

    /** A node and its text with the fewest parentheses. Sums bind at 0, products at 1, signs at 2, powers at 3. */
    private record Written(int node, String text, int binding) {
        String atLeast(int needed) {
            return binding >= needed ? text : "(" + text + ")";
        }
    }

    private final Graph g = new Graph();
    private final Scope scope = new Scope(g, 100_000_000);
    private final int[] x = g.inputs(1000);
    private final Random random = new Random(1);
    private int nextLeaf;

    RoundTripTest() {
        scope.declare("x", Symbol.of(List.of(x.length), x), "");
    }

    @Test
    void aWrittenExpressionParsesToTheSameNode() {
        for (int trial = 0; trial < 500; trial++) {
            Written written = draw(5);
            assertThat(scope.expression(written.text(), "")).as(written.text()).isEqualTo(written.node());
        }
    }

    @Test
    void aJumbleOfTokensIsAFaultOfTheRequestAndNeverACrash() {
        String[] words = ("x[ x[0] i 0 1 2.5 ( ) ) ] , + - * / ^ <= == < ~ and or if if( sum( max( mod( log( .. for in"
                        + " for_i_in_0..2 for_j_in_i..1 for_i_in_0..2)")
                .split(" ", -1);
        int taken = 0;
        for (int trial = 0; trial < 4000; trial++) {
            StringBuilder text = new StringBuilder();
            for (int length = 1 + random.nextInt(7); length > 0; length--) {
                text.append(words[random.nextInt(words.length)].replace('_', ' '))
                        .append(' ');
            }
            Throwable thrown = catchThrowable(() -> scope.family(text.toString(), ""));
            taken += thrown == null ? 1 : 0;
            assertThat(thrown == null || thrown instanceof InvalidInputException)
                    .as("%s: %s", text, thrown)
                    .isTrue();
        }
        assertThat(taken).isBetween(20, 2000);
    }

    private Written draw(int depth) {
        if (depth == 0) {
            int j = nextLeaf++ % x.length;
            return new Written(x[j], "x[" + j + "]", ATOM);
        }
        Written a = draw(random.nextInt(depth));
        Written b = draw(depth - 1);
        int choice = random.nextInt(8);
        return switch (choice) {
            case 4 -> new Written(g.negate(b.node()), "-" + b.atLeast(SIGNED), SIGNED);
            case 5 -> new Written(g.power(a.node(), b.node()), a.atLeast(ATOM) + "^" + b.atLeast(SIGNED), SIGNED + 1);
            case 6 ->
                new Written(g.apply(Op.ATAN2, a.node(), b.node()), "atan2(" + a.text() + "," + b.text() + ")", ATOM);
            case 7 -> {
                double factor = Math.exp(40 * random.nextGaussian());
                yield new Written(g.scale(factor, b.node()), factor + "*" + b.atLeast(SIGNED), 1);
            }
            default ->
                new Written(
                        g.apply(INFIX.get(choice), a.node(), b.node()),
                        a.atLeast(choice / 2) + " " + "+-*/".charAt(choice) + " " + b.atLeast(choice / 2 + 1),
                        choice / 2);
        };
    }
}
