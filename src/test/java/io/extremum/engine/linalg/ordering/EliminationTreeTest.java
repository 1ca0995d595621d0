package io.extremum.engine.linalg.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.solve.Budget;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EliminationTreeTest {

    @Test
    void countsAndParentsMatchAnEliminationDoneByHand() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int n = 1 + random.nextInt(120);
            Triplets edges = new Triplets();
            for (int k = random.nextInt(4 * n); k > 0; k--) {
                int j = random.nextInt(n);
                edges.add(random.nextInt(j + 1), j, 1);
            }
            Graph graph = Graph.of(edges.toMatrix(n, n));
            EliminationTree tree = EliminationTree.of(graph, Budget.unlimited());
            assertThat(IntStream.of(tree.order()).sorted().toArray())
                    .isEqualTo(IntStream.range(0, n).toArray());
            BitSet[] columns = eliminate(graph, tree.order());
            for (int k = 0; k < n; k++) {
                assertThat(tree.below()[k]).isEqualTo(columns[k].cardinality());
                assertThat(tree.parent()[k]).isEqualTo(columns[k].nextSetBit(0));
            }
        }
    }

    @Test
    void aTreeIsOrderedWithoutFill() {
        Random random = new Random(2);
        Triplets edges = new Triplets();
        for (int j = 1; j < 500; j++) {
            edges.add(random.nextInt(j), j, 1);
        }
        assertThat(EliminationTree.of(Graph.of(edges.toMatrix(500, 500)), Budget.unlimited())
                        .fill())
                .isEqualTo(499);
    }

    @Test
    void aGridFillsFarLessThanItsBand() {
        int side = 60;
        int n = side * side;
        Triplets edges = new Triplets();
        for (int v = 0; v < n; v++) {
            edges.add(v % side == 0 ? v : v - 1, v, 1);
            edges.add(v < side ? v : v - side, v, 1);
        }
        assertThat(EliminationTree.of(Graph.of(edges.toMatrix(n, n)), Budget.unlimited())
                        .fill())
                .isLessThan((long) n * side / 3);
    }

    @Test
    void dissectionBeatsMinimumDegreeOnACube() {
        int side = 20;
        int n = side * side * side;
        Triplets edges = new Triplets();
        for (int v = 0; v < n; v++) {
            for (int stride = 1; stride < n; stride *= side) {
                edges.add(v / stride % side == 0 ? v : v - stride, v, 1);
            }
        }
        Graph graph = Graph.of(edges.toMatrix(n, n));
        int[] dissected = NestedDissection.order(graph, Budget.unlimited());
        int[] greedy = MinimumDegree.order(graph, MinimumDegree.Score.DEGREE, Budget.unlimited());
        assertThat(IntStream.of(dissected).sorted().toArray())
                .isEqualTo(IntStream.range(0, n).toArray());
        assertThat(EliminationTree.of(graph, dissected).work())
                .isLessThan(0.7 * EliminationTree.of(graph, greedy).work());
    }

    @Test
    void dissectionTakesGraphsOfAnyShape() {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            int n = 300 + random.nextInt(900);
            int hubs = trial % 2 == 0 ? n : 3;
            Triplets edges = new Triplets();
            for (int k = trial * n / 8; k > 0; k--) {
                int j = random.nextInt(n);
                edges.add(random.nextInt(Math.min(hubs, j + 1)), j, 1);
            }
            int[] order = NestedDissection.order(Graph.of(edges.toMatrix(n, n)), Budget.unlimited());
            assertThat(IntStream.of(order).sorted().toArray())
                    .isEqualTo(IntStream.range(0, n).toArray());
        }
    }

    private static BitSet[] eliminate(Graph graph, int[] order) {
        int[] step = EliminationTree.inverse(order);
        BitSet[] columns = IntStream.of(order).mapToObj(v -> new BitSet()).toArray(BitSet[]::new);
        for (int k = 0; k < order.length; k++) {
            for (int p = graph.start()[order[k]]; p < graph.start()[order[k] + 1]; p++) {
                columns[k].set(step[graph.neighbour()[p]]);
            }
            BitSet column = columns[k];
            column.clear(0, k + 1);
            column.stream().forEach(later -> columns[later].or(column));
        }
        return columns;
    }
}
