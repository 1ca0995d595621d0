package io.extremum.web.http;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.solve.TooLargeException;
import io.extremum.format.ExpansionLimitException;
import io.extremum.format.FormatException;
import io.extremum.job.model.Refusal;
import io.extremum.job.store.Database;
import io.extremum.problem.json.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;

/** The one place where a failure becomes an answer, for routes and filters alike. */
@RestControllerAdvice
public final class Errors {
    private static final Logger LOG = LoggerFactory.getLogger(Errors.class);

    @ExceptionHandler(Throwable.class)
    void handle(Throwable failure, HttpServletResponse response) throws IOException {
        if (Database.isOutage(failure) || !DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            send(failure, response);
        }
    }

    public static void send(Throwable failure, HttpServletResponse response) throws IOException {
        if (failure instanceof ErrorResponse known && !response.isCommitted()) {
            known.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        }
        send(describe(failure), response);
    }

    static void send(ErrorBody error, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        response.setStatus(error.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        switch (error.status()) {
            case 401 -> response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            case 429 -> response.setHeader(HttpHeaders.RETRY_AFTER, "1");
            case 503 -> response.setHeader(HttpHeaders.RETRY_AFTER, "2");
            default -> {}
        }
        byte[] json = Json.write(error);
        response.setContentLength(json.length);
        response.getOutputStream().write(json);
    }

    private static ErrorBody describe(Throwable failure) {
        if (Database.isOutage(failure)) {
            LOG.warn("The database is unavailable: {}", failure.getClass().getSimpleName());
            return body(503, "the database is unavailable; try again", null);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            ErrorBody known = describeKnown(cause);
            if (known != null) {
                return known;
            }
        }
        LOG.error("A request failed", failure);
        return body(500, "the service failed; its log has the details", null);
    }

    private static @Nullable ErrorBody describeKnown(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof InvalidInputException invalid) {
            return body(400, message, invalid.faults());
        }
        if (failure instanceof FormatException format) {
            return body(
                    400,
                    message,
                    List.of(format.line() > 0 ? Fault.atLine(format.line(), message) : Fault.at("", message)));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return body(400, "the body cannot be read", null);
        }
        if (failure instanceof LimitException limit) {
            return body(413, message, List.of(limit.fault()));
        }
        if (failure instanceof TooLargeException || failure instanceof ExpansionLimitException) {
            return body(413, message, List.of(Fault.at("", message)));
        }
        if (failure instanceof OutOfMemoryError) {
            LOG.warn("A request ran out of memory");
            return body(413, "the problem is too large for the memory that is free", null);
        }
        if (failure instanceof Refusal refusal) {
            return body(statusOf(refusal.reason()), message, null);
        }
        if (failure instanceof NoResourceFoundException) {
            return body(404, "there is no such route; / lists them", null);
        }
        if (failure instanceof ErrorResponse known) {
            return body(
                    known.getStatusCode().value(),
                    Objects.requireNonNullElse(known.getBody().getDetail(), message),
                    null);
        }
        return null;
    }

    private static int statusOf(Refusal.Reason reason) {
        return switch (reason) {
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case BUSY -> 429;
            case UNAVAILABLE -> 503;
        };
    }

    static ErrorBody body(int status, String detail, @Nullable List<Fault> faults) {
        HttpStatus known = HttpStatus.resolve(status);
        return new ErrorBody("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail, faults);
    }
}
