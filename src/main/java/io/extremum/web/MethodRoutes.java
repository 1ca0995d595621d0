package io.extremum.web;

import io.extremum.job.model.Caller;
import io.extremum.job.model.LimitSettings;
import io.extremum.job.model.ServiceSettings;
import io.extremum.problem.CommonOptions;
import io.extremum.problem.Kinds;
import io.extremum.problem.Limits;
import io.extremum.problem.ProblemKind;
import io.extremum.problem.json.Field;
import io.extremum.problem.json.Json;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;

/** What this service can solve, read from the kinds' own records. */
@ApiRoutes
@Tag(name = "jobs")
final class MethodRoutes {
    record Catalogue(
            @Schema(description = "By name.") Map<String, Kind> kinds,

            @Schema(description = "The limits on time and queueing that hold for you.")
            Quotas limits) {}

    record Kind(
            @Schema(description = "What the kind solves.") String summary,

            @Schema(description = "The values of `options.method`.")
            List<String> methods,

            @Schema(description = "By name.") Map<String, Option> options,

            @Schema(description = "The model files that it reads in place of JSON.")
            List<String> fileFormats,

            @Schema(description = "The file parts that a multipart request may hold.")
            List<String> fileParts,

            @Schema(description = "The largest problem that is taken.")
            Limits limits) {}

    record Option(
            @Schema(description = "Its meaning and default.")
            String description,

            @Schema(description = "Its values, if they are a fixed set.") @Nullable
            List<String> values) {}

    record Quotas(
            @Schema(description = "The longest solve of a job.")
            double jobSeconds,

            @Schema(description = "The longest solve under `/v1/solve`.")
            double solveSeconds,

            @Schema(description = "The longest `wait`.") double waitSeconds,

            @Schema(description = "How long a job is kept after its end.")
            double retentionSeconds,

            @Schema(description = "Lines of a history before it is thinned.")
            int historyLines,

            @Schema(description = "Your jobs in the queue.") int queuedJobs,

            @Schema(description = "Your requests a second; 0 is no limit.")
            int requestsPerSecond) {}

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final ServiceSettings settings;
    private final LimitSettings limits;

    MethodRoutes(Kinds known, ServiceSettings settings, LimitSettings limits) {
        this.settings = settings;
        this.limits = limits;
        known.all().forEach(kind -> kinds.put(kind.name(), describe(kind, known.limits())));
    }

    @GetMapping(path = "/v1/methods", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List each kind's methods, options and limits")
    Catalogue listMethods(Caller caller) {
        return new Catalogue(
                kinds,
                new Quotas(
                        limits.timeLimit().toMillis() / 1e3,
                        settings.solve().timeLimit().toMillis() / 1e3,
                        limits.longestWait().toMillis() / 1e3,
                        settings.retention().toMillis() / 1e3,
                        limits.history(),
                        limits.queuedFor(caller),
                        limits.rateFor(caller)));
    }

    private static Kind describe(ProblemKind<?, ?, ?> kind, Limits limits) {
        Map<String, Option> options = new LinkedHashMap<>();
        Stream.concat(Field.of(kind.optionsType()).stream(), Field.of(CommonOptions.class).stream())
                .forEach(field -> options.put(
                        field.name(),
                        new Option(field.description(), field.type().isEnum() ? Json.names(field.type()) : null)));
        Option method = options.get("method");
        List<String> methods = method == null || method.values() == null ? List.of() : method.values();
        return new Kind(kind.summary(), methods, options, kind.fileFormats(), kind.fileParts(), limits);
    }
}
