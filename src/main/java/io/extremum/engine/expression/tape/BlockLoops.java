package io.extremum.engine.expression.tape;

import io.extremum.engine.expression.Arithmetic;
import io.extremum.engine.expression.Op;

/** One operation over a block of rows. Each common one has a loop of its own, which the JIT can vectorise. */
final class BlockLoops {
    private BlockLoops() {}

    static void run(Op op, double[] a, double[] b, double[] y, int rows) {
        switch (op) {
            case ADD -> add(a, b, y, rows);
            case SUBTRACT -> subtract(a, b, y, rows);
            case MULTIPLY, SQUARE -> multiply(a, b, y, rows);
            case DIVIDE -> divide(a, b, y, rows);
            case MASK -> mask(a, b, y, rows);
            case NEGATE -> negate(a, y, rows);
            case EXP -> exp(a, y, rows);
            default -> {
                for (int r = 0; r < rows; r++) {
                    y[r] = op.apply(a[r], b[r]);
                }
            }
        }
    }

    private static void add(double[] a, double[] b, double[] y, int rows) {
        for (int r = 0; r < rows; r++) {
            y[r] = a[r] + b[r];
        }
    }

    private static void subtract(double[] a, double[] b, double[] y, int rows) {
        for (int r = 0; r < rows; r++) {
            y[r] = a[r] - b[r];
        }
    }

    private static void multiply(double[] a, double[] b, double[] y, int rows) {
        for (int r = 0; r < rows; r++) {
            y[r] = a[r] * b[r];
        }
    }

    private static void divide(double[] a, double[] b, double[] y, int rows) {
        for (int r = 0; r < rows; r++) {
            y[r] = a[r] / b[r];
        }
    }

    private static void mask(double[] a, double[] b, double[] y, int rows) {
        for (int r = 0; r < rows; r++) {
            y[r] = Arithmetic.mask(a[r], b[r]);
        }
    }

    private static void negate(double[] a, double[] y, int rows) {
        for (int r = 0; r < rows; r++) {
            y[r] = -a[r];
        }
    }

    private static void exp(double[] a, double[] y, int rows) {
        for (int r = 0; r < rows; r++) {
            y[r] = Math.exp(a[r]);
        }
    }
}
