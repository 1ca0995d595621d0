package io.extremum.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Solving;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import io.extremum.service.Examples;
import io.extremum.service.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

/** The pages as a user meets them. Every test also fails on an error in the console that it does not expect. */
class BrowserTest {
    private static final String PRODUCT_MIX = """
            {"variables": {"x": {"lower": 0}, "y": {"lower": 0, "upper": 3}},
             "maximize": "3*x + 2*y",
             "constraints": {"%s": "%s"}}""";
    private static Browser browser;

    private final Api api = Service.shared().api();

    /** Not before all: a class that is aborted there is not counted as skipped. */
    @BeforeEach
    void startBrowser() {
        if (browser == null) {
            browser = Browser.start();
        }
    }

    @AfterEach
    void theConsoleHasNoError() {
        if (browser != null) {
            browser.driver().get("about:blank");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void swaggerUiRunsAnExampleAndIsLinkedBothWays() {
        browser.open(api.port(), "/");
        trySubmitLp();
        String fit = "#operations-least-squares-submitLeastSquares ";
        browser.find(fit + ".opblock-summary-control").click();
        browser.choose(fit + ".body-param-content-type select", "multipart/form-data");
        browser.find(fit + "input[type=file]")
                .sendKeys(Path.of("examples/least-squares/enzyme-from-file.data.csv")
                        .toAbsolutePath()
                        .toString());
        browser.find(fit + ".execute").click();
        browser.awaitText(fit + ".live-responses-table .microlight", "\"standardErrors\"");
        browser.find(".info a[href*='jobs.html']").click();
        switchToNewTab();
        browser.awaitText("#jobs .badge", "optimal");
        browser.find("nav a[href*='swagger']").click();
        browser.find("#operations-lp-submitLp");
    }

    @Test
    void theReportOfEveryKindOpensWideAndNarrow() {
        for (String kind : Solving.KINDS.names()) {
            Reply job = api.post(
                    "/v1/jobs/" + kind + "?wait=100", Examples.smallest(kind).submission());
            browser.setViewport(1400, 1000);
            openReport(job);
            assertThat(browser.texts("#status")).as(kind).containsExactly(job.text("/status"));
            assertThat(browser.texts("#message")).as(kind).containsExactly(job.text("/result/message"));
            assertThat(browser.all("#tables table")).as(kind).isNotEmpty();
            assertThat(browser.all("#plots canvas"))
                    .as(kind)
                    .hasSameSizeAs(browser.all("#plots .card"))
                    .hasSizeGreaterThanOrEqualTo(
                            api.get(job.job() + "/report/figures").at("/plots").size());
            browser.setViewport(380, 800);
            assertThat(browser.scrollsSideways()).as(kind).isFalse();
            assertThat(browser.errors()).as(kind).isEmpty();
        }
        browser.setViewport(1400, 1000);
    }

    @Test
    void aReportFollowsARunningJobAndCancelsIt() {
        List<Reply> blockers = List.of(api.probe("", "{'millis': 120000}"), api.probe("", "{'millis': 120000}"));
        blockers.forEach(blocker -> api.awaitRunning(blocker.job()));
        Reply job = api.probe("", "{'lines': 30, 'millis': 120000}");
        try {
            browser.open(api.port(), job.job() + "/report");
            browser.awaitText("#outcome", "waiting for a worker");
            assertThat(browser.all("#plots canvas")).isEmpty();
            api.post(blockers.get(0).job() + "/cancel", "");
            browser.awaitText("#facts dd", "29");
            assertThat(browser.texts("#status")).containsExactly("running");
            assertThat(browser.texts("#plots h2")).containsExactly("Convergence", "Objective");
            browser.find("#cancel").click();
            browser.awaitLoaded();
            assertThat(browser.texts("#status")).containsExactly("cancelled");
            assertThat(browser.find("#cancel").isDisplayed()).isFalse();
            assertThat(api.get(job.job()).text("/state")).isEqualTo("cancelled");
        } finally {
            api.delete(job.job());
            blockers.forEach(blocker -> api.delete(blocker.job()));
        }
    }

    @Test
    void namesStayTextInThePageAndItsDownload() throws IOException {
        String name = "=<img src=x onerror=console.error(1)>";
        Reply job = api.post("/v1/jobs/lp?wait=60", PRODUCT_MIX.formatted(name, "x + y <= 4"));
        openReport(job);
        assertThat(browser.texts("#tables td")).contains(name);
        assertThat(browser.all("main img")).isEmpty();
        browser.find("[aria-label='Download constraints as CSV']").click();
        Path file = browser.downloads().resolve("constraints-" + job.text("/id").substring(0, 8) + ".csv");
        Browser.eventually(() -> assertThat(file).isNotEmptyFile());
        assertThat(Files.readString(file)).contains("\"'" + name + "\",4.0,0.0,3.0");
    }

    @Test
    void thePolicyStopsAnInlineScript() {
        openJobsPage();
        browser.driver()
                .executeScript(
                        "const script = document.createElement('script'); script.text = 'document.title = 1'; document.body.append(script)");
        assertThat(browser.driver().getTitle()).startsWith("Jobs");
        assertThat(browser.errors()).singleElement().asString().contains("Content Security Policy");
    }

    @Test
    void theEditorSelectsThePlaceOfAFault() throws IOException {
        openJobsPage();
        assertThat(selectedAfterUploading("a.json", PRODUCT_MIX.formatted("a/b", "x +\\t yy <= 4")))
                .isEqualTo("yy");
        assertThat(browser.texts("#faults li")).singleElement().asString().contains("line 3", "unknown name 'yy'");
        assertThat(selectedAfterUploading("b.json", "{\"matrix\": {\"c\": [1, 2], \"A\": [[], [3, true]]}}"))
                .isEqualTo("true");
        assertThat(selectedAfterUploading("c.json", "{\"maximize\": \"x\",\n oops}"))
                .isEqualTo(" oops}");
        assertThat(selectedAfterUploading("d.mps", "NAME m\nROWS\n N cost\nCOLUMNS\n x nowhere 1\nENDATA\n"))
                .isEqualTo(" x nowhere 1");
        assertThat(browser.errors()).hasSize(4).allMatch(error -> error.contains("400"));
    }

    @Test
    void theJobsPageSubmitsFiltersAndComparesMethods() {
        openJobsPage();
        browser.choose("#kind", "least-squares");
        browser.choose("#example", "enzyme-from-file.json");
        browser.choose("#filter-kind", "least-squares");
        for (String method : List.of("gauss-newton", "levenberg-marquardt")) {
            browser.choose("#method", method);
            String id = submit();
            assertThat(api.get("/v1/jobs/" + id + "?wait=60").text("/result/method"))
                    .isEqualTo(method);
            Browser.eventually(
                    () -> browser.find("#jobs input[value='" + id + "']").click());
            browser.awaitText("#histories .u-label", method);
        }
        assertThat(browser.all("#histories .u-series")).hasSize(3);
        assertThat(browser.texts("#jobs td:nth-child(3)")).containsOnly("least-squares");
        browser.choose("#filter-state", "failed");
        Browser.eventually(
                () -> assertThat(browser.find("#no-jobs").isDisplayed()).isTrue());

        browser.find("#answer a").click();
        browser.awaitLoaded();
        browser.find("#edit").click();
        browser.awaitText("#attached", "the data of job");
        assertThat(api.get("/v1/jobs/" + submit() + "?wait=60").text("/status")).isEqualTo("optimal");
    }

    @Test
    void everythingWorksWithAKeyBehindAPrefix() {
        String key = "the-key-of-team-a-0123";
        try (Service service = Service.start(
                "server.servlet.context-path=/solver",
                "server.request.header.forwarded.strategy=framework",
                "server.request.header.forwarded.naming=x-forwarded",
                "server.request.header.forwarded.use-prefix=true",
                "extremum.api-keys.a=" + key,
                "extremum.api-keys.b=another-" + key)) {
            Api nobody = service.api();
            Reply job = nobody.with("X-API-Key", key)
                    .post("/solver/v1/jobs/lp?wait=60", PRODUCT_MIX.formatted("wood", "x + y <= 4"));
            for (String route : List.of("/report", "/report/figures", "/tables/solution")) {
                String path = "/solver" + job.job() + route;
                assertThat(nobody.with("Accept", "text/html").get(path).code()).isEqualTo(401);
                assertThat(nobody.with("X-API-Key", "another-" + key).get(path).code())
                        .isEqualTo(404);
            }
            Api proxy = nobody.with("X-Forwarded-Prefix", "/outer");
            assertThat(proxy.get("/solver/v3/api-docs").text("/servers/0/url")).isEqualTo("/outer");
            assertThat(proxy.get("/solver/v3/api-docs/swagger-config").text("/url"))
                    .isEqualTo("/outer/v3/api-docs");

            browser.open(nobody.port(), "/solver" + job.job() + "/report");
            browser.find("dialog input").sendKeys("wrong\n");
            browser.awaitText("dialog p", "refused");
            browser.find("dialog input").sendKeys(key + "\n");
            browser.awaitText("#tables td", "wood");
            assertThat(browser.errors()).isNotEmpty().allMatch(error -> error.contains("401"));

            browser.open(nobody.port(), "/solver/ui");
            browser.awaitLoaded();
            submit();
            browser.find("nav a[href*='swagger']").click();
            browser.find("button.authorize").click();
            browser.find(".auth-container input").sendKeys(key);
            browser.find(".auth-container button.authorize").click();
            browser.find(".btn-done").click();
            trySubmitLp();
            assertThat(browser.find(".info a[href*='jobs.html']").getDomProperty("href"))
                    .endsWith("/solver/ui/jobs.html");
        }
    }

    private static void trySubmitLp() {
        browser.find("#operations-lp-submitLp .opblock-summary-control").click();
        browser.find("#operations-lp-submitLp textarea");
        browser.find("#operations-lp-submitLp .execute").click();
        browser.awaitText(".live-responses-table .microlight", "\"status\": \"optimal\"");
    }

    private static void switchToNewTab() {
        Browser.eventually(() -> assertThat(browser.driver().getWindowHandles()).hasSize(2));
        assertThat(browser.errors()).isEmpty();
        browser.driver().close();
        browser.driver()
                .switchTo()
                .window(browser.driver().getWindowHandles().iterator().next());
    }

    private void openReport(Reply job) {
        browser.open(api.port(), job.job() + "/report");
        browser.awaitLoaded();
    }

    private void openJobsPage() {
        browser.open(api.port(), "/ui/");
        browser.awaitLoaded();
    }

    /** Returns the new job's id. */
    private static String submit() {
        browser.find("#submit:enabled").click();
        return browser.find("#answer a").getDomProperty("href").replaceAll(".*/jobs/|/report", "");
    }

    private static String selectedAfterUploading(String name, String content) throws IOException {
        browser.find("#problem-file")
                .sendKeys(Files.writeString(Service.newFolder().resolve(name), content)
                        .toString());
        WebElement editor = browser.find("#problem");
        Browser.eventually(() -> assertThat(editor.getDomProperty("value")).isEqualTo(content));
        browser.find("#submit:enabled").click();
        browser.find("#faults button");
        return content.substring(
                Integer.parseInt(editor.getDomProperty("selectionStart")),
                Integer.parseInt(editor.getDomProperty("selectionEnd")));
    }
}
