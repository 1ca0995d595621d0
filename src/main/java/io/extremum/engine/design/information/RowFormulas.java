package io.extremum.engine.design.information;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Weighted;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import java.util.ArrayList;
import java.util.List;

/** Writes the {@link Aim rows} of measurements, and the robust form of constraints, into an expression graph. */
public record RowFormulas(Graph graph, Aim aim, int[] parameters) {
    /** Keeps the root of a margin differentiable where the margin vanishes. */
    private static final double TIP = 1e-60;

    /** Total derivatives by one parameter: plain partial ones, or through the variational equations. */
    @FunctionalInterface
    public interface Derivation {
        int[] by(int parameter, int... expressions);
    }

    /** For a model without states. */
    public Derivation partial() {
        return (parameter, expressions) -> Derivatives.partial(graph, expressions, parameters[parameter]);
    }

    /** The rows of these measurements, end to end. {@code second} differentiates what {@code first} gives. */
    public int[] rows(int[] values, int[] sigmas, Derivation first, Derivation second) {
        int n = parameters.length;
        int[] nominal = new int[values.length * n];
        for (int k = 0; k < n; k++) {
            int[] slopes = first.by(k, values);
            for (int i = 0; i < values.length; i++) {
                int slope = aim.isRelative() ? graph.multiply(parameters[k], slopes[i]) : slopes[i];
                nominal[i * n + k] = graph.divide(slope, sigmas[i]);
            }
        }
        int[][] drifts = alongSpread(nominal, second);
        int[] rows = new int[values.length * aim.width()];
        for (int i = 0; i < values.length; i++) {
            for (int layer = 0; layer < aim.layers(); layer++) {
                System.arraycopy(layer == 0 ? nominal : drifts[layer - 1], i * n, rows, i * aim.width() + layer * n, n);
            }
        }
        return rows;
    }

    /** The rows of prior knowledge, of which each of {@code roots} measures rootᵀ p with the standard deviation 1. */
    public static Weighted prior(Aim aim, double[][] roots) {
        int n = aim.parameterCount();
        double[] rows = new double[roots.length * aim.width()];
        for (int i = 0; i < roots.length; i++) {
            for (int j = 0; j < n; j++) {
                rows[i * aim.width() + j] = roots[i][j] * (aim.isRelative() ? aim.values()[j] : 1);
                for (int layer = 1; layer < aim.layers() && aim.isRelative(); layer++) {
                    rows[i * aim.width() + layer * n + j] = roots[i][j] * aim.spread()[layer - 1][j];
                }
            }
        }
        return new Weighted(rows, 1);
    }

    /**
     * Constraints that hold over the parameters' ellipsoid, to first order: each side keeps the margin γ √(∇cᵀ Σ ∇c). An
     * equation has no room for one, and holds at the assumed values.
     */
    public Bounded hardened(Bounded constraints, Derivation derivation) {
        record Side(int node, double lower, double upper, int source) {}
        int[][] drifts = alongSpread(constraints.nodes(), derivation);
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < constraints.count(); i++) {
            int node = constraints.nodes()[i];
            double lower = constraints.lower()[i];
            double upper = constraints.upper()[i];
            int square = Graph.ZERO;
            for (int[] drift : drifts) {
                square = graph.add(square, graph.square(drift[i]));
            }
            if (square == Graph.ZERO || lower == upper) {
                sides.add(new Side(node, lower, upper, i));
                continue;
            }
            int margin = graph.apply(Op.SQRT, graph.add(square, graph.constant(TIP)));
            if (Double.isFinite(lower)) {
                sides.add(new Side(graph.subtract(node, margin), lower, Double.POSITIVE_INFINITY, i));
            }
            if (Double.isFinite(upper)) {
                sides.add(new Side(graph.add(node, margin), Double.NEGATIVE_INFINITY, upper, i));
            }
        }
        return new Bounded(
                sides.stream().mapToInt(Side::node).toArray(),
                sides.stream().mapToDouble(Side::lower).toArray(),
                sides.stream().mapToDouble(Side::upper).toArray(),
                side -> constraints.name(sides.get(side).source()));
    }

    private int[][] alongSpread(int[] expressions, Derivation derivation) {
        double[][] spread = aim.spread();
        int[][] drifts = new int[spread.length][expressions.length];
        for (int k = 0; k < parameters.length && aim.isRobust(); k++) {
            int[] slopes = derivation.by(k, expressions);
            for (int axis = 0; axis < spread.length; axis++) {
                for (int i = 0; i < expressions.length; i++) {
                    drifts[axis][i] = graph.add(drifts[axis][i], graph.scale(spread[axis][k], slopes[i]));
                }
            }
        }
        return drifts;
    }
}
