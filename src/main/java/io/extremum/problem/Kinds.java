package io.extremum.problem;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.format.ExpansionLimitException;
import io.extremum.format.FormatException;
import io.extremum.problem.json.Json;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.springframework.beans.BeanUtils;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.node.NullNode;

/** The kinds of problem, and the one way from a submission to a checked problem. */
public final class Kinds {
    private final SortedMap<String, ProblemKind<?, ?, ?>> byName = new TreeMap<>();
    private final Limits limits;

    public Kinds(Collection<? extends ProblemKind<?, ?, ?>> kinds, Limits limits) {
        this.limits = limits;
        for (ProblemKind<?, ?, ?> kind : kinds) {
            if (byName.put(kind.name(), kind) != null) {
                throw new IllegalArgumentException("two kinds are named " + kind.name());
            }
        }
    }

    /** A new instance of every kind below this package. */
    public static List<ProblemKind<?, ?, ?>> discover() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AssignableTypeFilter(ProblemKind.class));
        return scanner.findCandidateComponents(Kinds.class.getPackageName()).stream()
                .map(found -> ClassUtils.resolveClassName(
                        Objects.requireNonNull(found.getBeanClassName()), Kinds.class.getClassLoader()))
                .<ProblemKind<?, ?, ?>>map(type -> (ProblemKind<?, ?, ?>) BeanUtils.instantiateClass(type))
                .toList();
    }

    /** In the order of their names. */
    public List<ProblemKind<?, ?, ?>> all() {
        return List.copyOf(byName.values());
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public Optional<ProblemKind<?, ?, ?>> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public Limits limits() {
        return limits;
    }

    /**
     * Reads and checks a submission.
     *
     * @param earlierJobs finds, by id, a job with a result that the caller may see
     */
    public Problem prepare(Submission submission, Function<String, Optional<EarlierJob>> earlierJobs) {
        ProblemKind<?, ?, ?> kind = find(submission.kind())
                .orElseThrow(
                        () -> InvalidInputException.at("", "unknown kind " + Suggestions.quote(submission.kind())));
        try {
            return prepare(kind, submission, earlierJobs);
        } catch (FormatException fault) {
            throw fault.line() > 0
                    ? InvalidInputException.atLine(fault.line(), String.valueOf(fault.getMessage()))
                    : InvalidInputException.at("", String.valueOf(fault.getMessage()));
        } catch (ExpansionLimitException limit) {
            throw new LimitException(Fault.at("", String.valueOf(limit.getMessage())));
        }
    }

    private <Q extends Record, O extends Record> Problem prepare(
            ProblemKind<Q, O, ?> kind, Submission submission, Function<String, Optional<EarlierJob>> earlierJobs) {
        checkParts(kind, submission);
        if (submission.body().length == 0) {
            throw InvalidInputException.at("", "the body is empty");
        }
        if (!Json.isJson(submission.body())) {
            Options<O> options = Options.read(kind.optionsType(), NullNode.getInstance(), submission.query());
            return new Problem(
                    kind.prepareFile(submission.body(), context(options, submission, earlierJobs)), options.common());
        }
        Json.Body<Q> body = Json.readBody(submission.body(), kind.requestType());
        Options<O> options = Options.read(kind.optionsType(), body.options(), submission.query());
        return new Problem(kind.prepare(body.request(), context(options, submission, earlierJobs)), options.common());
    }

    private <O extends Record> Context<O> context(
            Options<O> options, Submission submission, Function<String, Optional<EarlierJob>> earlierJobs) {
        Optional<EarlierJob> warmStart = Optional.ofNullable(options.common().warmStart())
                .map(id -> earlierJobs
                        .apply(id)
                        .orElseThrow(() -> InvalidInputException.at(
                                EarlierJob.POINTER, "there is no job " + Suggestions.quote(id) + " with a result")));
        return new Context<>(options.own(), options.common(), limits, submission.parts(), warmStart);
    }

    private static void checkParts(ProblemKind<?, ?, ?> kind, Submission submission) {
        for (String part : submission.parts().keySet()) {
            if (!kind.fileParts().contains(part)) {
                String others = kind.fileParts().isEmpty() ? "" : " and " + String.join(", ", kind.fileParts());
                throw InvalidInputException.at(
                        Fault.pointer("", part),
                        "unknown part " + Suggestions.quote(part) + "; '" + kind.name() + "' takes problem" + others);
            }
        }
    }
}
