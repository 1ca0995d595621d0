package io.extremum.engine.nonlinear;

import java.util.SplittableRandom;

/**
 * Starting points in Latin hypercubes: within a batch, each variable takes one value from each of as many equal slices
 * of its range. A side that is absent or very far away is replaced by one near the given start.
 */
final class StartSampler {
    private static final double REACH = 10;
    private static final double FAR = 1e6;

    private final double[] low;
    private final double[] high;
    private final SplittableRandom random;

    StartSampler(double[] start, double[] lower, double[] upper, long seed) {
        random = new SplittableRandom(seed);
        low = new double[start.length];
        high = new double[start.length];
        for (int j = 0; j < start.length; j++) {
            double size = Math.max(1, Math.abs(start[j]));
            low[j] = start[j] - lower[j] < FAR * size ? lower[j] : start[j] - REACH * size;
            high[j] = upper[j] - start[j] < FAR * size ? upper[j] : start[j] + REACH * size;
        }
    }

    double[][] nextBatch(int count) {
        double[][] points = new double[count][low.length];
        int[] slices = new int[count];
        for (int j = 0; j < low.length; j++) {
            for (int k = 0; k < count; k++) {
                int other = random.nextInt(k + 1);
                slices[k] = slices[other];
                slices[other] = k;
            }
            for (int k = 0; k < count; k++) {
                points[k][j] = low[j] + (high[j] - low[j]) * (slices[k] + random.nextDouble()) / count;
            }
        }
        return points;
    }
}
