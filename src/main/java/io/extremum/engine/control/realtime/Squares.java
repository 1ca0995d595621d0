package io.extremum.engine.control.realtime;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import java.util.Optional;

/** A cost as Σ weights[i] · residuals[i]² plus a rest. The weights and the rest hold no state, algebraic or control. */
record Squares(int[] weights, int[] residuals) {

    /** Empty if the cost is not written that way. */
    static Optional<Squares> of(Graph graph, int cost, int[] moving) {
        return new Reader(Subgraph.of(graph, moving, cost)).read();
    }

    /** Hands each node's factor down to its operands, once for each node however often it is shared. */
    private static final class Reader {
        private final Subgraph part;
        private final Graph graph;
        private final int[] lastInputs;
        private final int[] factors;
        private final IntList weights = new IntList();
        private final IntList residuals = new IntList();

        Reader(Subgraph part) {
            this.part = part;
            graph = part.graph();
            lastInputs = part.lastInputs();
            factors = new int[part.size()];
        }

        Optional<Squares> read() {
            factors[part.root(0)] = Graph.ONE;
            for (int k = part.size() - 1; k >= 0; k--) {
                if (factors[k] != Graph.ZERO && moves(k) && !handDown(k, factors[k])) {
                    return Optional.empty();
                }
            }
            return Optional.of(new Squares(weights.toArray(), residuals.toArray()));
        }

        private boolean handDown(int k, int factor) {
            int a = part.left(k);
            int b = part.right(k);
            return switch (part.op(k)) {
                case ADD -> pass(a, factor) && pass(b, factor);
                case SUBTRACT -> pass(a, factor) && pass(b, graph.negate(factor));
                case NEGATE -> pass(a, graph.negate(factor));
                case SQUARE -> square(a, factor);
                case DIVIDE -> !moves(b) && pass(a, graph.divide(factor, part.node(b)));
                case MULTIPLY, MASK -> product(a, b, factor) || product(b, a, factor);
                default -> false;
            };
        }

        /** A multiple of a cost, or a square that is written c·r·r. */
        private boolean product(int a, int b, int factor) {
            if (!moves(a)) {
                return pass(b, graph.multiply(factor, part.node(a)));
            }
            if (part.op(a) != Op.MULTIPLY || (part.left(a) != b && part.right(a) != b)) {
                return false;
            }
            int other = part.left(a) == b ? part.right(a) : part.left(a);
            return !moves(other) && square(b, graph.multiply(factor, part.node(other)));
        }

        private boolean pass(int k, int factor) {
            factors[k] = graph.add(factors[k], factor);
            return true;
        }

        private boolean square(int k, int factor) {
            weights.add(factor);
            residuals.add(part.node(k));
            return true;
        }

        private boolean moves(int k) {
            return lastInputs[k] >= 0;
        }
    }
}
