package io.extremum.engine.convex.integer;

/** How far a search has come: its count of nodes, and the bound that it has proven for the whole program. */
final class Standings {
    private int nodes;
    private double bound = Double.NEGATIVE_INFINITY;

    void countNodes(int more) {
        nodes += more;
    }

    int nodes() {
        return nodes;
    }

    void raiseBound(double proven) {
        bound = Math.max(bound, proven);
    }

    double bound() {
        return bound;
    }
}
