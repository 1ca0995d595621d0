package io.extremum.engine.leastsquares;

import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitProblem;

/** Which algebra suits the size of a fit. */
final class Sizing {
    /** The most parameters for a method that has only a dense form. */
    static final int MOST_DENSE = 1000;

    private static final int ALWAYS_DENSE = 100;
    private static final int MOST_DENSE_BY_CHOICE = 600;
    /** The products of a dense factorization of a sparse Jacobian that statistics are worth. */
    private static final double MOST_WORK_FOR_STATISTICS = 2e9;

    private Sizing() {}

    static boolean needsDense(FitMethod method) {
        return switch (method) {
            case QR, SVD, RECURSIVE, VARIABLE_PROJECTION -> true;
            default -> false;
        };
    }

    static boolean isDense(FitProblem problem, FitMethod method) {
        int n = problem.parameterCount();
        if (needsDense(method) || n <= ALWAYS_DENSE) {
            return true;
        }
        double full = (double) n * problem.residuals().rowCount();
        return n <= MOST_DENSE_BY_CHOICE
                && problem.residuals()
                        .sparseJacobian(problem.start())
                        .map(jacobian -> jacobian.entryCount() > 0.1 * full)
                        .orElse(true);
    }

    static boolean affordsStatistics(FitProblem problem) {
        double n = problem.parameterCount();
        return n <= MOST_DENSE_BY_CHOICE && n * n * problem.residuals().rowCount() <= MOST_WORK_FOR_STATISTICS;
    }
}
