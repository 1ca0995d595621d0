package io.extremum.engine.expression;

import io.extremum.engine.solve.TooLargeException;
import java.util.Arrays;

/**
 * Expressions that share their parts. A node is an {@code int}; its operands are smaller numbers, equal expressions are
 * the same number, and constants are folded as nodes are made.
 *
 * <p>One thread adds nodes (derivatives add some, too). Once it has done, any number may read.
 */
public final class Graph {
    public static final int ZERO = 0;
    public static final int ONE = 1;
    public static final int MINUS_ONE = 2;
    /** The most nodes that a graph holds. */
    public static final int MAX_NODES = 1 << 24;

    /** The {@link #degree} of all that is not a polynomial of degree 2 or less. */
    public static final int NOT_QUADRATIC = 3;

    private static final long BYTES_PER_NODE = 24;

    private final NodeTable nodes;
    private int[] scratch = new int[0];

    public Graph() {
        nodes = new NodeTable();
        for (double value : new double[] {0, 1, -1}) {
            nodes.intern(Op.CONSTANT, Double.doubleToLongBits(value));
        }
    }

    private Graph(NodeTable nodes) {
        this.nodes = nodes;
    }

    /** A graph with the same nodes under the same numbers, which another thread may extend. */
    public Graph copy() {
        return new Graph(nodes.copy());
    }

    public int size() {
        return nodes.size();
    }

    public Op op(int node) {
        return nodes.op(node);
    }

    public int left(int node) {
        return (int) (nodes.operands(node) >>> 32);
    }

    /** The second operand; for an operation of one operand, that operand again. */
    public int right(int node) {
        return (int) nodes.operands(node);
    }

    public boolean isConstant(int node) {
        return op(node) == Op.CONSTANT;
    }

    /** As a polynomial in all inputs, taken as written: 0, 1, 2 or {@link #NOT_QUADRATIC}. */
    public int degree(int node) {
        return nodes.degree(node);
    }

    /** The value of a constant node. */
    public double value(int node) {
        return Double.longBitsToDouble(nodes.operands(node));
    }

    public int constant(double value) {
        return value == 0 ? ZERO : intern(Op.CONSTANT, Double.doubleToLongBits(value));
    }

    /** A new unknown, distinct from every other. */
    public int input() {
        return intern(Op.INPUT, size());
    }

    public int[] inputs(int count) {
        int[] inputs = new int[count];
        Arrays.setAll(inputs, i -> input());
        return inputs;
    }

    public int add(int a, int b) {
        return apply(Op.ADD, a, b);
    }

    public int subtract(int a, int b) {
        return apply(Op.SUBTRACT, a, b);
    }

    public int multiply(int a, int b) {
        return apply(Op.MULTIPLY, a, b);
    }

    public int scale(double factor, int a) {
        return multiply(constant(factor), a);
    }

    public int divide(int a, int b) {
        return apply(Op.DIVIDE, a, b);
    }

    public int power(int base, int exponent) {
        return apply(Op.POWER, base, exponent);
    }

    public int negate(int a) {
        return apply(Op.NEGATE, a);
    }

    public int square(int a) {
        return apply(Op.SQUARE, a);
    }

    public int sum(int... terms) {
        int sum = ZERO;
        for (int term : terms) {
            sum = add(sum, term);
        }
        return sum;
    }

    public int dot(int[] a, int[] b) {
        int sum = ZERO;
        for (int i = 0; i < a.length; i++) {
            sum = add(sum, multiply(a[i], b[i]));
        }
        return sum;
    }

    /** The condition a &lt; b. A condition is 1 where it holds and 0 where it does not. */
    public int less(int a, int b) {
        return apply(Op.POSITIVE, subtract(b, a));
    }

    public int lessOrEqual(int a, int b) {
        return apply(Op.NONNEGATIVE, subtract(b, a));
    }

    public int equal(int a, int b) {
        return not(square(apply(Op.SIGN, subtract(b, a))));
    }

    public int not(int condition) {
        return subtract(ONE, condition);
    }

    /** One of two branches. The other has no effect on the value or on any derivative, even where it is undefined. */
    public int select(int condition, int then, int otherwise) {
        return add(apply(Op.MASK, condition, then), apply(Op.MASK, not(condition), otherwise));
    }

    public int apply(Op op, int a) {
        return apply(op, a, a);
    }

    /** An operation on constants whose result is not finite stays a node, so that it can be traced. */
    public int apply(Op op, int a, int b) {
        if (isConstant(a) && isConstant(b)) {
            double folded = op.apply(value(a), value(b));
            if (Double.isFinite(folded)) {
                return constant(folded);
            }
        }
        int simpler = Identities.simplify(this, op, a, b);
        if (simpler != Identities.NONE) {
            return simpler;
        }
        boolean swap = a > b && (op == Op.ADD || op == Op.MULTIPLY || op == Op.MASK);
        return swap ? intern(op, (long) b << 32 | a) : intern(op, (long) a << 32 | b);
    }

    /** The expressions {@code roots} with each node {@code from[i]} replaced by {@code to[i]}. */
    public int[] substitute(int[] roots, int[] from, int[] to) {
        return Subgraph.of(this, from, roots).copyInto(this, to);
    }

    /** Whether any of {@code nodes} occurs in {@code root}. */
    public boolean dependsOn(int root, int... nodes) {
        Subgraph part = Subgraph.of(this, nodes, root);
        return part.lastInputs()[part.root(0)] >= 0;
    }

    private int intern(Op op, long operands) {
        if (size() == MAX_NODES) {
            throw new TooLargeException(
                    "the expression graph", 2 * BYTES_PER_NODE * MAX_NODES, BYTES_PER_NODE * MAX_NODES);
        }
        return nodes.intern(op, operands);
    }

    /** A place for each node, holding anything. Its user locks the graph. */
    int[] scratch() {
        if (scratch.length < size()) {
            scratch = new int[Math.max(size(), 2 * scratch.length)];
        }
        return scratch;
    }
}
