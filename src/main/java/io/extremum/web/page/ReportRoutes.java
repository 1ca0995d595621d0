package io.extremum.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.engine.input.Suggestions;
import io.extremum.job.Jobs;
import io.extremum.job.model.Caller;
import io.extremum.job.model.Job;
import io.extremum.job.model.Permit;
import io.extremum.job.model.Refusal;
import io.extremum.problem.Kinds;
import io.extremum.problem.Limits;
import io.extremum.problem.json.Json;
import io.extremum.web.ApiRoutes;
import io.extremum.web.report.Figures;
import io.extremum.web.report.Report;
import io.extremum.web.report.Table;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** A job's report, and its tables as CSV. */
@ApiRoutes
@Tag(name = "jobs")
final class ReportRoutes {
    private static final MediaType CSV = new MediaType("text", "csv", UTF_8);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final Jobs jobs;
    private final Limits limits;

    /** A report holds its whole request and result in memory. */
    private final Semaphore inMemory = new Semaphore(2, true);

    ReportRoutes(Jobs jobs, Kinds kinds) {
        this.jobs = jobs;
        this.limits = kinds.limits();
    }

    @GetMapping(ReportPage.PATH)
    @Operation(
            summary = "Show a job as a page with plots",
            description = "Open this address in a browser. The page follows a running job.")
    @ApiResponse(
            responseCode = "200",
            description = "The page.",
            content = @Content(mediaType = "text/html", schema = @Schema(type = "string")))
    ResponseEntity<byte[]> getReport(Caller caller, @PathVariable String id) {
        return ResponseEntity.ok().contentType(ReportPage.HTML).body(ReportPage.of(jobs.summary(caller, id)));
    }

    @Hidden
    @GetMapping(ReportPage.PATH + "/figures")
    ResponseEntity<byte[]> getFigures(Caller caller, @PathVariable String id) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(fromReport(caller, id, report -> Json.write(Figures.of(report))));
    }

    @GetMapping("/v1/jobs/{id}/tables/{name}")
    @Operation(summary = "Download a table of the result as CSV")
    @ApiResponse(
            responseCode = "200",
            description = "All of the table's rows.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    ResponseEntity<byte[]> getTable(
            Caller caller,
            @PathVariable String id,
            @Parameter(
                            description =
                                    "Such as `solution`, `constraints`, `trajectory` or `fit`. A 404 lists the job's tables.")
                    @PathVariable
                    String name) {
        byte[] csv =
                fromReport(caller, id, report -> tableOf(report, name).toCsv().getBytes(UTF_8));
        return ResponseEntity.ok()
                .contentType(CSV)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(name + ".csv")
                                .build()
                                .toString())
                .body(csv);
    }

    private byte[] fromReport(Caller caller, String id, Function<Report, byte[]> writer) {
        try (Permit permit = Permit.take(inMemory, LONGEST_WAIT, "the service is writing other reports; try again")) {
            Job job = jobs.get(caller, id);
            if (job.result() == null) {
                throw new Refusal(
                        Refusal.Reason.NOT_FOUND, "the job has no result; its state is " + Json.name(job.state()));
            }
            return writer.apply(Report.of(jobs.request(caller, id), job.result(), limits));
        }
    }

    private static Table tableOf(Report report, String name) {
        List<String> names = report.tables().stream().map(Table::name).toList();
        if (!names.contains(name)) {
            throw new Refusal(
                    Refusal.Reason.NOT_FOUND,
                    "there is no table " + Suggestions.quote(name) + "; this result has "
                            + (names.isEmpty() ? "none" : String.join(", ", names)));
        }
        return report.tables().get(names.indexOf(name));
    }
}
