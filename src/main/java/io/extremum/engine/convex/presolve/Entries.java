package io.extremum.engine.convex.presolve;

/** A row or a column as it stood when a reduction was made. */
record Entries(int[] index, double[] value) {
    static final Entries NONE = new Entries(new int[0], new double[0]);

    int size() {
        return index.length;
    }

    double dot(double[] vector) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * vector[index[k]];
        }
        return sum;
    }
}
