package io.extremum.web.openapi;

import io.extremum.job.model.Caller;
import io.extremum.job.model.Job;
import io.extremum.problem.Kinds;
import io.extremum.problem.ProblemKind;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Springdoc describes the fixed routes; this adds each kind's operations, the errors and the ways to sign in. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
    }

    @Bean
    OpenAPI document() {
        return new OpenAPI()
                .info(
                        new Info()
                                .title("Extremum")
                                .version("1")
                                .description(
                                        "A self-hosted optimization service. Post a problem, and get a checked result with its convergence history. The [jobs page](../ui/jobs.html) lists your jobs and links to their reports."))
                .components(new Components()
                        .addSecuritySchemes(
                                "apiKey",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.APIKEY)
                                        .in(SecurityScheme.In.HEADER)
                                        .name("X-API-Key")
                                        .description("Needed once the operator has set keys."))
                        .addSecuritySchemes(
                                "bearer",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")
                                        .description("An API key, or a JWT of the configured issuer.")))
                .security(List.of(
                        new SecurityRequirement().addList("apiKey"),
                        new SecurityRequirement().addList("bearer"),
                        new SecurityRequirement()));
    }

    @Bean
    RecordSchemas recordSchemas() {
        return new RecordSchemas();
    }

    @Bean
    OpenApiCustomizer kindsAndErrors(RecordSchemas records) {
        return document -> {
            Schemas schemas = records.ofRoutes();
            Paths paths = new Paths();
            List<Tag> tags = new ArrayList<>();
            Map<String, String> jobByKind = new LinkedHashMap<>();
            for (ProblemKind<?, ?, ?> kind : kindsInOrder()) {
                KindOperations operations = new KindOperations(kind, schemas);
                operations.addTo(paths);
                jobByKind.put(kind.name(), operations.job());
                document.getComponents().addRequestBodies(operations.title(), operations.body());
                tags.add(new Tag().name(kind.name()).description(kind.summary()));
            }
            typeJobsByKind(document.getPaths(), jobByKind, schemas);
            new TreeMap<>(document.getPaths()).forEach(paths::addPathItem);
            tags.add(new Tag().name("jobs").description("Jobs of any kind."));
            new ControllerOperations(schemas).addTo(paths, tags);
            document.paths(paths).tags(tags);
            ErrorResponses.addTo(document, schemas);
            document.getComponents().setSchemas(new TreeMap<>(schemas.components()));
        };
    }

    /** The document's server is the path prefix that the request came by, so that it holds on any host. */
    @Bean
    ServerBaseUrlCustomizer prefixOnly() {
        return (url, request) -> {
            String prefix = url.replaceFirst("^\\w+://[^/]*", "");
            return prefix.isEmpty() ? "/" : prefix;
        };
    }

    private static List<ProblemKind<?, ?, ?>> kindsInOrder() {
        return Kinds.discover().stream()
                .sorted(Comparator.comparing(ProblemKind::name, KindOrder.SIMPLEST_FIRST))
                .toList();
    }

    /** A route that answers with one job answers with that of some kind, and {@code kind} tells which. */
    private static void typeJobsByKind(Paths fixedRoutes, Map<String, String> jobByKind, Schemas schemas) {
        Schema<?> union = new JsonSchema()
                .description("A job, with the result of its kind.")
                .discriminator(new Discriminator().propertyName("kind").mapping(jobByKind));
        jobByKind.values().forEach(job -> union.addOneOfItem(new JsonSchema().$ref(job)));
        Schema<?> anyJob = schemas.define("AnyJob", union);
        String untyped = schemas.of(Job.class).get$ref();
        fixedRoutes.values().stream()
                .flatMap(path -> path.readOperations().stream())
                .flatMap(operation -> operation.getResponses().values().stream())
                .flatMap(response -> Stream.ofNullable(response.getContent()))
                .flatMap(content -> content.values().stream())
                .filter(body -> body.getSchema() != null
                        && untyped.equals(body.getSchema().get$ref()))
                .forEach(body -> body.setSchema(anyJob));
    }
}
