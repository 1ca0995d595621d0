package io.extremum.engine.control.bellman.grid;

import java.util.List;

/** All combinations of the points of some axes, numbered with the last axis running fastest. */
public final class Lattice {
    private final Axis[] axes;
    private final int[] strides;
    private final int count;

    public Lattice(List<Axis> axes) {
        this.axes = axes.toArray(Axis[]::new);
        strides = new int[axes.size()];
        int product = 1;
        for (int d = strides.length - 1; d >= 0; d--) {
            strides[d] = product;
            product = Math.multiplyExact(product, this.axes[d].count());
        }
        count = product;
    }

    public int count() {
        return count;
    }

    public int dimension() {
        return axes.length;
    }

    public Axis axis(int d) {
        return axes[d];
    }

    /** The place of a point on one axis. */
    public int indexOn(int d, int point) {
        return point / strides[d] % axes[d].count();
    }

    public double coordinate(int d, int point) {
        return axes[d].points()[indexOn(d, point)];
    }

    public void coordinates(int point, double[] into) {
        for (int d = 0; d < axes.length; d++) {
            into[d] = coordinate(d, point);
        }
    }

    int stride(int d) {
        return strides[d];
    }
}
