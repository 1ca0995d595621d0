package io.extremum.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.problem.Kinds;
import io.extremum.web.ApiRoutes;
import io.extremum.web.openapi.Example;
import io.extremum.web.openapi.KindOrder;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;

/** The way to the jobs page, and the examples that it offers. */
@Hidden
@ApiRoutes
final class JobsPageRoutes {
    /** {@code parts} are the files that go with the body, in base64. */
    record Offer(String name, String body, Map<String, byte[]> parts) {}

    private final Supplier<Map<String, List<Offer>>> examples;

    JobsPageRoutes(Kinds kinds) {
        this.examples = SingletonSupplier.of(() -> {
            Map<String, List<Offer>> byKind = new TreeMap<>(KindOrder.SIMPLEST_FIRST);
            kinds.names()
                    .forEach(kind -> byKind.put(
                            kind,
                            Example.of(kind).stream().map(JobsPageRoutes::offer).toList()));
            return byKind;
        });
    }

    /** The target is relative, so that it holds behind any path prefix. */
    @GetMapping({"/ui", "/ui/"})
    ResponseEntity<Void> open(HttpServletRequest request) {
        String target = request.getRequestURI().endsWith("/") ? "jobs.html" : "ui/jobs.html";
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create(target))
                .build();
    }

    @GetMapping(path = "/ui/examples", produces = MediaType.APPLICATION_JSON_VALUE)
    Map<String, List<Offer>> listExamples() {
        return examples.get();
    }

    private static Offer offer(Example example) {
        return new Offer(
                example.fileName(),
                new String(example.submission().body(), UTF_8),
                example.submission().parts());
    }
}
