package io.extremum.engine.expression;

import java.util.Arrays;

/**
 * The part of a graph that some roots need, numbered afresh by position: first the given inputs, then every other node
 * after its operands. An input may be any node; nothing below it is visited. Costs no more than the part is large.
 */
public final class Subgraph {
    private final Graph graph;
    private final int inputCount;
    private final int[] nodes;
    private final int[] left;
    private final int[] right;
    private final int[] roots;

    public static Subgraph of(Graph graph, int[] inputs, int... roots) {
        synchronized (graph) {
            return new Subgraph(graph, inputs, roots, graph.scratch());
        }
    }

    private Subgraph(Graph graph, int[] inputs, int[] rootNodes, int[] position) {
        this.graph = graph;
        inputCount = inputs.length;
        nodes = operandsFirst(graph, inputs, rootNodes, position);
        left = new int[nodes.length];
        right = new int[nodes.length];
        for (int k = inputCount; k < nodes.length; k++) {
            if (graph.op(nodes[k]).arity() > 0) {
                left[k] = position[graph.left(nodes[k])];
                right[k] = position[graph.right(nodes[k])];
            }
        }
        roots = new int[rootNodes.length];
        Arrays.setAll(roots, i -> position[rootNodes[i]]);
    }

    private static int[] operandsFirst(Graph graph, int[] inputs, int[] roots, int[] position) {
        IntList order = new IntList();
        for (int input : inputs) {
            position[input] = order.size();
            order.add(input);
        }
        IntList path = new IntList();
        for (int root : roots) {
            if (!isListed(root, order, position)) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                int node = path.last();
                boolean hasOperands = graph.op(node).arity() > 0;
                if (hasOperands && !isListed(graph.left(node), order, position)) {
                    path.add(graph.left(node));
                } else if (hasOperands && !isListed(graph.right(node), order, position)) {
                    path.add(graph.right(node));
                } else {
                    position[node] = order.size();
                    order.add(path.pop());
                }
            }
        }
        return order.toArray();
    }

    /** A stale position cannot point back at its node, so the positions never need clearing. */
    private static boolean isListed(int node, IntList order, int[] position) {
        return position[node] < order.size() && order.get(position[node]) == node;
    }

    public Graph graph() {
        return graph;
    }

    public int size() {
        return nodes.length;
    }

    public int inputCount() {
        return inputCount;
    }

    public int rootCount() {
        return roots.length;
    }

    /** The position of the i-th root. */
    public int root(int i) {
        return roots[i];
    }

    /** The graph's node at this position. */
    public int node(int position) {
        return nodes[position];
    }

    public Op op(int position) {
        return position < inputCount ? Op.INPUT : graph.op(nodes[position]);
    }

    public int left(int position) {
        return left[position];
    }

    public int right(int position) {
        return right[position];
    }

    /** The value of the constant at this position. */
    public double value(int position) {
        return graph.value(nodes[position]);
    }

    /** For each position, the last of the given inputs that occurs in it, or −1. */
    public int[] lastInputs() {
        int[] last = new int[size()];
        for (int k = 0; k < last.length; k++) {
            last[k] = k < inputCount ? k : op(k).arity() == 0 ? -1 : Math.max(last[left[k]], last[right[k]]);
        }
        return last;
    }

    /** For each of the given inputs, whether it occurs in some root. */
    public boolean[] usedInputs() {
        boolean[] isUsed = new boolean[size()];
        for (int root : roots) {
            isUsed[root] = true;
        }
        for (int k = inputCount; k < isUsed.length; k++) {
            if (op(k).arity() > 0) {
                isUsed[left[k]] = true;
                isUsed[right[k]] = true;
            }
        }
        return Arrays.copyOf(isUsed, inputCount);
    }

    /** The value at every position. Unknowns that are not among the inputs count as NaN. */
    public double[] values(double[] inputs) {
        double[] values = new double[size()];
        System.arraycopy(inputs, 0, values, 0, inputCount);
        for (int k = inputCount; k < values.length; k++) {
            values[k] = switch (op(k)) {
                case CONSTANT -> value(k);
                case INPUT -> Double.NaN;
                default -> op(k).apply(values[left[k]], values[right[k]]);
            };
        }
        return values;
    }

    /** Builds the roots anew in {@code target} over other inputs. Another graph needs every unknown replaced. */
    public int[] copyInto(Graph target, int[] inputs) {
        int[] copies = new int[size()];
        System.arraycopy(inputs, 0, copies, 0, inputCount);
        for (int k = inputCount; k < copies.length; k++) {
            if (op(k) == Op.INPUT && !target.equals(graph)) {
                throw new IllegalArgumentException("node " + nodes[k] + " has no counterpart in the other graph");
            }
            copies[k] = switch (op(k)) {
                case CONSTANT -> target.constant(value(k));
                case INPUT -> nodes[k];
                default -> target.apply(op(k), copies[left[k]], copies[right[k]]);
            };
        }
        return atRoots(copies);
    }

    /** Picks the roots' entries from an array over positions. */
    public int[] atRoots(int[] byPosition) {
        int[] picked = new int[roots.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = byPosition[roots[i]];
        }
        return picked;
    }
}
