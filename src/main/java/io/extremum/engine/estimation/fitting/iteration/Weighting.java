package io.extremum.engine.estimation.fitting.iteration;

import io.extremum.engine.estimation.fitting.condensing.Block;
import io.extremum.engine.estimation.fitting.condensing.CondensedRun;
import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.shooting.Interval;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns segments into the rows of the linearized problem. Its weights stay the same throughout a descent. */
final class Weighting {
    final Mesh mesh;
    final double dataNorm;
    final double[] tieSizes;
    private final Loss loss;
    /** By interval, the sizes of the states at its node. */
    private final double[][] sizes;

    Weighting(Mesh mesh, Accuracy accuracy, double[] tieSizes) {
        this.mesh = mesh;
        this.tieSizes = tieSizes;
        dataNorm = mesh.problem().dataNorm();
        loss = mesh.problem().loss();
        sizes = mesh.intervals().stream()
                .map(each -> mesh.sizesAt(each.run(), each.index(), accuracy.floor()))
                .toArray(double[][]::new);
    }

    double[] sizesAt(int interval) {
        return sizes[interval];
    }

    /** The columns that a node of this run takes in a block. */
    int nodeWidth(int run) {
        return mesh.firstOf(run + 1) - mesh.firstOf(run) > 1 ? mesh.sizes(run).length : 0;
    }

    /** Each measurement's weighted residual. */
    double[] residuals(int k, Segment segment) {
        List<Reading> readings = mesh.intervals().get(k).readings();
        double[] residuals = new double[readings.size()];
        int count = 0;
        for (int i = 0; i < residuals.length; i++) {
            if (!readings.get(i).isTie()) {
                residuals[count++] = readings.get(i).weight()
                        * (segment.values()[i] - readings.get(i).value());
            }
        }
        return count == residuals.length ? residuals : Arrays.copyOf(residuals, count);
    }

    /** The relative misses of the next node and then of the ties. */
    double[] gaps(int k, Segment segment, double[] values) {
        Interval interval = mesh.intervals().get(k);
        int count = interval.isLast() ? 0 : sizes[k].length;
        double[] gaps = new double[count + interval.readings().size()];
        for (int i = 0; i < count; i++) {
            gaps[i] = (segment.end()[i] - values[interval.nextAt() + i]) / sizes[k + 1][i];
        }
        for (int i = 0; i < interval.readings().size(); i++) {
            if (interval.readings().get(i).isTie()) {
                int tied = mesh.columns(interval.run())[
                        mesh.tiedColumn(interval.readings().get(i))];
                gaps[count++] = (segment.values()[i] - values[tied]) / tieSizes[tied];
            }
        }
        return Arrays.copyOf(gaps, count);
    }

    /**
     * The rows in the order of {@link #residuals} and {@link #gaps}. A residual's row carries the root of its weight in the
     * loss. {@code rates} are the unknowns' derivatives by their variables.
     */
    Block block(int k, Segment segment, double[] values, double[] rates) {
        Interval interval = mesh.intervals().get(k);
        int width = nodeWidth(interval.run());
        double[] gaps = gaps(k, segment, values);
        Block block = new Block(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < width && !interval.isLast(); i++) {
            double size = sizes[k + 1][i];
            double[] row = row(k, segment.endSlopes()[i], rates, 1 / size, gaps[i] + segment.endShift(i) / size);
            row[width + i] = -1;
            block.gaps().add(row);
        }
        for (int i = 0; i < interval.readings().size(); i++) {
            Reading reading = interval.readings().get(i);
            if (reading.isTie()) {
                int column = mesh.tiedColumn(reading);
                double weight = 1 / tieSizes[mesh.columns(interval.run())[column]];
                double[] row = row(
                        k, segment.slopes()[i], rates, weight, gaps[block.gaps().size()]);
                row[2 * width + column] -= weight;
                block.gaps().add(row);
            } else {
                double residual = reading.weight() * (segment.values()[i] - reading.value());
                double root = Math.sqrt(loss.weight(residual));
                block.residuals().add(row(k, segment.slopes()[i], rates, root * reading.weight(), root * residual));
            }
        }
        return block;
    }

    private double[] row(int k, double[] slopes, double[] rates, double factor, double constant) {
        int run = mesh.intervals().get(k).run();
        int[] columns = mesh.columns(run);
        int lead = slopes.length - columns.length;
        int first = 2 * nodeWidth(run);
        double[] row = new double[first + columns.length + 1];
        for (int i = 0; i < lead; i++) {
            row[i] = factor * slopes[i] * sizes[k][i];
        }
        for (int c = 0; c < columns.length; c++) {
            row[first + c] = factor * slopes[lead + c] * rates[columns[c]];
        }
        row[row.length - 1] = constant;
        return row;
    }

    /** Eliminates each run's nodes. */
    List<CondensedRun> condense(List<Block> blocks, double gapWeight, boolean inParallel, Budget budget) {
        CondensedRun[] runs = new CondensedRun[mesh.runCount()];
        Parallel.Piece piece = (worker, r) -> runs[r] = new CondensedRun(
                blocks.subList(mesh.firstOf(r), mesh.firstOf(r + 1)),
                nodeWidth(r),
                mesh.columns(r).length,
                gapWeight,
                budget);
        if (inParallel) {
            Parallel.forEach(runs.length, piece);
        } else {
            IntStream.range(0, runs.length).forEach(r -> piece.run(0, r));
        }
        return List.of(runs);
    }
}
