package io.extremum.problem.filter;

import static io.extremum.problem.linear.Nearness.assertNear;
import static io.extremum.problem.linear.Nearness.json;
import static io.extremum.problem.linear.Nearness.matrix;
import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.linalg.dense.DenseCholesky;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import io.extremum.problem.linear.Nearness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A filter's answers are conditional distributions, which here are also found from all the noises at once. */
class ConditioningTest {
    private static final int N = 3;
    private static final int P = 2;
    private static final int ROWS = 6;
    private static final int AHEAD = 2;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void filteringSmoothingPredictionAndLikelihoodAgree(int seed) {
        Random random = new Random(seed);
        int steps = ROWS + AHEAD;
        List<Dense> a = Stream.generate(() -> Nearness.random(N, N, random).times(0.6))
                .limit(steps)
                .toList();
        Dense b = Nearness.random(N, 1, random);
        Dense c = Nearness.random(P, N, random);
        Dense d = Nearness.random(P, 1, random);
        Dense g = Nearness.random(N, 1, random);
        Dense noise = Nearness.randomDefinite(1 + P, random);
        Dense prior = Dense.identity(seed % 4).congruent(Nearness.random(seed % 4, N, random));
        Dense mean = Nearness.random(N, 1, random);
        Dense u = Nearness.random(steps, 1, random);
        Dense y = Dense.of(ROWS, P, (i, j) -> random.nextInt(4) == 0 ? Double.NaN : random.nextGaussian());
        Solved solved = Solving.of("state-estimation", """
                {"time": "discrete", "A": %s, "B": %s, "C": %s, "D": %s, "G": %s, "processNoise": %s, "measurementNoise": %s,
                 "crossNoise": %s, "initial": {"mean": %s, "covariance": %s}, "inputs": %s, "measurements": %s,
                 "smooth": true, "predict": %d}""".formatted(
                                a.stream().map(Nearness::json).toList(),
                                json(b),
                                json(c),
                                json(d),
                                json(g),
                                json(noise.padded(1, 1)),
                                json(noise.block(1, P, 1, P)),
                                json(noise.block(0, 1, 1, P)),
                                Arrays.toString(mean.data()),
                                json(prior),
                                json(u),
                                json(y),
                                AHEAD))
                .solve();

        // Every quantity is a linear map of (1, the first error, each step's noises).
        int size = 1 + N + steps * (1 + P);
        Dense all = Dense.identity(size);
        Dense covariance = Dense.zeros(1, 1).diagonalWith(prior);
        List<Dense> states =
                new ArrayList<>(List.of(mean.beside(Dense.identity(N)).padded(N, size)));
        List<Dense> misfits = new ArrayList<>();
        Dense misfit = Dense.zeros(0, size);
        for (int k = 0; k < steps; k++) {
            int at = 1 + N + k * (1 + P);
            int row = k;
            Dense input = all.padded(1, size).times(u.get(k, 0));
            covariance = covariance.diagonalWith(noise);
            if (k < ROWS) {
                int[] present = IntStream.range(0, P)
                        .filter(j -> !Double.isNaN(y.get(row, j)))
                        .toArray();
                Dense output = c.times(states.get(k)).plus(d.times(input)).plus(all.block(at + 1, P, 0, size));
                misfit = misfit.above(
                        output.minus(y.block(k, 1, 0, P).transposed().padded(P, size))
                                .selectRows(present));
            }
            misfits.add(misfit);
            states.add(a.get(k).times(states.get(k)).plus(b.times(input)).plus(g.times(all.block(at, 1, 0, size))));
        }
        for (int k = 0; k < ROWS; k++) {
            assertBelief(solved, "", k, states.get(k), misfits.get(k), covariance);
            assertBelief(solved, "smoothed.", k, states.get(k), misfit, covariance);
        }
        for (int k = 0; k < AHEAD; k++) {
            assertBelief(solved, "prediction.", k, states.get(ROWS + k), misfit, covariance);
        }
        Dense spread = covariance.congruent(misfit.transposed());
        Dense miss = misfit.padded(misfit.rows(), 1);
        DenseCholesky cholesky = new DenseCholesky(spread.rows());
        assertThat(cholesky.factor(spread.data())).isTrue();
        assertNear(
                solved.at("logLikelihood"),
                1e-10,
                -0.5
                        * (miss.dot(spread.solve(miss))
                                + cholesky.logDeterminant()
                                + miss.rows() * Math.log(2 * Math.PI)));
    }

    private static void assertBelief(Solved solved, String part, int row, Dense state, Dense misfit, Dense covariance) {
        Dense shared = misfit.times(covariance).times(state.transposed());
        Dense gain = covariance.congruent(misfit.transposed()).solve(shared).transposed();
        assertNear(
                matrix(solved.at(part + "estimates." + row)),
                state.minus(gain.times(misfit)).padded(N, 1),
                1e-9);
        assertNear(
                matrix(solved.at(part + "covariances." + row)),
                covariance.congruent(state.transposed()).minus(gain.times(shared)),
                1e-9);
    }
}
