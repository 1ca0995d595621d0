package io.extremum.engine.linalg.ordering;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders a saddle-point matrix so that each column without a diagonal comes right after a partner with which it makes a
 * 2 × 2 pivot (Duff and Pralet, "Strategies for Scaling and Pivoting for Sparse Symmetric Indefinite Problems"). An order
 * that ignores this has such columns delayed from front to front.
 */
public final class Pairing {
    private static final int NONE = -1;

    /** A diagonal entry under this share of its column's largest counts as absent. */
    private static final double WEAK = 1e-6;

    /** The entry that joins a pair has more than this share of the weak column's largest. */
    private static final double STRONG = 1e-3;

    private final SparseMatrix triangle;
    private final int count;
    private final boolean[] isWeak;
    private final int[] partner;

    private Pairing(SparseMatrix triangle, int count) {
        this.triangle = triangle;
        this.count = count;
        isWeak = new boolean[triangle.columns()];
        partner = new int[triangle.columns()];
        Arrays.fill(partner, NONE);
    }

    /** The last {@code kept} columns stay last. The values of the upper triangle should be typical of those to be factored. */
    public static EliminationTree order(SparseMatrix triangle, int kept, Budget budget) {
        Pairing pairing = new Pairing(triangle, triangle.columns() - kept);
        pairing.match();
        return pairing.order(budget);
    }

    /** Greedily; large entries between short columns come first, which gave the least work on collocation matrices. */
    private void match() {
        int[] row = triangle.index();
        int[] column = new int[triangle.start()[count]];
        double[] size =
                Arrays.stream(triangle.value(), 0, column.length).map(Math::abs).toArray();
        double[] largest = new double[count];
        double[] length = new double[count];
        for (int j = 0; j < count; j++) {
            for (int p = triangle.start()[j]; p < triangle.start()[j + 1]; p++) {
                column[p] = j;
                largest[j] = Math.max(largest[j], size[p]);
                largest[row[p]] = Math.max(largest[row[p]], size[p]);
                length[j]++;
                length[row[p]]++;
            }
        }
        for (int j = 0; j < count; j++) {
            isWeak[j] = Math.abs(triangle.get(j, j)) <= WEAK * largest[j];
        }
        IntStream.range(0, column.length)
                .filter(p -> isWeak[row[p]] != isWeak[column[p]])
                .filter(p -> size[p] > STRONG * largest[isWeak[row[p]] ? row[p] : column[p]])
                .boxed()
                .sorted(Comparator.comparingDouble(p -> length[row[p]] * length[column[p]] / size[p]))
                .forEachOrdered(p -> {
                    if (partner[row[p]] == NONE && partner[column[p]] == NONE) {
                        partner[row[p]] = column[p];
                        partner[column[p]] = row[p];
                    }
                });
    }

    /** Orders the graph in which each pair is one vertex. */
    private EliminationTree order(Budget budget) {
        int n = triangle.columns();
        int[] leaders = IntStream.range(0, n)
                .filter(j -> !isWeak[j] || partner[j] == NONE)
                .toArray();
        int[] vertexOf = new int[n];
        for (int v = 0; v < leaders.length; v++) {
            vertexOf[leaders[v]] = v;
            vertexOf[partner[leaders[v]] == NONE ? leaders[v] : partner[leaders[v]]] = v;
        }
        Triplets edges = new Triplets(triangle.entryCount());
        for (int j = 0; j < n; j++) {
            for (int p = triangle.start()[j]; p < triangle.start()[j + 1]; p++) {
                int other = vertexOf[triangle.index()[p]];
                edges.add(Math.min(other, vertexOf[j]), Math.max(other, vertexOf[j]), 0);
            }
        }
        Graph merged = Graph.of(edges.toMatrix(leaders.length, leaders.length));
        int[] stageOf = Arrays.stream(leaders).map(j -> j < count ? 0 : 1).toArray();
        Graph graph = Graph.of(triangle);
        return Stream.of(MinimumDegree.Score.MEAN_FILL, MinimumDegree.Score.DEGREE)
                .map(score -> Arrays.stream(MinimumDegree.order(merged, score, stageOf, budget))
                        .map(v -> leaders[v])
                        .filter(j -> j < count)
                        .flatMap(j -> partner[j] == NONE ? IntStream.of(j) : IntStream.of(j, partner[j])))
                .map(own -> EliminationTree.of(
                        graph, IntStream.concat(own, IntStream.range(count, n)).toArray()))
                .min(Comparator.comparingDouble(EliminationTree::work))
                .orElseThrow();
    }
}
