package io.extremum.problem.estimation;

import io.extremum.problem.Context;
import io.extremum.problem.Limits;
import io.extremum.problem.Submission;
import io.extremum.problem.estimation.reading.EstimationReader;
import io.extremum.problem.estimation.request.EstimationRequest;
import io.extremum.problem.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One experiment's measurements by quantity, over its times; NaN where none was taken.
 *
 * @param predictedAt the times of the request's {@code predict}
 */
public record Samples(double[] times, Map<String, double[]> values, double[] predictedAt) {

    /** Those of each experiment of a stored request. */
    public static List<Samples> of(Submission sent, Limits limits) {
        EstimationRequest request =
                Json.readBody(sent.body(), EstimationRequest.class).request();
        EstimationReader reader =
                new EstimationReader(request, Context.withDefaults(EstimationSettings.class, sent, limits));
        double[] predictedAt = Extras.of(request, reader, limits).predictAt();
        return reader.trials().stream()
                .map(trial -> {
                    Map<String, double[]> values = new LinkedHashMap<>();
                    trial.series().forEach(series -> values.put(series.name(), series.values()));
                    return new Samples(trial.times(), values, predictedAt);
                })
                .toList();
    }
}
