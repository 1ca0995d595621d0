package io.extremum.problem.estimation;

import io.extremum.engine.estimation.fitting.Estimator;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.shooting.Survey;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.dynamic.Measured;
import io.extremum.problem.estimation.reading.EstimationReader;
import io.extremum.problem.estimation.reading.Series;
import io.extremum.problem.estimation.reading.Trial;
import io.extremum.problem.leastsquares.Predictions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The observables and the measured states at requested times, with their bands. */
final class Forecast {
    private Forecast() {}

    static List<String> names(EstimationReader reader) {
        return Stream.concat(
                        reader.trials().get(0).model().observables().stream().map(Measured::name),
                        reader.trials().stream()
                                .flatMap(trial -> trial.series().stream())
                                .map(Series::name))
                .distinct()
                .toList();
    }

    /** Empty if a trajectory cannot be followed that far. */
    static Optional<Map<String, Predictions>> of(
            EstimationReader reader, Estimator estimator, double[] asked, @Nullable Inference inference) {
        List<String> names = names(reader);
        double[] times = Run.ascending(Arrays.stream(asked));
        List<Survey.Query> queries = reader.trials().stream()
                .map(Trial::quantities)
                .map(nodes -> new Survey.Query(
                        names.stream()
                                .mapToInt(name -> nodes.getOrDefault(name, Graph.ZERO))
                                .toArray(),
                        times))
                .toList();
        return estimator.survey(queries, inference != null).map(findings -> {
            int runs = findings.size();
            List<Integer> shape = reader.listsExperiments() ? List.of(runs, asked.length) : List.of(asked.length);
            Map<String, Predictions> named = new LinkedHashMap<>();
            for (String name : names) {
                double[] values = new double[runs * asked.length];
                double[] errors = Vectors.filled(values.length, Double.NaN);
                double[] spreads = errors.clone();
                for (int p = 0; p < values.length; p++) {
                    int r = p / asked.length;
                    int entry = Arrays.binarySearch(times, asked[p % asked.length]) * names.size() + named.size();
                    values[p] = findings.get(r).values()[entry];
                    if (inference != null) {
                        errors[p] = inference.errorAlong(r, findings.get(r).gradients()[entry]);
                        spreads[p] = Math.hypot(
                                errors[p],
                                sigma(reader.trials().get(r), name)
                                        * Math.sqrt(inference.statistics().residualVariance()));
                    }
                }
                named.put(
                        name,
                        Predictions.around(
                                shape,
                                values,
                                errors,
                                spreads,
                                inference == null
                                        ? Double.NaN
                                        : inference.statistics().quantile()));
            }
            return named;
        });
    }

    private static double sigma(Trial trial, String name) {
        return trial.series().stream()
                .filter(series -> series.name().equals(name))
                .mapToDouble(Series::sigma)
                .findFirst()
                .orElse(Double.NaN);
    }
}
