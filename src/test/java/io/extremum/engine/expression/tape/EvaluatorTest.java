package io.extremum.engine.expression.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.RandomExpressions;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    private final Graph g = new Graph();
    private final int[] inputs = g.inputs(4);

    @Test
    void compiledCodeGivesTheBitsOfTheTape() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            int[] functions = RandomExpressions.over(g, inputs, 5 + 10 * seed, 5, random);
            Evaluator tape = Evaluator.of(
                    g, inputs, Derivatives.jacobian(g, functions, inputs).rowMajor());
            Evaluator compiled = tape.fork();
            assertThat(compiled.compile()).isTrue();
            double[] in = RandomExpressions.point(6, random);
            double[] out = new double[21];
            compiled.evaluate(in, 2, out, 1);
            assertArrayEquals(tape.at(Arrays.copyOfRange(in, 2, 6)), Arrays.copyOfRange(out, 1, 21));
            assertThat(tape.isCompiled()).isFalse();
        }
    }

    @Test
    void aTapeCompilesItselfOnlyOnceItIsHot() {
        Evaluator evaluator = Evaluator.of(g, inputs, g.dot(inputs, inputs));
        double[] in = {1, 2, 3, 4};
        double[] out = new double[1];
        for (int call = 0; call < 200_000; call++) {
            evaluator.evaluate(in, out);
            if (call == 5_000) {
                assertThat(evaluator.isCompiled()).isFalse();
            }
        }
        assertThat(evaluator.isCompiled()).isTrue();
        assertThat(out).containsExactly(30);
    }

    @Test
    void aBatchGivesTheBitsOfTheTapeInEveryRow() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            int[] outputs = RandomExpressions.over(g, inputs, 20, 20, random);
            outputs[0] = Graph.ONE;
            outputs[1] = inputs[3];
            double[] shared = RandomExpressions.point(2, random);
            double[][] columns = {RandomExpressions.point(600, random), RandomExpressions.point(600, random)};
            double[][] out = new double[outputs.length][600];
            BatchEvaluator.of(g, Arrays.copyOf(inputs, 2), Arrays.copyOfRange(inputs, 2, 4), outputs)
                    .fork()
                    .evaluate(shared, columns, 7, 590, out, 3);
            Evaluator tape = Evaluator.of(g, inputs, outputs);
            for (int r = 0; r < 590; r += 19) {
                double[] expected = tape.at(shared[0], shared[1], columns[0][7 + r], columns[1][7 + r]);
                for (int i = 0; i < outputs.length; i++) {
                    assertEquals(expected[i], out[i][3 + r]);
                }
            }
        }
    }
}
