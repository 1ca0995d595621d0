package io.extremum.web.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.extremum.engine.input.LimitException;
import io.extremum.problem.Solving;
import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import io.extremum.service.Service;
import io.extremum.web.report.Series.Style;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ReportTest {
    private final Api api = Service.shared().api();

    @Test
    void aLinesBandIsTheTextbooks() {
        JsonNode plots = figures("least-squares", """
                {"parameters": {"a": {}, "b": {}}, "fit": "y ~ a + b*x",
                 "data": {"x": [3, 0, 1, 2, 2, 1.5], "y": [7, 1, 3, 4, 6, null]}}""").get("plots");
        // The line is 1 + 2x with residuals ±1 at x = 2, so s² = 2/3; the x have mean 1.6 and Sxx = 5.2.
        double student = 3.182446305;
        JsonNode fit = series(plots, "y", "fit");
        for (int i = 0; i < fit.get("x").size(); i++) {
            double x = fit.get("x").get(i).doubleValue();
            double half = student * Math.sqrt(2.0 / 3 * (1.0 / 5 + Math.pow(x - 1.6, 2) / 5.2));
            assertThat(fit.get("y").get(i).doubleValue()).isCloseTo(1 + 2 * x, within(1e-9));
            assertThat(series(plots, "y", "band, low").get("y").get(i).doubleValue())
                    .isCloseTo(1 + 2 * x - half, within(1e-7));
            assertThat(series(plots, "y", "band, high").get("y").get(i).doubleValue())
                    .isCloseTo(1 + 2 * x + half, within(1e-7));
        }
        assertThat(Nodes.numbers(fit.get("x"))).startsWith(0).endsWith(3);
        assertThat(series(plots, "y", "data").get("y").toString()).isEqualTo("[1.0,3.0,null,4.0,6.0,7.0]");
        assertThat(series(plots, "Residuals of y", "residual").at("/y/3").doubleValue())
                .isCloseTo(-1, within(1e-9));
    }

    @Test
    void aFitWithoutStatisticsHasNoBand() {
        JsonNode plots = figures("least-squares", """
                {"parameters": {"a": {}, "b": {}}, "fit": "y ~ (a + b)*x", "data": {"x": [1, 2, 3], "y": [2, 4, 6.1]}}""").get("plots");
        assertThat(plots.findValuesAsString("label")).containsExactly("data", "fit", "residual");
    }

    @Test
    void aControlIsDrawnInStepsBetweenItsBounds() {
        JsonNode plots = figures("optimal-control", """
                {"states": {"x": {"rate": "u", "initial": 0}}, "controls": {"u": {"lower": -1, "upper": 2}},
                 "horizon": {"end": 3}, "maximize": "final(x)", "options": {"intervals": 4, "interpolation": "constant"}}""").get("plots");
        assertThat(series(plots, "u", "u").get("style").stringValue()).isEqualTo("steps");
        assertThat(series(plots, "x", "x").get("style").stringValue()).isEqualTo("line");
        assertThat(plot(plots, "u")
                        .get("series")
                        .valueStream()
                        .limit(2)
                        .map(bound -> bound.get("x") + " " + bound.get("y")))
                .containsExactly("[0.0,3.0] [-1.0,-1.0]", "[0.0,3.0] [2.0,2.0]");
    }

    @Test
    void eachExperimentsDataLieOnItsOwnCourse() {
        JsonNode plots = figures("parameter-estimation", """
                {"states": {"x": {"rate": "k"}}, "parameters": {"k": {"start": 1}}, "predict": {"t": [0, 2]},
                 "experiments": [{"name": "a", "initial": {"x": 0}, "data": {"t": [2, 1, 1], "x": [4, 1, 3]}},
                                 {"name": "b", "initial": {"x": 5}, "data": {"t": [3], "x": [11]}}]}""").get("plots");
        // k = 2 with s² = 2/3 and Σt² = 15.
        double half = 3.182446305 * 2 * Math.sqrt(2.0 / 3 / 15);
        assertThat(Nodes.numbers(series(plots, "x", "a data").get("y"))).containsExactly(1, 3, 4);
        assertThat(Nodes.numbers(series(plots, "Residuals of x", "a residual").get("y")))
                .containsExactly(new double[] {-1, 1, 0}, within(1e-7));
        assertThat(Nodes.numbers(series(plots, "x", "b band, high").get("y")))
                .containsExactly(new double[] {5, 9 + half}, within(1e-6));
        assertThat(series(plots, "x", "b data").get("colour"))
                .isEqualTo(series(plots, "x", "b").get("colour"));
    }

    @Test
    void scenariosAreLaidOverEachOther() {
        JsonNode plots = figures("optimal-control", """
                {"states": {"x": {"rate": "c*u", "initial": 0}}, "controls": {"u": {"lower": 0, "upper": 1}}, "constants": {"c": 1},
                 "horizon": {"end": 1}, "maximize": "final(x)", "options": {"intervals": 2},
                 "scenarios": [{"name": "slow"}, {"name": "fast", "constants": {"c": 3}}]}""").get("plots");
        assertThat(Nodes.numbers(series(plots, "x", "slow").get("y")))
                .containsExactly(new double[] {0, 0.5, 1}, within(1e-6));
        assertThat(Nodes.numbers(series(plots, "x", "fast").get("y")))
                .containsExactly(new double[] {0, 1.5, 3}, within(1e-6));
    }

    @Test
    void designsShowWhereAndWhenToMeasure() {
        JsonNode points = series(figures("experiment-design", """
                {"parameters": {"a": {"value": 1}, "b": {"value": 1}}, "factors": {"s": {"lower": -1, "upper": 3}},
                 "observables": {"y": {"expression": "a + b*s", "sigma": 1}}, "criterion": "D"}""").get("plots"), "Design points by s", "weight");
        assertThat(Nodes.numbers(points.get("x"))).containsExactly(new double[] {-1, 3}, within(1e-6));
        assertThat(Nodes.numbers(points.get("y"))).containsExactly(new double[] {0.5, 0.5}, within(1e-6));
        // The sensitivity t·exp(−kt) is largest at t = 1/k.
        JsonNode samples = series(figures("experiment-design", """
                {"states": {"x": {"rate": "-k*x", "initial": 1}}, "parameters": {"k": {"value": 0.5}}, "criterion": "D",
                 "observables": {"y": {"expression": "x", "sigma": 1}}, "sampling": {"times": [1, 2, 3, 4], "budget": 1}}""").get("plots"), "y", "samples");
        assertThat(Nodes.numbers(samples.get("x"))).containsExactly(2);
        assertThat(samples.at("/y/0").doubleValue()).isCloseTo(Math.exp(-1), within(1e-4));
    }

    @Test
    void aFiltersBandIsTwoDeviationsWide() {
        JsonNode plots = figures("state-estimation", """
                {"time": "discrete", "A": [[1]], "C": [[1]], "processNoise": [[0]], "measurementNoise": [[2]],
                 "initial": {"mean": [0], "covariance": [[2]]}, "measurements": [[6]]}""").get("plots");
        assertThat(series(plots, "x[0]", "estimates").at("/y/0").doubleValue()).isCloseTo(3, within(1e-12));
        assertThat(series(plots, "x[0]", "+2σ").at("/y/0").doubleValue()).isCloseTo(5, within(1e-12));
    }

    @Test
    void aGridsTableHasTheLastStateRunningFastest() {
        String result = """
                {"status": "optimal", "message": "", "grid": {"x": [0, 1], "v": [5, 6, 7]},
                 "values": [[0, 1, 2, 3, 4, 5], [6, 7, 8, 9, 10, 11]], "policy": {"u": [[9, 8, 7, 6, 5, 4]]}}""";
        Report report = Report.of(Submission.of("dynamic-programming", "{}"), result, Solving.KINDS.limits());
        assertThat(report.tables().get(0).toCsv().lines()).hasSize(13).contains("0,0,7,2,7", "0,1,5,3,6", "1,1,6,10,");
    }

    @Test
    void aResultTooLargeForMemoryIsRefusedUnread() {
        String result = ",".repeat((int) (Solving.KINDS.limits().memoryBytes() / 400) + 1);
        assertThatThrownBy(() -> Report.of(Submission.of("lp", "{}"), result, Solving.KINDS.limits()))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void aLongTrajectoryIsThinnedForThePageAndWholeInItsCsv() {
        int count = 5000;
        String times = IntStream.range(0, count)
                .mapToObj(i -> Double.toString(i * 1e-3))
                .collect(Collectors.joining(","));
        String job = run(
                "simulation", "{\"states\": {\"x\": {\"rate\": \"-x\", \"initial\": 1}}, \"times\": [" + times + "]}");
        Reply figures = api.get(job + "/report/figures");
        assertThat(series(figures.at("/plots"), "x", "x").get("x").size()).isBetween(500, Series.MOST_POINTS);
        assertThat(figures.at("/omissions").toString()).contains("thinned");
        List<List<String>> rows = csv(job, "trajectory");
        assertThat(rows).hasSize(count + 1).first().isEqualTo(List.of("t", "x"));
        rows.stream()
                .skip(1)
                .forEach(row -> assertThat(Double.parseDouble(row.get(1)))
                        .isCloseTo(Math.exp(-Double.parseDouble(row.get(0))), within(1e-6)));
    }

    @Test
    void thinningKeepsTheEndsTheSpikesAndTheGaps() {
        Random random = new Random(12);
        for (int trial = 0; trial < 20; trial++) {
            int count = Series.MOST_POINTS + 1 + random.nextInt(50_000);
            double[] y = random.doubles(count).toArray();
            int[] marked = random.ints(1, count - 1).distinct().limit(3).toArray();
            y[marked[0]] = 5;
            y[marked[1]] = -5;
            y[marked[2]] = Double.NaN;
            Series drawn = new Series("", Style.LINE, 0, Nodes.indices(count), y).forDrawing();
            assertThat(drawn.x())
                    .hasSizeLessThanOrEqualTo(Series.MOST_POINTS)
                    .isSorted()
                    .contains(0, marked[0], marked[1], marked[2], count - 1);
            assertThat(drawn.y())
                    .isEqualTo(Arrays.stream(drawn.x()).map(x -> y[(int) x]).toArray());
        }
    }

    @Test
    void namesStayTextInCsvAndNumbersStayNumbers() {
        List<String> dangerous = List.of("=1+1", "+1", "-2", "@SUM(A1)", " =1", "\t1", "'quoted");
        List<String> plain = List.of("a,\"b\"\nc", "größe");
        ObjectNode problem =
                (ObjectNode) Json.mapper().readTree("{\"variables\": {\"x\": {\"lower\": -2.5}}, \"minimize\": \"x\"}");
        ObjectNode constraints = problem.putObject("constraints");
        Stream.concat(dangerous.stream(), plain.stream()).forEach(name -> constraints.put(name, "x <= 1"));
        String job = run("lp", problem.toString());
        assertThat(csv(job, "constraints").stream().skip(1).map(row -> row.get(0)))
                .containsExactlyElementsOf(Stream.concat(dangerous.stream().map(name -> "'" + name), plain.stream())
                        .toList());
        assertThat(csv(job, "solution"))
                .containsExactly(List.of("name", "value", "reduced cost"), List.of("x", "-2.5", "1.0"));
    }

    @Test
    void whatIsMissingIsNamed() {
        String job = run("lp", "{\"variables\": {\"x\": {\"lower\": 1}}, \"constraints\": [\"x <= 0\"]}");
        assertThat(api.get(job + "/report").body()).contains("infeasible", "No point was found");
        assertThat(api.get(job + "/tables/trajectory").text("/detail")).contains("'trajectory'", "certificate");
        assertThat(api.get("/v1/jobs/none/report").code()).isEqualTo(404);
        Reply running = api.probe("", "{'millis': 60000}");
        assertThat(api.get(running.job() + "/tables/solution").text("/detail")).contains("no result");
        api.delete(running.job());
    }

    private String run(String kind, String body) {
        return api.post("/v1/jobs/" + kind + "?wait=60", body).job();
    }

    private JsonNode figures(String kind, String body) {
        return api.get(run(kind, body) + "/report/figures").at("");
    }

    private List<List<String>> csv(String job, String table) {
        return CsvReader.builder().ofCsvRecord(api.get(job + "/tables/" + table).body()).stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    private static JsonNode plot(JsonNode plots, String title) {
        return withField(plots, "title", title);
    }

    private static JsonNode series(JsonNode plots, String title, String label) {
        return withField(plot(plots, title).get("series"), "label", label);
    }

    private static JsonNode withField(JsonNode all, String field, String value) {
        return all.valueStream()
                .filter(each -> each.get(field).stringValue().equals(value))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no '" + value + "' among " + all.findValuesAsString(field)));
    }
}
