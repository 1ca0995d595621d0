package io.extremum.engine.control.realtime;

/** Where in an interval the running cost is taken, as shares of its length, and with what weights. */
record Quadrature(double[] positions, double[] weights) {
    /** Gauss and Legendre's three points, exact up to degree 5. None lies on a node, where a reference may jump. */
    static final Quadrature CONTINUOUS = new Quadrature(
            new double[] {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)},
            new double[] {5.0 / 18, 8.0 / 18, 5.0 / 18});

    static final Quadrature DISCRETE = new Quadrature(new double[] {0}, new double[] {1});
}
