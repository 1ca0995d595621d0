package io.extremum.engine.leastsquares.formula;

import io.extremum.engine.expression.Graph;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something derived from a graph on first use. Deriving may add nodes, so it holds the graph's lock. */
final class Lazy<T> {
    private final Graph graph;
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Graph graph, Supplier<T> maker) {
        this.graph = graph;
        this.maker = maker;
    }

    T get() {
        synchronized (graph) {
            if (value == null) {
                value = maker.get();
            }
            return value;
        }
    }
}
