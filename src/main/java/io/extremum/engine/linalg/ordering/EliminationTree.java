package io.extremum.engine.linalg.ordering;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * A fill-reducing order with its elimination tree, numbered so that every subtree is a run that ends in its root.
 *
 * @param order the vertex that is eliminated at each step
 * @param parent by step, the first later step that its column reaches, or -1
 * @param below by step, the number of entries of L below the diagonal
 */
public record EliminationTree(int[] order, int[] parent, int[] below) {
    /** Multiply-adds per edge from which a factorization costs more than trying another ordering. */
    private static final double WORK_WORTH_A_SECOND_TRY = 2000;

    private static final double WORK_WORTH_DISSECTION = 2500;

    /** Orders by minimum fill and, the costlier the factorization, by minimum degree and dissection; keeps the best. */
    public static EliminationTree of(Graph graph, Budget budget) {
        EliminationTree best = of(graph, MinimumDegree.order(graph, MinimumDegree.Score.MEAN_FILL, budget));
        if (best.work() > WORK_WORTH_A_SECOND_TRY * graph.neighbour().length) {
            EliminationTree other = of(graph, MinimumDegree.order(graph, MinimumDegree.Score.DEGREE, budget));
            best = other.work() < best.work() ? other : best;
        }
        if (graph.size() > NestedDissection.SMALLEST_PART
                && best.work() > WORK_WORTH_DISSECTION * graph.neighbour().length) {
            EliminationTree other = of(graph, NestedDissection.order(graph, budget));
            best = other.work() < best.work() ? other : best;
        }
        return best;
    }

    /** The tree of a given order, which is rearranged without changing its fill. */
    public static EliminationTree of(Graph graph, int[] given) {
        int n = given.length;
        int[] givenParent = parents(graph, given);
        int[] position = postorder(givenParent);
        int[] order = new int[n];
        int[] parent = new int[n];
        for (int k = 0; k < n; k++) {
            order[position[k]] = given[k];
            parent[position[k]] = givenParent[k] < 0 ? -1 : position[givenParent[k]];
        }
        return new EliminationTree(order, parent, countBelow(graph, order, parent));
    }

    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int k = 0; k < permutation.length; k++) {
            inverse[permutation[k]] = k;
        }
        return inverse;
    }

    /** The entries of L below its diagonal. */
    public long fill() {
        long sum = 0;
        for (int count : below) {
            sum += count;
        }
        return sum;
    }

    /** The multiply-adds of one factorization. */
    public double work() {
        double sum = 0;
        for (int count : below) {
            sum += 0.5 * count * (count + 1.0);
        }
        return sum;
    }

    /** Liu, "The Role of Elimination Trees in Sparse Factorization". */
    private static int[] parents(Graph graph, int[] order) {
        int[] step = inverse(order);
        int[] parent = new int[order.length];
        int[] shortcut = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            parent[k] = -1;
            shortcut[k] = k;
            for (int p = graph.start()[order[k]], end = graph.start()[order[k] + 1]; p < end; p++) {
                int earlier = step[graph.neighbour()[p]];
                int root = earlier < k ? rootOf(shortcut, earlier) : k;
                if (root != k) {
                    parent[root] = k;
                    shortcut[root] = k;
                }
            }
        }
        return parent;
    }

    private static int rootOf(int[] shortcut, int node) {
        int root = node;
        while (shortcut[root] != root) {
            shortcut[root] = shortcut[shortcut[root]];
            root = shortcut[root];
        }
        return root;
    }

    /** Each node, from the last, takes the top of the room that its parent has left. */
    private static int[] postorder(int[] parent) {
        int n = parent.length;
        int[] descendants = new int[n];
        for (int k = 0; k < n; k++) {
            if (parent[k] >= 0) {
                descendants[parent[k]] += descendants[k] + 1;
            }
        }
        int[] position = new int[n];
        int[] roomEnd = new int[n + 1];
        roomEnd[n] = n;
        for (int k = n - 1; k >= 0; k--) {
            int above = parent[k] < 0 ? n : parent[k];
            position[k] = roomEnd[above] - 1;
            roomEnd[k] = position[k];
            roomEnd[above] -= descendants[k] + 1;
        }
        return position;
    }

    /**
     * Row i of L is a subtree spanned by i and its earlier neighbours. Putting +1 on each of those, -1 where two
     * consecutive ones meet and -1 on i makes the sum over a node's subtree the number of rows that reach it (Gilbert,
     * Ng and Peyton, "An Efficient Algorithm to Compute Row and Column Counts for Sparse Cholesky Factorization").
     */
    private static int[] countBelow(Graph graph, int[] order, int[] parent) {
        int n = order.length;
        int[] step = inverse(order);
        int[] count = new int[n];
        int[] previous = new int[n];
        int[] shortcut = new int[n];
        Arrays.fill(previous, -1);
        Arrays.setAll(shortcut, k -> k);
        for (int k = 0; k < n; k++) {
            for (int p = graph.start()[order[k]], end = graph.start()[order[k] + 1]; p < end; p++) {
                int row = step[graph.neighbour()[p]];
                if (row > k) {
                    count[k]++;
                    count[previous[row] < 0 ? row : rootOf(shortcut, previous[row])]--;
                    previous[row] = k;
                }
            }
            if (parent[k] >= 0) {
                shortcut[k] = parent[k];
            }
        }
        for (int k = 0; k < n; k++) {
            if (parent[k] >= 0) {
                count[parent[k]] += count[k];
            }
        }
        return count;
    }
}
