package io.extremum.job;

import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.job.model.ServiceSettings;
import io.extremum.problem.Kinds;
import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/** Gets the hot paths compiled before the port opens and the workers start, so that ready means at full speed. */
@Component
final class WarmUp implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int MOST_ROUNDS = 500;

    private final Kinds kinds;
    private final Duration allowed;

    WarmUp(Kinds kinds, ServiceSettings settings) {
        this.kinds = kinds;
        this.allowed = settings.warmUp();
    }

    @Override
    public void afterSingletonsInstantiated() {
        LOG.info("Dense kernels: {}", DenseKernels.name());
        if (allowed.isZero()) {
            return;
        }
        DenseKernels.warmUp();
        List<Submission> problems = kinds.all().stream()
                .flatMap(kind -> kind.warmUpBodies().stream().map(body -> Submission.of(kind.name(), body)))
                .toList();
        // The problem that has had the least time goes next, so that a slow one does not use up the others' share.
        long[] spent = new long[problems.size()];
        long end = System.nanoTime() + allowed.toNanos();
        int solves = 0;
        for (long now = System.nanoTime();
                now < end && solves < MOST_ROUNDS * problems.size();
                now = System.nanoTime()) {
            int next = leastAt(spent);
            spent[next] = solve(problems.get(next), (end - now) * 1e-9)
                    ? spent[next] + System.nanoTime() - now
                    : Long.MAX_VALUE;
            solves++;
        }
        LOG.info("Warmed up with {} solves of {} problems", solves, problems.size());
    }

    private boolean solve(Submission problem, double seconds) {
        try {
            Json.write(kinds.prepare(problem, id -> Optional.empty())
                    .solve(seconds, kinds.limits().memoryBytes(), () -> false, line -> {}));
            return true;
        } catch (RuntimeException failure) {
            LOG.warn("A warm-up problem of kind {} failed: {}", problem.kind(), failure.toString());
            return false;
        }
    }

    private static int leastAt(long[] values) {
        int least = 0;
        for (int i = 1; i < values.length; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }
}
