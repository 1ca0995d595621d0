package io.extremum.job.queue;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.solve.Status;
import io.extremum.engine.solve.TooLargeException;
import io.extremum.job.model.Ending;
import io.extremum.job.model.Input;
import io.extremum.job.model.JobState;
import io.extremum.job.model.LimitSettings;
import io.extremum.job.model.ServiceSettings;
import io.extremum.problem.Kinds;
import io.extremum.problem.Problem;
import io.extremum.problem.ResultBody;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Solves a stored job within the replica's memory. Each job first gets a share that all workers can have at once. One
 * that asks for more takes the whole limit, which only one job holds at a time; if it must wait, it starts again.
 */
@Component
public final class Solver {
    private static final Logger LOG = LoggerFactory.getLogger(Solver.class);
    private static final double SHARED_PART_OF_HEAP = 0.3;

    private final Kinds kinds;
    private final boolean runsJobs;
    private final double mostSeconds;
    private final long share;
    private final Semaphore wholeMemory = new Semaphore(1, true);
    private final Cache<String, Problem> prepared;

    Solver(Kinds kinds, ServiceSettings settings, LimitSettings limits) {
        this.kinds = kinds;
        this.runsJobs = settings.runsJobs();
        this.mostSeconds = limits.timeLimit().toMillis() * 1e-3;
        this.share = Math.min(kinds.limits().memoryBytes(), (long)
                (SHARED_PART_OF_HEAP * Runtime.getRuntime().maxMemory() / settings.workers()));
        this.prepared = Caffeine.newBuilder()
                .maximumSize(settings.workers())
                .expireAfterWrite(Duration.ofSeconds(10))
                .softValues()
                .executor(Runnable::run)
                .build();
    }

    /** Keeps a problem that was just checked, so that a worker of this replica need not read it again. */
    public void offer(String id, Problem problem) {
        if (runsJobs) {
            prepared.put(id, problem);
        }
    }

    /** Whatever goes wrong in the solve becomes the ending. */
    Ending solve(Run run, Supplier<Optional<Input>> stored, BooleanSupplier stop) {
        try (MemoryLease lease = new MemoryLease(share, wholeMemory)) {
            try {
                return solveWithin(lease, run, stored, stop);
            } catch (MemoryLease.Taken | OutOfMemoryError beyondShare) {
                return lease.awaitWhole(stop) ? solveWithin(lease, run, stored, stop) : Ending.CANCELLED_UNRUN;
            }
        } catch (TooLargeException | InvalidInputException | LimitException refusal) {
            return Ending.failed(String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            return Ending.failed("the problem is too large: its worker ran out of memory");
        } catch (Interrupted stopped) {
            return Ending.CANCELLED_UNRUN;
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
            LOG.error("The solver failed", fault);
            return Ending.failed("the service failed with " + fault.getClass().getSimpleName()
                    + "; its log has the details under this job's id");
        }
    }

    private Ending solveWithin(MemoryLease lease, Run run, Supplier<Optional<Input>> stored, BooleanSupplier stop) {
        Problem problem = prepared.asMap().remove(run.id());
        if (problem == null) {
            Input input = stored.get().orElseThrow(Interrupted::new);
            problem = kinds.prepare(input.submission(), id -> input.warmStart());
        }
        ResultBody result =
                problem.solve(mostSeconds, kinds.limits().memoryBytes(), lease::claim, stop, run.newHistory());
        boolean cutShort =
                result.status() == Status.CANCELLED || (stop.getAsBoolean() && result.status() == Status.INACCURATE);
        return Ending.of(cutShort ? JobState.CANCELLED : JobState.FINISHED, result);
    }

    /** The job's input cannot be had: the job was deleted, or the replica stops. */
    static final class Interrupted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
