package io.extremum.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.solve.Status;
import io.extremum.problem.Solving;
import io.extremum.problem.json.Json;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import io.extremum.service.Examples;
import io.extremum.service.Service;
import io.extremum.web.openapi.DocumentSchemas;
import io.extremum.web.openapi.Example;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExamplesTest {

    /** An example ends optimal or completed, unless its name holds another status. It fits the schemas and has a report. */
    @TestFactory
    Stream<DynamicTest> everyExampleRunsAsAJob() {
        Api api = Service.shared().api();
        DocumentSchemas schemas = new DocumentSchemas(api);
        return Examples.all().stream()
                .map(example -> DynamicTest.dynamicTest(example.toString(), () -> {
                    String route = "/v1/jobs/" + example.submission().kind();
                    Reply job = api.post(route + "?wait=100", example.submission());
                    assertThat(job.code()).as("%s", job).isEqualTo(200);
                    assertThat(job.text("/result/status"))
                            .as(job.text("/result/message"))
                            .isIn(expectedOf(example));
                    if (example.isJson()) {
                        assertThat(schemas.faultsOfRequest(
                                        route,
                                        Json.mapper()
                                                .readTree(example.submission().body())))
                                .isEmpty();
                    }
                    assertThat(schemas.faultsOfAnswer("post", route, job)).isEmpty();
                    Reply figures = api.get(job.job() + "/report/figures");
                    assertThat(figures.at("/tables")).as("%s", figures).isNotEmpty();
                    assertThat(figures.at("/tables").findValuesAsString("name")).doesNotHaveDuplicates();
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyWarmUpProblemIsSolved() {
        return Solving.KINDS.all().stream()
                .flatMap(kind -> kind.warmUpBodies().stream()
                        .map(body -> DynamicTest.dynamicTest(
                                kind.name(),
                                () -> assertThat(Solving.of(kind.name(), body)
                                                .solve()
                                                .status())
                                        .isIn("optimal", "completed"))));
    }

    private static List<String> expectedOf(Example example) {
        List<String> named = Json.names(Status.class).stream()
                .filter(status ->
                        !status.equals("optimal") && example.fileName().contains(status))
                .toList();
        return named.isEmpty() ? List.of("optimal", "completed") : named;
    }
}
