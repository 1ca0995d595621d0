package io.extremum.engine.control.realtime.qp;

import java.util.Arrays;

/**
 * How far a unit force moves each row cᵀw: by cᵀ Σ c, where Σ is the inverse Hessian along the dynamics. Σ runs forward
 * like a covariance under the Riccati feedback.
 */
final class Compliances {
    private final HorizonQp qp;
    private final double[] inverse;
    private final double[] product;
    private final double[] compliances;

    Compliances(HorizonQp qp) {
        this.qp = qp;
        inverse = new double[qp.width * qp.width];
        product = new double[qp.states * qp.width];
        compliances = new double[qp.penalties.length];
    }

    /** Each row's largest over the horizon, from the factors of a sweep with nothing active. The array is live. */
    double[] largest(double[][] factors) {
        Arrays.fill(inverse, 0);
        Arrays.fill(compliances, 0);
        for (int k = 0; k < qp.count; k++) {
            Interval interval = qp.intervals[k];
            addControls(factors[k]);
            for (int row = 0; row < interval.rowCount; row++) {
                compliances[row] = Math.max(compliances[row], compliance(interval.rows, row * qp.width));
            }
            advance(interval.transition);
        }
        return compliances;
    }

    private void addControls(double[] factor) {
        int width = qp.width;
        for (int j = qp.controls - 1; j >= 0; j--) {
            int at = j * width + j;
            int rest = width - j - 1;
            for (int i = j + 1; i < width; i++) {
                inverse[j * width + i] = -Products.dot(factor, at + 1, inverse, i * width + j + 1, rest) / factor[at];
                inverse[i * width + j] = inverse[j * width + i];
            }
            inverse[at] = (1 - Products.dot(factor, at + 1, inverse, at + 1, rest)) / factor[at];
        }
    }

    private double compliance(double[] rows, int at) {
        double sum = 0;
        for (int i = 0; i < qp.width; i++) {
            if (rows[at + i] != 0) {
                sum += rows[at + i] * Products.dot(inverse, i * qp.width, rows, at, qp.width);
            }
        }
        return sum;
    }

    private void advance(double[] transition) {
        int width = qp.width;
        for (int i = 0; i < qp.states; i++) {
            for (int j = 0; j < width; j++) {
                product[i * width + j] = Products.dot(transition, i * width, inverse, j * width, width);
            }
        }
        for (int i = 0; i < qp.states; i++) {
            for (int j = i; j < qp.states; j++) {
                double entry = Products.dot(product, i * width, transition, j * width, width);
                inverse[(qp.controls + i) * width + qp.controls + j] = entry;
                inverse[(qp.controls + j) * width + qp.controls + i] = entry;
            }
        }
    }
}
