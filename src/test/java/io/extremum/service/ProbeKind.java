package io.extremum.service;

import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import io.extremum.problem.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A kind whose solve does what a test of the service needs: it counts, waits, takes memory, throws or dies. */
public final class ProbeKind implements ProblemKind<ProbeKind.Request, ProbeKind.Options, ProbeKind.Details> {
    public enum Method {
        AUTO,
        COUNT_DOWN
    }

    public enum Mishap {
        THROW,
        HALT
    }

    /** The solve records {@code lines} lines, waits {@code millis}, and then until the file {@code gate} exists. */
    public record Request(
            @Nullable Double value,
            @Nullable Integer lines,
            @Nullable Integer millis,
            @Nullable String gate,
            @Nullable Long bytes,
            @Nullable Mishap mishap) {}

    public record Options(@Nullable Method method, @Nullable Double factor) {}

    /** The value times the factor, plus the warm start's value and the length of the part {@code data}. */
    public record Details(double value) {}

    @Override
    public String name() {
        return "probe";
    }

    @Override
    public String summary() {
        return "Exercises the service.";
    }

    @Override
    public Class<Request> requestType() {
        return Request.class;
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Class<Details> resultType() {
        return Details.class;
    }

    @Override
    public List<String> fileParts() {
        return List.of("data");
    }

    @Override
    public Prepared<Details> prepare(Request request, Context<Options> context) {
        double value = Objects.requireNonNullElse(request.value(), 0.0)
                        * Objects.requireNonNullElse(context.options().factor(), 1.0)
                + context.warmStart()
                        .map(job -> job.result(Details.class).value())
                        .orElse(0.0)
                + context.part("data").map(data -> data.length).orElse(0);
        return new Prepared<>(
                Map.of("variables", 1),
                List.of("only a probe"),
                budget -> new Result<>(
                        run(request, budget),
                        "",
                        Method.COUNT_DOWN,
                        value,
                        null,
                        budget.iterations(),
                        List.of(),
                        new Details(value)));
    }

    private static Status run(Request request, Budget budget) {
        budget.admit(Objects.requireNonNullElse(request.bytes(), 0L), "the probe");
        if (request.mishap() == Mishap.THROW) {
            throw new IllegalStateException("the probe was told to throw");
        }
        for (int left = Objects.requireNonNullElse(request.lines(), 1); left > 0; left--) {
            budget.record(left, 0, Double.NaN, 1, Map.of("left", left - 1.0));
        }
        double end = Objects.requireNonNullElse(request.millis(), 0) * 1e-3;
        while (budget.seconds() < end || (request.gate() != null && !Files.exists(Path.of(request.gate())))) {
            if (budget.isInterrupted()) {
                return budget.reason();
            }
            LockSupport.parkNanos(2_000_000);
        }
        if (request.mishap() == Mishap.HALT) {
            Runtime.getRuntime().halt(137);
        }
        return Status.COMPLETED;
    }
}
