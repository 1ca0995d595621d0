package io.extremum.engine.control.direct;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;

/** Tells which intervals of a grid are worth halving: all of a coarse one, and then those where a control moves. */
final class Activity {
    /** Up to this many intervals a short arc may still hide in one that looks flat. */
    private static final int COARSE = 80;

    /** A control is flat where its slope would take it over less than this share of its range in the whole stage. */
    private static final double FLAT = 1e-3;

    private Activity() {}

    static IntPredicate of(Arc arc) {
        Mesh mesh = arc.mesh();
        if (mesh.intervalCount() < COARSE) {
            return interval -> true;
        }
        double[][] controls = arc.controls();
        BitSet isActive = new BitSet();
        for (int j = 0; j < controls[0].length; j++) {
            int control = j;
            DoubleSummaryStatistics values =
                    Arrays.stream(controls).mapToDouble(row -> row[control]).summaryStatistics();
            double least = FLAT * (values.getMax() - values.getMin());
            for (int i = 0; i < mesh.intervalCount(); i++) {
                if (Math.abs(controls[i + 1][j] - controls[i][j])
                        > least * (mesh.gridPosition(i + 1) - mesh.gridPosition(i))) {
                    isActive.set(Math.max(0, i - 1), i + 3);
                }
            }
        }
        return isActive::get;
    }
}
