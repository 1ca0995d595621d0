package io.extremum.engine.nonlinear.testing;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.formula.FormulaProgram;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/** Writes down a nonlinear program for a test. */
public final class Sketch {
    public static final double INF = Double.POSITIVE_INFINITY;

    private record Entry(int node, double lower, double upper, double start) {}

    private final Graph graph = new Graph();
    private final List<Entry> variables = new ArrayList<>();
    private final List<Entry> rows = new ArrayList<>();

    /** An expression. The comparisons add it to the program as a row. */
    public final class Term {
        private final int node;

        private Term(int node) {
            this.node = node;
        }

        public Term plus(Term other) {
            return new Term(graph.add(node, other.node));
        }

        public Term plus(double number) {
            return plus(constant(number));
        }

        public Term minus(Term other) {
            return new Term(graph.subtract(node, other.node));
        }

        public Term times(Term other) {
            return new Term(graph.multiply(node, other.node));
        }

        public Term times(double number) {
            return times(constant(number));
        }

        public Term power(double exponent) {
            return new Term(graph.power(node, graph.constant(exponent)));
        }

        public Term squared() {
            return power(2);
        }

        public Term apply(Op function) {
            return new Term(graph.apply(function, node));
        }

        public void between(double lower, double upper) {
            rows.add(new Entry(node, lower, upper, 0));
        }

        public void equalTo(double value) {
            between(value, value);
        }

        public void atLeast(double value) {
            between(value, INF);
        }

        public void atMost(double value) {
            between(-INF, value);
        }
    }

    public Term constant(double value) {
        return new Term(graph.constant(value));
    }

    public Term free(double start) {
        return variable(-INF, INF, start);
    }

    public Term variable(double lower, double upper, double start) {
        int node = graph.input();
        variables.add(new Entry(node, lower, upper, start));
        return new Term(node);
    }

    public NonlinearProgram minimize(Term objective) {
        return program(objective, false);
    }

    public NonlinearProgram maximize(Term objective) {
        return program(objective, true);
    }

    private NonlinearProgram program(Term objective, boolean maximize) {
        double[] start = variables.stream().mapToDouble(Entry::start).toArray();
        FormulaModel model =
                new FormulaModel(graph, bounded(variables, "x"), start, objective.node, maximize, bounded(rows, "c"));
        return FormulaProgram.of(model, Budget.unlimited());
    }

    private static FormulaModel.Bounded bounded(List<Entry> entries, String prefix) {
        return new FormulaModel.Bounded(
                entries.stream().mapToInt(Entry::node).toArray(),
                entries.stream().mapToDouble(Entry::lower).toArray(),
                entries.stream().mapToDouble(Entry::upper).toArray(),
                index -> prefix + index);
    }
}
