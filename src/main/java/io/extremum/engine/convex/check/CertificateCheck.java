package io.extremum.engine.convex.check;

import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import java.util.Optional;
import java.util.function.Function;

/**
 * Verifies rays. A sum that should vanish is compared with its own terms, so an accepted ray is an exact proof for a
 * matrix whose entries differ from the given ones in the ninth digit, whatever the units of rows and columns. What is
 * left of such sums must also be far too small to explain the proving inequality.
 */
public final class CertificateCheck {
    private static final double CANCELLED = 1e-9;
    /** The share of its terms by which the proving inequality must hold. */
    private static final double MARGIN = 1e-12;
    /** The share of the proving inequality that the leftovers may explain, at the sizes that its data suggest. */
    private static final double EXPLAINED = 1e-4;
    /** Entries under these shares of a ray's largest are tried as noise, in turn. */
    private static final double[] NOISE_LEVELS = {0, 1e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4};

    private CertificateCheck() {}

    public static Optional<Certificate> crossedBounds(QuadraticProgram program) {
        for (int j = 0; j < program.variableCount(); j++) {
            if (isEmpty(program.lower()[j], program.upper()[j])) {
                return Optional.of(new Certificate.CrossedBounds(false, j));
            }
        }
        for (int i = 0; i < program.rowCount(); i++) {
            if (isEmpty(program.rowLower()[i], program.rowUpper()[i])) {
                return Optional.of(new Certificate.CrossedBounds(true, i));
            }
        }
        return Optional.empty();
    }

    /** The proof that these row multipliers give, once cleared of noise, if they give one. */
    public static Optional<Certificate> infeasibility(QuadraticProgram program, double[] rowMultipliers) {
        double[] rowNorms = Units.of(program).rowNorms();
        return firstProof(rowMultipliers, y -> farkas(program, rowNorms, y));
    }

    /** The proof that the minimization, if it is feasible, falls without end along this direction. */
    public static Optional<Certificate> unboundedness(QuadraticProgram minimization, double[] direction) {
        SparseMatrix rows = minimization.a().transpose();
        return firstProof(direction, d -> descent(minimization, rows, d));
    }

    private static boolean isEmpty(double lower, double upper) {
        return lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
    }

    private static Optional<Certificate> firstProof(double[] ray, Function<double[], Optional<Certificate>> proof) {
        double largest = Vectors.maxNorm(ray);
        if (!(largest > 0 && Double.isFinite(largest))) {
            return Optional.empty();
        }
        double[] cleaned = Vectors.scaled(Math.scalb(1.0, -Math.getExponent(largest)), ray);
        for (double level : NOISE_LEVELS) {
            boolean isNew = level == 0;
            for (int i = 0; i < cleaned.length; i++) {
                if (cleaned[i] != 0 && Math.abs(cleaned[i]) < level) {
                    cleaned[i] = 0;
                    isNew = true;
                }
            }
            Optional<Certificate> found = isNew ? proof.apply(cleaned) : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Certificate> farkas(QuadraticProgram program, double[] rowNorms, double[] y) {
        double variableSize = 0;
        double leftover = 0;
        double proof = 0;
        double proofTerms = 0;
        for (int i = 0; i < y.length; i++) {
            double side = y[i] > 0 ? program.rowLower()[i] : program.rowUpper()[i];
            if (Double.isInfinite(side)) {
                y[i] = 0;
            } else {
                proof += y[i] * side;
                proofTerms += Math.abs(y[i] * side);
                variableSize = Math.max(variableSize, y[i] == 0 || rowNorms[i] == 0 ? 0 : Math.abs(side) / rowNorms[i]);
            }
        }
        double[] z = new double[program.variableCount()];
        for (int j = 0; j < z.length; j++) {
            double sum = -program.a().columnDot(j, y);
            double bound = sum > 0 ? program.lower()[j] : program.upper()[j];
            double terms = columnTerms(program.a(), j, y);
            if (Double.isFinite(bound) && Math.abs(sum) > 1e-15 * terms) {
                z[j] = sum;
                proof += sum * bound;
                proofTerms += Math.abs(sum * bound);
                variableSize = Math.max(variableSize, sum * bound > 0 ? Math.abs(bound) : 0);
            } else if (Math.abs(sum) > CANCELLED * terms) {
                return Optional.empty();
            } else {
                leftover += Math.max(Math.abs(sum), 0.5 * Math.ulp(terms));
            }
        }
        return proof > MARGIN * proofTerms && EXPLAINED * proof > leftover * variableSize
                ? Optional.of(new Certificate.Infeasibility(y, z))
                : Optional.empty();
    }

    private static Optional<Certificate> descent(QuadraticProgram program, SparseMatrix rows, double[] d) {
        double costSize = 0;
        double slope = 0;
        double slopeTerms = 0;
        for (int j = 0; j < d.length; j++) {
            if (Double.isFinite(d[j] > 0 ? program.upper()[j] : program.lower()[j])) {
                d[j] = 0;
            }
            costSize = Math.max(costSize, d[j] == 0 ? 0 : Math.abs(program.c()[j]));
            slope += program.c()[j] * d[j];
            slopeTerms += Math.abs(program.c()[j] * d[j]);
        }
        boolean isFlat = true;
        double leftover = 0;
        double curvature = 0;
        double curvatureTerms = 0;
        for (int j = 0; j < d.length; j++) {
            double sum = program.q().columnDot(j, d);
            double terms = columnTerms(program.q(), j, d);
            isFlat &= Math.abs(sum) <= MARGIN * terms;
            leftover += terms == 0 ? 0 : Math.abs(sum) / largest(program.q(), j);
            curvature += d[j] * sum;
            curvatureTerms += Math.abs(d[j]) * terms;
        }
        double intoRows = intoSides(program, rows, d);
        boolean slopes =
                isFlat && slope < -CANCELLED * slopeTerms && -EXPLAINED * slope > (leftover + intoRows) * costSize;
        boolean bends = curvature < -CANCELLED * curvatureTerms && Double.isFinite(intoRows);
        return slopes || bends ? Optional.of(new Certificate.Unboundedness(d)) : Optional.empty();
    }

    /** How fast d moves the normalized rows towards finite sides; infinite unless each of those sums cancels. */
    private static double intoSides(QuadraticProgram program, SparseMatrix rows, double[] d) {
        double leftover = 0;
        for (int i = 0; i < program.rowCount(); i++) {
            double change = rows.columnDot(i, d);
            if (change != 0 && Double.isFinite(change > 0 ? program.rowUpper()[i] : program.rowLower()[i])) {
                if (Math.abs(change) > CANCELLED * columnTerms(rows, i, d)) {
                    return Double.POSITIVE_INFINITY;
                }
                leftover += Math.abs(change) / largest(rows, i);
            }
        }
        return leftover;
    }

    private static double largest(SparseMatrix matrix, int column) {
        double largest = 0;
        for (int p = matrix.start()[column]; p < matrix.start()[column + 1]; p++) {
            largest = Math.max(largest, Math.abs(matrix.value()[p]));
        }
        return largest;
    }

    private static double columnTerms(SparseMatrix matrix, int column, double[] x) {
        double sum = 0;
        for (int p = matrix.start()[column]; p < matrix.start()[column + 1]; p++) {
            sum += Math.abs(matrix.value()[p] * x[matrix.index()[p]]);
        }
        return sum;
    }
}
