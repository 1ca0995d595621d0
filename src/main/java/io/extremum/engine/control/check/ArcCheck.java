package io.extremum.engine.control.check;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Mesh;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/** Replays each step of one arc from its own start, since an unstable motion cannot be replayed whole. */
final class ArcCheck {
    /** A state's size counts as at least this share of the largest state's, so that noise about 0 is no miss. */
    private static final double SMALLEST_SHARE = 1e-3;

    /** The misses of an integral add up over the steps, so each is held to this share of the whole. */
    private static final double INTEGRAL_SHARE = 0.1;

    /** For each step, the largest miss over the size of what is missed; infinite where the replay failed. */
    final double[] misses;

    final double[] integrals;
    final PathWatch watch;
    double simulationError;

    private final Stage stage;
    private final Arc arc;
    private final Replay replay;
    private final double[] peaks;
    private final double[] algebraicPeaks;
    private final double floor;
    private double largestMiss;
    private String worst = "";
    private int worstStep;
    private String failure = "";

    ArcCheck(ControlProblem problem, int index, Trajectory trajectory, double tolerance, Budget budget) {
        stage = problem.stages().get(index);
        arc = trajectory.arcs().get(index);
        peaks = Arc.peaks(arc.states());
        algebraicPeaks = Arc.peaks(arc.algebraics());
        floor = Vectors.clamp(SMALLEST_SHARE * Vectors.maxNorm(peaks), 1e-9, 1);
        double[] scales = Arrays.stream(peaks).map(peak -> peak + floor).toArray();
        replay = new Replay(
                problem, index, trajectory.parameters(), Vectors.clamp(1e-3 * tolerance, 1e-13, 1e-9), scales, budget);
        Mesh mesh = arc.mesh();
        misses = new double[mesh.stepCount()];
        integrals = new double[problem.integrands(index).length];
        watch = new PathWatch(problem, stage, replay, misses.length);
        double[] integralSizes = integralSizes();
        for (int step = 0; step < misses.length; step++) {
            replayStep(step, integralSizes);
        }
        for (int interval = 0; interval < mesh.intervalCount(); interval++) {
            int from = mesh.gridNode(interval);
            int to = mesh.gridNode(interval + 1);
            if (to > from + 1) {
                noteIntervalEnd(start(from) && replay.advanceTo(arc.time(to)), to);
            }
        }
    }

    String describeLargestMiss() {
        return failure.isEmpty()
                ? "the replay from t = " + show(arc.time(worstStep)) + " misses "
                        + (worst.isEmpty() ? "an integral" : "'" + worst + "'") + " by " + show(largestMiss)
                        + " of its size"
                : failure;
    }

    private void replayStep(int step, double[] integralSizes) {
        boolean hasStarted = start(step);
        for (int j = 0; j < algebraicPeaks.length && hasStarted; j++) {
            double miss = Math.abs(replay.algebraic(j) - arc.algebraics()[step][j]) / (algebraicPeaks[j] + floor);
            note(step, miss, stage.algebraics().get(j).quantity().name());
        }
        boolean hasEnded = hasStarted && watch.follow(replay, step, arc.time(step), arc.time(step + 1));
        if (arc.mesh().isOnGrid(step) && arc.mesh().isOnGrid(step + 1)) {
            noteIntervalEnd(hasEnded, step + 1);
        }
        if (!hasEnded) {
            misses[step] = Double.POSITIVE_INFINITY;
            failure = "the replay from t = " + show(arc.time(step)) + " fails: " + replay.failure();
            Arrays.fill(integrals, Double.NaN);
            return;
        }
        for (int i = 0; i < peaks.length; i++) {
            double miss = Math.abs(replay.state(i) - arc.states()[step + 1][i]) / (peaks[i] + floor);
            note(step, miss, stage.states().get(i).quantity().name());
        }
        for (int k = 0; k < integrals.length; k++) {
            integrals[k] += replay.integral(k);
            if (arc.integrals().length > 0) {
                note(step, Math.abs(replay.integral(k) - arc.integrals()[step][k]) / integralSizes[k], "");
            }
        }
    }

    private boolean start(int node) {
        return replay.start(arc, node, arc.states()[node], arc.algebraics()[node]);
    }

    private void noteIntervalEnd(boolean wasReached, int node) {
        for (int i = 0; i < peaks.length; i++) {
            double miss = wasReached ? Math.abs(replay.state(i) - arc.states()[node][i]) : Double.NaN;
            simulationError = Math.max(simulationError, miss / (1 + peaks[i]));
        }
    }

    private void note(int step, double miss, String name) {
        double known = Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
        misses[step] = Math.max(misses[step], known);
        if (known > largestMiss) {
            largestMiss = known;
            worst = name;
            worstStep = step;
        }
    }

    private double[] integralSizes() {
        double[] sizes = Vectors.filled(integrals.length, floor);
        for (double[] step : arc.integrals()) {
            for (int k = 0; k < sizes.length; k++) {
                sizes[k] += INTEGRAL_SHARE * Math.abs(step[k]);
            }
        }
        return sizes;
    }
}
