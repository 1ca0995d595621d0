package io.extremum.engine.control.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The steps of a stage, as fractions of its duration. Some of the nodes form the grid of the controls, so each of the
 * grid's intervals holds one step or more.
 */
public final class Mesh {
    /** Positions closer than this are one node. */
    private static final double RESOLUTION = 1e-10;

    private final double[] nodes;
    private final int[] gridNodes;
    private final int[] intervals;

    private Mesh(double[] nodes, double[] grid) {
        this.nodes = nodes;
        gridNodes = Arrays.stream(grid).mapToInt(this::nearestNode).toArray();
        intervals = new int[nodes.length];
        for (int i = 0; i < gridNodes.length; i++) {
            Arrays.fill(intervals, gridNodes[i], i + 1 < gridNodes.length ? gridNodes[i + 1] : nodes.length, i);
        }
    }

    /** One step to each interval of an ascending grid from 0 to 1. */
    public static Mesh of(double[] grid) {
        return new Mesh(grid, grid);
    }

    public static double[] evenGrid(int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> (double) i / intervals)
                .toArray();
    }

    public int stepCount() {
        return nodes.length - 1;
    }

    public int intervalCount() {
        return gridNodes.length - 1;
    }

    public double position(int node) {
        return nodes[node];
    }

    public double length(int step) {
        return nodes[step + 1] - nodes[step];
    }

    /** The node at which an interval begins; for {@link #intervalCount}, the last node. */
    public int gridNode(int interval) {
        return gridNodes[interval];
    }

    public double gridPosition(int interval) {
        return nodes[gridNodes[interval]];
    }

    /** The interval that holds the step from this node on; for the last node, {@link #intervalCount}. */
    public int intervalOf(int node) {
        return intervals[node];
    }

    public boolean isOnGrid(int node) {
        return gridNodes[intervals[node]] == node;
    }

    /** The step that holds a position: at a node, the one that begins there. */
    public int stepAt(double position) {
        int found = Arrays.binarySearch(nodes, position);
        return Math.max(0, Math.min(stepCount() - 1, found >= 0 ? found : -found - 2));
    }

    public int nearestNode(double position) {
        int step = stepAt(position);
        return position - nodes[step] <= nodes[step + 1] - position ? step : step + 1;
    }

    /** With further nodes, and the same grid. Positions outside the stage are left out. */
    public Mesh withNodes(double... positions) {
        return new Mesh(merge(positions), grid());
    }

    /** With each interval of the grid halved. */
    public Mesh halved() {
        return halved(interval -> true);
    }

    /** With those intervals of the grid halved that pass the test and are long enough. */
    public Mesh halved(IntPredicate interval) {
        DoubleStream middles = IntStream.range(0, intervalCount())
                .filter(i -> interval.test(i) && gridPosition(i + 1) - gridPosition(i) > 10 * RESOLUTION)
                .mapToDouble(i -> (gridPosition(i) + gridPosition(i + 1)) / 2);
        double[] grid =
                DoubleStream.concat(Arrays.stream(grid()), middles).sorted().toArray();
        return new Mesh(merge(grid), grid);
    }

    private double[] grid() {
        return Arrays.stream(gridNodes).mapToDouble(node -> nodes[node]).toArray();
    }

    private double[] merge(double[] positions) {
        double[] sorted = positions.clone();
        Arrays.sort(sorted);
        double[] merged = Arrays.copyOf(nodes, nodes.length + sorted.length);
        int count = nodes.length;
        double last = 0;
        for (double position : sorted) {
            boolean isNew =
                    position - last > RESOLUTION && Math.abs(nodes[nearestNode(position)] - position) > RESOLUTION;
            if (isNew && position < 1) {
                merged[count++] = position;
                last = position;
            }
        }
        Arrays.sort(merged, 0, count);
        return Arrays.copyOf(merged, count);
    }
}
