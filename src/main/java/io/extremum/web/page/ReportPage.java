package io.extremum.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.engine.solve.Status;
import io.extremum.job.model.Job;
import io.extremum.problem.json.Json;
import io.extremum.web.report.Report;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.util.HtmlUtils;

/** The report's HTML. It states the outcome, and its script fetches all else with the user's key. */
public final class ReportPage {
    static final String PATH = "/v1/jobs/{id}/report";
    static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, UTF_8);
    private static final RequestMatcher REQUEST =
            PathPatternRequestMatcher.withDefaults().matcher(HttpMethod.GET, PATH);
    private static final String TEMPLATE = template();

    private ReportPage() {}

    public static boolean isOpenedByBrowser(HttpServletRequest request) {
        return REQUEST.matches(request)
                && Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "")
                        .contains(MediaType.TEXT_HTML_VALUE);
    }

    /** A link cannot carry a key, so the refusal is the page itself, which tells nothing of any job. */
    public static void askForKey(HttpServletResponse response) throws IOException {
        response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        response.setContentType(HTML.toString());
        response.getOutputStream().write(filled("Report", "", "This report needs an API key."));
    }

    static byte[] of(Job job) {
        Status status = job.status();
        String state = Json.name(job.state());
        return status == null
                ? filled(job.kind(), state, "The job is " + state + ".")
                : filled(job.kind(), Json.name(status), Report.meaningOf(status));
    }

    private static byte[] filled(String kind, String status, String outcome) {
        return TEMPLATE.replace("{kind}", HtmlUtils.htmlEscape(kind))
                .replace("{status}", status)
                .replace("{outcome}", HtmlUtils.htmlEscape(outcome))
                .getBytes(UTF_8);
    }

    private static String template() {
        try {
            return new ClassPathResource("pages/report.html").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
