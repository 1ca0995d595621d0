package io.extremum.problem.design.request;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The measurements that each new experiment may choose from: one observable at one time, at most once. */
public record SamplingLimits(
        @Schema(description = "When a measurement is possible, ascending.")
        double[] times,

        @Schema(description = "The most measurements in an experiment. Default: as many as the other limits allow.")
        @Nullable
        Integer budget,

        @Schema(description = "The most measurements at one time. Default: no limit.") @Nullable
        Integer perTime,

        @Schema(description = "By observable, the most measurements of it in an experiment. Default: no limit.")
        @Nullable
        Map<String, Integer> perObservable) {
    public SamplingLimits {
        if (times.length == 0) {
            throw InvalidInputException.at("/times", "at least one time is needed");
        }
        for (int k = 1; k < times.length; k++) {
            if (!(times[k] > times[k - 1])) {
                throw InvalidInputException.at(
                        "/times/" + k,
                        "the times must ascend, but " + show(times[k]) + " follows " + show(times[k - 1]));
            }
        }
        DesignRequest.requireAtLeastOne(budget, "/budget");
        DesignRequest.requireAtLeastOne(perTime, "/perTime");
    }
}
