package io.extremum.engine.control.realtime;

import io.extremum.engine.control.model.Condition;
import io.extremum.engine.control.realtime.qp.Interval;
import io.extremum.engine.dynamics.Adjoint;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import java.util.List;

/** Conditions that are taken at one point of an interval, as consecutive rows of its program. */
final class SoftRows {
    private final int first;
    private final ModelFunction function;
    private final double[] numbers;
    private final double[] slopes;

    SoftRows(DynamicModel model, List<Condition> conditions, int first, int width) {
        this.first = first;
        function = model.function(Condition.nodesOf(conditions));
        numbers = new double[conditions.size()];
        slopes = new double[conditions.size() * width];
    }

    /** The number of the row after its last. */
    int end() {
        return first + numbers.length;
    }

    void linearize(Point point, Interval interval) {
        if (numbers.length > 0) {
            function.evaluate(point, numbers);
            function.differentiate(point, slopes);
            System.arraycopy(numbers, 0, interval.rowValues, first, numbers.length);
            System.arraycopy(slopes, 0, interval.rows, first * point.directions(), slopes.length);
        }
    }

    /** Adds the rows times their multipliers at a reverse sweep's stop. */
    void addTo(Adjoint sweep, double[] multipliers) {
        if (numbers.length > 0) {
            System.arraycopy(multipliers, first, numbers, 0, numbers.length);
            sweep.add(function, numbers);
        }
    }
}
