package io.extremum.web;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.job.Jobs;
import io.extremum.job.Watches;
import io.extremum.job.model.Caller;
import io.extremum.job.model.Job;
import io.extremum.job.model.LimitSettings;
import io.extremum.job.store.Database;
import io.extremum.web.http.Query;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.async.DeferredResult;

/** Holds an answer back until its job ends or the client's patience does. */
@Component
final class Waiting {
    private static final Pattern PREFERENCE = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?(\\d+(?:\\.\\d+)?)");
    private static final long NO_TIMEOUT = 0;

    private final Jobs jobs;
    private final Watches watches;
    private final Duration longest;

    Waiting(Jobs jobs, Watches watches, LimitSettings limits) {
        this.jobs = jobs;
        this.watches = watches;
        this.longest = limits.longestWait();
    }

    /** The wait that {@code ?wait=} or {@code Prefer} asks for, cut to the longest allowed. */
    Optional<Duration> asked(HttpServletRequest request, Query query) {
        return query.take("wait", Double.class).or(() -> preferred(request)).map(seconds -> {
            if (seconds < 0) {
                throw InvalidInputException.at("/wait", "must be 0 seconds or more");
            }
            return Duration.ofMillis(Math.min(longest.toMillis(), (long) Math.ceil(seconds * 1000)));
        });
    }

    private static Optional<Double> preferred(HttpServletRequest request) {
        Matcher wait = PREFERENCE.matcher(String.join(",", Collections.list(request.getHeaders("Prefer"))));
        return wait.find() ? Optional.of(Double.valueOf(wait.group(1))) : Optional.empty();
    }

    /** Answers with the job as it is at the end of the wait, or as it is known now if there is nothing to wait for. */
    DeferredResult<ResponseEntity<Job>> answer(
            Caller caller, Job known, Duration wait, Function<Job, ResponseEntity<Job>> reply) {
        DeferredResult<ResponseEntity<Job>> answer = new DeferredResult<>(NO_TIMEOUT);
        if (wait.isZero() || known.state().hasEnded()) {
            answer.setResult(reply.apply(known));
            return answer;
        }
        answer.onCompletion(watches.untilEnd(known.id(), wait, new Watches.Watcher() {
            @Override
            public boolean look(boolean last) {
                boolean over = last || jobs.summary(caller, known.id()).state().hasEnded();
                if (over) {
                    answer.setResult(reply.apply(jobs.get(caller, known.id())));
                }
                return over;
            }

            @Override
            public void fail(Throwable failure) {
                // The job is stored, so its client must learn its id even while the database is away.
                if (Database.isOutage(failure)) {
                    answer.setResult(reply.apply(known));
                } else {
                    answer.setErrorResult(failure);
                }
            }
        }));
        return answer;
    }
}
