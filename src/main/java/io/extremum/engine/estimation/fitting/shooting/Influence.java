package io.extremum.engine.estimation.fitting.shooting;

import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.model.Unknown;
import java.util.Arrays;
import java.util.List;

/** Sizes that make a fit free of units, read off the segments at a point. */
public final class Influence {
    private Influence() {}

    /** For each tied unknown, the size of the terms in what it is tied to; 0 for the other unknowns. */
    public static double[] tieSizes(Mesh mesh, double[] x, Segment[] segments) {
        List<Unknown> unknowns = mesh.problem().unknowns();
        double[] sizes = new double[unknowns.size()];
        for (int k = 0; k < segments.length; k++) {
            Interval interval = mesh.intervals().get(k);
            int[] columns = mesh.columns(interval.run());
            for (int i = 0; i < interval.readings().size(); i++) {
                if (!interval.readings().get(i).isTie()) {
                    continue;
                }
                int tied = columns[mesh.tiedColumn(interval.readings().get(i))];
                double[] slopes = segments[k].slopes()[i];
                int lead = slopes.length - columns.length;
                double size = Math.abs(segments[k].values()[i]) + Math.abs(x[tied]);
                for (int c = 0; c < slopes.length; c++) {
                    int j = c < lead ? -1 : columns[c - lead];
                    size += Math.abs(slopes[c])
                            * (j < 0
                                    ? mesh.sizes(interval.run())[c]
                                    : sizes[j] > 0 ? sizes[j] : unknowns.get(j).typicalSize(x[j]));
                }
                sizes[tied] = size > 0 ? size : 1;
            }
        }
        return sizes;
    }

    /**
     * For each unknown, about how far a unit change moves the residuals. A change of a state or a constraint by its own
     * size counts as much as all the data. No product of intervals enters, so instability does not inflate it.
     */
    public static double[] ofUnknowns(Mesh mesh, Segment[] segments, double[] tieSizes, double dataNorm) {
        double[] squares = new double[tieSizes.length];
        for (int k = 0; k < segments.length; k++) {
            Interval interval = mesh.intervals().get(k);
            int[] columns = mesh.columns(interval.run());
            for (int i = 0; i < interval.readings().size(); i++) {
                Reading reading = interval.readings().get(i);
                double weight = reading.weight();
                if (reading.isTie()) {
                    int tied = columns[mesh.tiedColumn(reading)];
                    weight = dataNorm / tieSizes[tied];
                    squares[tied] += weight * weight;
                }
                add(weight, segments[k].slopes()[i], columns, squares);
            }
            double[] sizes = mesh.sizes(interval.run());
            for (int i = 0; i < sizes.length && !interval.isLast(); i++) {
                add(
                        dataNorm / sizes[i] / Math.sqrt(mesh.runCount()),
                        segments[k].endSlopes()[i],
                        columns,
                        squares);
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    private static void add(double weight, double[] slopes, int[] columns, double[] squares) {
        int lead = slopes.length - columns.length;
        for (int c = 0; c < columns.length; c++) {
            double slope = weight * slopes[lead + c];
            squares[columns[c]] += slope * slope;
        }
    }
}
