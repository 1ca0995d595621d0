package io.extremum.problem.estimation.reading;

import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.formula.Rows;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One experiment as the request states it, for the report.
 *
 * @param times by the rows of its table
 * @param constraints its written-out constraints, whose rows the engine's slacks are numbered by
 */
public record Trial(String name, TranslatedModel model, double[] times, List<Series> series, Rows constraints) {
    /** The nodes of all that a column may measure, by name. */
    public Map<String, Integer> quantities() {
        return SeriesReader.quantities(model);
    }

    /** The time of the last measurement. */
    static double lastSample(double[] times, List<Series> series) {
        return series.stream()
                .flatMapToDouble(each -> IntStream.range(0, times.length)
                        .filter(i -> !Double.isNaN(each.values()[i]))
                        .mapToDouble(i -> times[i]))
                .max()
                .orElseThrow();
    }
}
