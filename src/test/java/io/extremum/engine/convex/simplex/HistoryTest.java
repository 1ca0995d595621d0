package io.extremum.engine.convex.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.solve.Iteration;
import io.extremum.problem.Solving;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {

    @Test
    void theDualSimplexEndsOnAFeasibleLine() {
        List<Iteration> history = Solving.of("lp", Path.of("examples/lp/blend.mps"))
                .option("method", "dual-simplex")
                .solve()
                .history();
        assertThat(history.get(0).primal()).isPositive();
        assertThat(history.get(history.size() - 1).primal()).isZero();
    }
}
