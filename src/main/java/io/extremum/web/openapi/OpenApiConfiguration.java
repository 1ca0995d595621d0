package io.extremum.web.openapi;

import io.extremum.job.model.Caller;
import io.extremum.problem.Kinds;
import io.extremum.problem.ProblemKind;
import io.extremum.web.http.ErrorBody;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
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
                                        "A self-hosted optimization service. Post a problem, and get a checked result with its convergence history."))
                .servers(List.of(new Server().url("/")))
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
            for (ProblemKind<?, ?, ?> kind : kindsInOrder()) {
                KindOperations operations = new KindOperations(kind, schemas);
                operations.addTo(paths);
                document.getComponents().addRequestBodies(operations.title(), operations.body());
                tags.add(new Tag().name(kind.name()).description(kind.summary()));
            }
            new TreeMap<>(document.getPaths()).forEach(paths::addPathItem);
            tags.add(new Tag().name("jobs").description("Jobs of any kind."));
            new ControllerOperations(schemas).addTo(paths, tags);
            document.paths(paths).tags(tags);
            addErrors(document, schemas);
            document.getComponents().setSchemas(new TreeMap<>(schemas.components()));
        };
    }

    private static List<ProblemKind<?, ?, ?>> kindsInOrder() {
        return Kinds.discover().stream()
                .sorted(Comparator.comparing(ProblemKind::name))
                .toList();
    }

    private static void addErrors(OpenAPI document, Schemas schemas) {
        document.getComponents()
                .addResponses(
                        "Error",
                        new ApiResponse()
                                .description(
                                        "400 a fault in the request, 401 no valid key, 403 a foreign Origin or Host, 404 not found, 409 an Idempotency-Key reused for another request, 413 past a limit of size, 429 past a limit of rate or queue, 503 the database is away. 429 and 503 carry `Retry-After`.")
                                .content(new Content()
                                        .addMediaType(
                                                "application/problem+json",
                                                new MediaType().schema(schemas.of(ErrorBody.class)))));
        document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> operation
                        .getResponses()
                        .addApiResponse("default", new ApiResponse().$ref("#/components/responses/Error")));
    }
}
