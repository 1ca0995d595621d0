package io.extremum.engine.estimation.fitting.shooting;

import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows all intervals of a mesh, in parallel where that pays. Each is independent of the others. */
public final class Pass {
    /** Below this many products in a step of all intervals, waking a second thread costs more than it saves. */
    private static final long LEAST_PARALLEL_WORK = 4000;

    private static final int LEAST_STEPS = 20;

    private final Mesh mesh;
    private final Programs programs;
    private final IntegratorSettings[] settings;
    private final Budget budget;
    private final boolean isParallel;
    private final @Nullable Shooter[][] shooters;
    private final @Nullable Collocator[][] collocators;
    /** By interval, for collocation; {@link #start} sets them. */
    private final double[][] termSizes;

    /** {@code stepRatio} shortens the longest step, so that two passes need not overlook the same things. */
    public Pass(Mesh mesh, Programs programs, Accuracy accuracy, double stepRatio, Budget budget) {
        this.mesh = mesh;
        this.programs = programs;
        this.budget = budget;
        settings = new IntegratorSettings[mesh.runCount()];
        Arrays.setAll(
                settings,
                r -> Shooter.settings(mesh.problem().runs().get(r), accuracy.stepTolerance(), stepRatio * LEAST_STEPS)
                        .withScales(Vectors.scaled(Math.min(1e-3, 0.1 * accuracy.floor()), mesh.sizes(r))));
        long states = mesh.sizes(0).length;
        isParallel = (mesh.intervals().size() + (long) LEAST_STEPS * mesh.runCount())
                        * states
                        * (states + mesh.columns(0).length)
                >= LEAST_PARALLEL_WORK;
        shooters = new Shooter[Parallel.workers()][mesh.runCount()];
        termSizes = new double[mesh.intervals().size()][];
        collocators = new Collocator[Parallel.workers()][mesh.runCount()];
    }

    public boolean isParallel() {
        return isParallel;
    }

    /** A segment for each interval; after one has failed, the others may be given up. */
    public Segment[] at(double[] x, boolean differentiated) {
        Segment[] segments = new Segment[mesh.intervals().size()];
        AtomicInteger firstFailure = new AtomicInteger(segments.length);
        forEachInterval((worker, k) -> {
            segments[k] = k > firstFailure.get()
                    ? Segment.failed("given up")
                    : follow(worker, mesh.intervals().get(k), x, differentiated);
            if (segments[k].hasFailed()) {
                firstFailure.accumulateAndGet(k, Math::min);
            }
        });
        return segments;
    }

    /** Why the first interval that failed did so. */
    public Optional<String> failureIn(Segment[] segments) {
        return IntStream.range(0, segments.length)
                .filter(k -> segments[k].hasFailed())
                .mapToObj(k -> {
                    String name = mesh.problem()
                            .runs()
                            .get(mesh.intervals().get(k).run())
                            .name();
                    return (mesh.runCount() > 1 ? "in experiment " + Suggestions.quote(name) + ", " : "")
                            + segments[k].failure();
                })
                .findFirst();
    }

    /** The mesh's estimate as a vector, with first values for any stages. */
    public double[] start() {
        double[] x = mesh.vector();
        forEachInterval((worker, k) -> {
            Interval interval = mesh.intervals().get(k);
            if (interval.nextAt() > interval.stagesAt()) {
                double[][] nodes = mesh.estimate().courses().get(interval.run()).nodes();
                double[] stages = collocator(worker, interval.run())
                        .firstStages(mesh.leg(interval, x), nodes[interval.index()], nodes[interval.index() + 1]);
                termSizes[k] = collocator(worker, interval.run())
                        .termSizes(mesh.leg(interval, x), nodes[interval.index() + 1]);
                System.arraycopy(stages, 0, x, interval.stagesAt(), stages.length);
            }
        });
        return x;
    }

    /** With enough runs each stays on one thread, which then needs the only integrators for it. */
    private void forEachInterval(Parallel.Piece piece) {
        if (!isParallel) {
            visit(0, 0, mesh.intervals().size(), piece);
        } else if (mesh.runCount() >= 2 * Parallel.workers()) {
            Parallel.forEach(
                    mesh.runCount(), (worker, run) -> visit(0, mesh.firstOf(run), mesh.firstOf(run + 1), piece));
        } else {
            Parallel.forEach(mesh.intervals().size(), (worker, k) -> visit(worker, k, k + 1, piece));
        }
    }

    private void visit(int worker, int from, int to, Parallel.Piece piece) {
        for (int k = from; k < to; k++) {
            PassInterruptedException.throwIfDue(budget);
            piece.run(worker, k);
        }
    }

    Segment follow(int worker, Interval interval, double[] x, boolean differentiated) {
        Leg leg = mesh.leg(interval, x);
        return interval.nextAt() > interval.stagesAt()
                ? collocator(worker, interval.run())
                        .follow(
                                leg,
                                Arrays.copyOfRange(x, interval.stagesAt(), interval.nextAt()),
                                termSizes[mesh.firstOf(interval.run()) + interval.index()],
                                differentiated)
                : shooter(worker, interval.run()).shoot(leg, differentiated);
    }

    private Shooter shooter(int worker, int run) {
        Shooter shooter = shooters[worker][run];
        if (shooter == null) {
            shooter = new Shooter(mesh.problem(), run, programs, settings[run], budget);
            shooters[worker][run] = shooter;
        }
        return shooter;
    }

    private Collocator collocator(int worker, int run) {
        Collocator collocator = collocators[worker][run];
        if (collocator == null) {
            collocator = new Collocator(shooter(worker, run), mesh.sizes(run), budget);
            collocators[worker][run] = collocator;
        }
        return collocator;
    }
}
