package io.extremum.engine.design.regression;

import java.util.List;

/** An allowed point, and the rotated rows of a run there. */
record Spot(double[] point, double[] rows) {
    /**
     * How much two points differ in what they tell, relative to the larger. This knows no units, and so finds the
     * neighbours of a peak however narrow it is.
     */
    double distance(Spot other) {
        double difference = 0;
        double size = 0;
        for (int i = 0; i < rows.length; i++) {
            difference += (rows[i] - other.rows[i]) * (rows[i] - other.rows[i]);
            size += Math.max(rows[i] * rows[i], other.rows[i] * other.rows[i]);
        }
        return difference == 0 ? 0 : Math.sqrt(difference / size);
    }

    static List<double[]> rowsOf(List<Spot> spots) {
        return spots.stream().map(Spot::rows).toList();
    }
}
