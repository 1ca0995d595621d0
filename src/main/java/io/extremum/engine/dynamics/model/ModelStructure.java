package io.extremum.engine.dynamics.model;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What follows from which variables occur in which equations. */
public final class ModelStructure {
    private ModelStructure() {}

    /**
     * An algebraic that no equation is left to determine, once each has been matched with an algebraic in it. If there is
     * one, ∂g/∂z is singular everywhere and the index is above 1.
     */
    public static OptionalInt undeterminedAlgebraic(DynamicModel model) {
        int[] equationOf = matchAlgebraics(model);
        return IntStream.range(0, equationOf.length)
                .filter(j -> equationOf[j] < 0)
                .findFirst();
    }

    /** Whether a rate or an equation jumps at a condition on the states, the algebraics or these parameter nodes. */
    public static boolean hasMovingJumps(DynamicModel model, int... parameters) {
        if (model.isDiscrete()) {
            return false;
        }
        int[] moving = DynamicModel.join(model.stateNodes(), model.algebraicNodes(), parameters);
        Subgraph part = Subgraph.of(model.graph(), moving, DynamicModel.join(model.rates(), model.residuals()));
        int[] lastInput = part.lastInputs();
        return IntStream.range(0, part.size()).anyMatch(k -> part.op(k).isStep() && lastInput[k] >= 0);
    }

    /** Whether the time occurs in a rate or an equation. */
    public static boolean dependsOnTime(DynamicModel model) {
        int[] equations = DynamicModel.join(model.rates(), model.residuals());
        Subgraph part = Subgraph.of(model.graph(), new int[] {model.timeNode()}, equations);
        return Arrays.stream(part.atRoots(part.lastInputs())).anyMatch(last -> last >= 0);
    }

    /** The operands of the signs and conditions in these expressions. */
    static int[] jumpFunctions(Graph graph, int[] roots) {
        Subgraph part = Subgraph.of(graph, new int[0], roots);
        return IntStream.range(0, part.size())
                .filter(k -> part.op(k).isStep())
                .map(k -> part.node(part.left(k)))
                .toArray();
    }

    /** The states and algebraics that a variable can move. An algebraic that moves is taken to move all. */
    static BitSet movedBy(DynamicModel model, int source, int[] initialSlopes) {
        int[] equations = DynamicModel.join(model.rates(), model.residuals());
        int[] variables = Arrays.copyOf(model.variableNodes(), model.timeIndex());
        SparseMatrix uses =
                Density.jacobian(model.graph(), equations, variables).pattern();
        BitSet moving = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(0, initialSlopes.length)
                .filter(i -> initialSlopes[i] != Graph.ZERO)
                .forEach(open::add);
        open.forEach(moving::set);
        if (source >= model.unknownCount()) {
            open.add(source);
        }
        while (!open.isEmpty()) {
            int column = open.remove();
            for (int p = uses.start()[column]; p < uses.start()[column + 1]; p++) {
                int row = uses.index()[p];
                if (!moving.get(row)) {
                    boolean isState = row < model.stateCount();
                    int from = isState ? row : model.stateCount();
                    int to = isState ? row + 1 : model.unknownCount();
                    moving.set(from, to);
                    IntStream.range(from, to).forEach(open::add);
                }
            }
        }
        return moving;
    }

    /** A largest matching by augmenting paths: for each algebraic its equation, or −1. */
    private static int[] matchAlgebraics(DynamicModel model) {
        int count = model.algebraicCount();
        SparseMatrix uses = Density.jacobian(model.graph(), model.residuals(), model.algebraicNodes())
                .pattern();
        int[] equationOf = new int[count];
        int[] algebraicOf = new int[count];
        int[] searchedFrom = new int[count];
        Arrays.fill(equationOf, -1);
        Arrays.fill(algebraicOf, -1);
        Arrays.fill(searchedFrom, -1);
        int[] reachedBy = new int[count];
        int[] queue = new int[count + 1];
        for (int root = 0; root < count; root++) {
            int free = -1;
            queue[0] = root;
            for (int head = 0, tail = 1; head < tail && free < 0; head++) {
                for (int p = uses.start()[queue[head]]; p < uses.start()[queue[head] + 1] && free < 0; p++) {
                    int equation = uses.index()[p];
                    if (searchedFrom[equation] != root) {
                        searchedFrom[equation] = root;
                        reachedBy[equation] = queue[head];
                        queue[tail++] = algebraicOf[equation];
                        free = algebraicOf[equation] < 0 ? equation : -1;
                    }
                }
            }
            while (free >= 0) {
                int algebraic = reachedBy[free];
                int released = equationOf[algebraic];
                equationOf[algebraic] = free;
                algebraicOf[free] = algebraic;
                free = released;
            }
        }
        return equationOf;
    }
}
