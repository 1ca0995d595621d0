package io.extremum.engine.convex.check;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Residuals;

/**
 * Measures a point against the optimality conditions of a minimization.
 *
 * <p>It trusts only x and the row duals. It moves x into its bounds, drops duals whose sign no finite side allows, and
 * works out the reduced costs itself. Rows and columns are measured one by one, each against its own data.
 */
public final class OptimalityCheck {
    /** The share of a sum's terms that counts towards its scale: room for rounding, yet none for a far-away point. */
    private static final double TERMS = 1e-4;
    /** The share of a sum's terms that is rounding. */
    private static final double ROUNDING = 1e-14;

    /** Terms count only up to this multiple of what the data suggest, or a point could pass by running away. */
    private static final double FARTHEST = 1e8;
    /** The share of the objective by which rounding may leave it in doubt. */
    private static final double DOUBT = 2e-7;

    private final QuadraticProgram program;
    private final Units units;

    /** The point as it will be reported, and how good it is. */
    public record Verdict(Point point, double objective, Residuals residuals) {}

    public OptimalityCheck(QuadraticProgram minimization) {
        program = minimization;
        units = Units.of(minimization);
    }

    public Verdict measure(Point claimed) {
        double[] x = new double[program.variableCount()];
        for (int j = 0; j < x.length; j++) {
            x[j] = Vectors.clamp(claimed.x()[j], program.lower()[j], program.upper()[j]);
        }
        double[] y = new double[program.rowCount()];
        for (int i = 0; i < y.length; i++) {
            double dual = claimed.rowDuals()[i];
            y[i] = Double.isInfinite(dual > 0 ? program.rowLower()[i] : program.rowUpper()[i]) ? 0 : dual;
        }
        Tally tally = new Tally(new Point(x, y, new double[x.length]));
        for (int j = 0; j < x.length; j++) {
            tally.addColumn(j);
        }
        for (int i = 0; i < y.length; i++) {
            tally.addRow(i);
        }
        return tally.verdict();
    }

    /** The scale of an equation whose own datum is {@code given}: a small datum is never lost within the tolerance. */
    private static double scale(double given, double unit, double terms) {
        double size = Math.abs(given);
        double floor = size == 0 ? unit : Vectors.clamp(1e6 * size, TERMS * unit, unit);
        return Math.max(Math.max(size, floor), TERMS * terms);
    }

    private final class Tally {
        private final Point point;
        private final double[] activity = new double[program.rowCount()];
        private final double[] activityTerms = new double[program.rowCount()];
        private double primal;
        private double dual;
        /** A bound on how far the objective is from the dual's: every product of a multiplier and a slack, unsigned. */
        private double gap;

        /** The part of those products, and of the objective, that is rounding. */
        private double doubt;

        private double dualTerms = Math.abs(program.offset());
        private double objective;
        private final double costUnit = units.ofColumn();
        private double objectiveTerms;

        Tally(Point point) {
            this.point = point;
        }

        void addColumn(int j) {
            double x = point.x()[j];
            double cost = program.c()[j];
            double curvature = 0;
            double terms = Math.abs(cost);
            SparseMatrix q = program.q();
            for (int p = q.start()[j]; p < q.start()[j + 1]; p++) {
                double term = q.value()[p] * point.x()[q.index()[p]];
                curvature += term;
                terms += Math.abs(term);
            }
            objective += x * (cost + 0.5 * curvature);
            objectiveTerms += Math.abs(x) * terms;
            double reduced = cost + curvature;
            SparseMatrix a = program.a();
            for (int p = a.start()[j]; p < a.start()[j + 1]; p++) {
                int i = a.index()[p];
                double term = a.value()[p] * point.rowDuals()[i];
                reduced -= term;
                terms += Math.abs(term);
                activity[i] += a.value()[p] * x;
                activityTerms[i] += Math.abs(a.value()[p] * x);
            }
            addReducedCost(j, reduced, terms);
        }

        private void addReducedCost(int j, double reduced, double terms) {
            double x = point.x()[j];
            double size = Math.abs(reduced);
            double room = reduced > 0 ? x - program.lower()[j] : program.upper()[j] - x;
            boolean isNoise = size <= 1e3 * ROUNDING * Math.max(terms, TERMS * costUnit);
            boolean isMultiplier = Double.isFinite(room) && (room <= Math.abs(x) || !isNoise);
            if (isMultiplier) {
                point.reducedCosts()[j] = reduced;
                dualTerms += isNoise ? 0 : size * Math.abs(reduced > 0 ? program.lower()[j] : program.upper()[j]);
            } else {
                dual = Math.max(
                        dual,
                        size
                                / scale(
                                        program.c()[j],
                                        costUnit,
                                        Math.min(
                                                terms,
                                                FARTHEST * (1 + units.cost() + units.curvature() * units.variable()))));
            }
            addProduct(isMultiplier ? room : Math.abs(x), size, terms);
        }

        /** Adds the product of an exact factor and a computed sum with the given terms. */
        private void addProduct(double factor, double sum, double terms) {
            double rounding = Math.min(sum, ROUNDING * terms);
            gap += factor * (sum - rounding);
            doubt += factor * rounding;
        }

        void addRow(int i) {
            double lower = program.rowLower()[i];
            double upper = program.rowUpper()[i];
            double side = activity[i] < lower ? lower : upper;
            double violation = Math.max(lower - activity[i], activity[i] - upper);
            if (!(violation <= 0)) {
                double terms = Math.min(activityTerms[i], FARTHEST * units.rowNorms()[i] * units.variable());
                primal = Math.max(primal, violation / scale(side, units.ofRow(i), terms));
            }
            double y = point.rowDuals()[i];
            if (y != 0) {
                double active = y > 0 ? lower : upper;
                dualTerms += Math.abs(y * active);
                addProduct(Math.abs(y), Math.abs(activity[i] - active), activityTerms[i]);
            }
        }

        Verdict verdict() {
            double whole = objective + program.offset();
            double size = Math.min(Math.abs(objective), Math.abs(whole));
            // A runaway inflates the terms of the primal or of the dual objective, but not both.
            double cancelled = 1e-2 * TERMS * Math.min(objectiveTerms, dualTerms);
            double scale = Math.max(Math.max(size, units.ofObjective()), cancelled);
            double unsure = (doubt + 0.5 * Math.ulp(objectiveTerms)) / scale;
            return new Verdict(point, whole, new Residuals(primal, dual, gap / scale + Math.max(0, unsure - DOUBT)));
        }
    }
}
