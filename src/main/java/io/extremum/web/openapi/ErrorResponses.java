package io.extremum.web.openapi;

import io.extremum.web.http.ErrorBody;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import java.util.function.BiPredicate;

/** Gives each operation the errors that it can answer with. */
final class ErrorResponses {
    private record Failure(String code, String name, String meaning, BiPredicate<String, Operation> applies) {}

    private static final List<Failure> FAILURES = List.of(
            new Failure(
                    "400",
                    "BadRequest",
                    "A fault in the request; `errors` names each place and cause.",
                    (path, operation) -> true),
            new Failure(
                    "401",
                    "Unauthorized",
                    "The service has keys, and no valid one was sent.",
                    (path, operation) -> true),
            new Failure(
                    "404",
                    "NotFound",
                    "You have nothing by that id or name.",
                    (path, operation) -> path.contains("{id}")),
            new Failure(
                    "409",
                    "Conflict",
                    "The Idempotency-Key was used for another request.",
                    (path, operation) -> takes(operation, "Idempotency-Key")),
            new Failure(
                    "413",
                    "TooLarge",
                    "Past a limit of size; `GET /v1/methods` lists them.",
                    (path, operation) -> operation.getRequestBody() != null || path.contains("/tables/")),
            new Failure("429", "Busy", "Past a limit of rate or queue.", (path, operation) -> true),
            new Failure(
                    "default",
                    "Error",
                    "403 a foreign Origin or Host, 409 a conflict with the present state, 500 a fault of the service, 503 the database is away.",
                    (path, operation) -> true));

    private ErrorResponses() {}

    static void addTo(OpenAPI document, Schemas schemas) {
        for (Failure failure : FAILURES) {
            ApiResponse response = new ApiResponse()
                    .description(failure.meaning())
                    .content(new Content()
                            .addMediaType(
                                    "application/problem+json", new MediaType().schema(schemas.of(ErrorBody.class))));
            if (failure.code().equals("429")) {
                response.addHeaderObject(
                        "Retry-After",
                        new Header()
                                .description("Seconds after which to try again.")
                                .schema(Schemas.typed("integer")));
            }
            document.getComponents().addResponses(failure.name(), response);
            ApiResponse reference = new ApiResponse().$ref("#/components/responses/" + failure.name());
            document.getPaths()
                    .forEach((path, item) -> item.readOperations().stream()
                            .filter(operation -> failure.applies().test(path, operation))
                            .forEach(operation -> operation.getResponses().putIfAbsent(failure.code(), reference)));
        }
    }

    private static boolean takes(Operation operation, String parameter) {
        return operation.getParameters() != null
                && operation.getParameters().stream().anyMatch(each -> parameter.equals(each.getName()));
    }
}
