package io.extremum.job.model;

import io.extremum.engine.solve.Iteration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects a run's history in memory. The first {@code fullLength} lines are all kept; after that the stride doubles
 * each time the count does, so every doubling adds half as many lines again. A kept line is never dropped, which lets
 * readers follow by position. The last line is always kept.
 */
public final class History implements Consumer<Iteration> {
    private final int fullLength;
    private final List<Iteration> kept = new ArrayList<>();
    private long seen;
    private @Nullable Iteration passedOver;

    public History(int fullLength) {
        this.fullLength = fullLength;
    }

    @Override
    public synchronized void accept(Iteration line) {
        long stride = Math.max(1, 2 * Long.highestOneBit(seen / fullLength));
        if (seen++ % stride == 0) {
            kept.add(line);
            passedOver = null;
        } else {
            passedOver = line;
        }
    }

    /** Marks the end of the run. */
    public synchronized void close() {
        if (passedOver != null) {
            kept.add(passedOver);
            passedOver = null;
        }
    }

    public List<HistoryLine> from(int position) {
        List<Iteration> lines;
        synchronized (this) {
            lines = List.copyOf(kept.subList(position, kept.size()));
        }
        return lines.stream().map(HistoryLine::of).toList();
    }
}
