package io.extremum.engine.estimation.fitting.model;

import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Minimize the loss of all runs' weighted residuals, subject to the dynamics, the ties and the bounds.
 *
 * @param sharedCount the first so many unknowns belong to all runs; each other one belongs to one
 */
public record EstimationProblem(List<Unknown> unknowns, int sharedCount, List<Run> runs, Loss loss) {
    /** The numbers of the unknowns on which a run depends: the shared ones, then its own. */
    public int[] columns(int run) {
        return IntStream.concat(
                        IntStream.range(0, sharedCount),
                        Arrays.stream(runs.get(run).own()))
                .toArray();
    }

    public int measurementCount() {
        return (int) measurements().count();
    }

    /** The norm of the weighted measurements, against which errors in the residuals are judged. Above 0. */
    public double dataNorm() {
        double norm = Vectors.norm(
                measurements().mapToDouble(each -> each.weight() * each.value()).toArray());
        return norm > 0
                ? norm
                : Vectors.norm(measurements().mapToDouble(Reading::weight).toArray());
    }

    public boolean hasTies() {
        return unknowns.stream().anyMatch(Unknown::isTied);
    }

    public boolean hasPathLimits() {
        return runs.stream().anyMatch(run -> !run.limits().isEmpty());
    }

    /** The objective of the best constant for each output of each run, under the squared loss. */
    public double objectiveOfMeans() {
        double squares = 0;
        for (Run run : runs) {
            double[][] sums = new double[3][run.outputs().length];
            for (Reading reading : run.readings()) {
                for (int power = 0; power < sums.length; power++) {
                    sums[power][reading.output()] +=
                            reading.weight() * reading.weight() * Math.pow(reading.value(), power);
                }
            }
            squares += IntStream.range(0, run.outputs().length)
                    .filter(i -> sums[0][i] > 0)
                    .mapToDouble(i -> sums[2][i] - sums[1][i] * sums[1][i] / sums[0][i])
                    .sum();
        }
        return 0.5 * squares;
    }

    public double[] start() {
        return unknowns.stream().mapToDouble(Unknown::start).toArray();
    }

    public EstimationProblem withRuns(List<Run> others) {
        return new EstimationProblem(unknowns, sharedCount, others, loss);
    }

    public EstimationProblem withLoss(Loss other) {
        return new EstimationProblem(unknowns, sharedCount, runs, other);
    }

    public EstimationProblem holding(int unknown, double value) {
        List<Unknown> changed = new ArrayList<>(unknowns);
        changed.set(unknown, unknowns.get(unknown).heldAt(value));
        return new EstimationProblem(changed, sharedCount, runs, loss);
    }

    private Stream<Reading> measurements() {
        return runs.stream().flatMap(run -> run.readings().stream()).filter(reading -> !reading.isTie());
    }
}
