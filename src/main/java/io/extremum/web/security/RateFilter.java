package io.extremum.web.security;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.extremum.job.model.Caller;
import io.extremum.job.model.LimitSettings;
import io.extremum.job.model.Refusal;
import io.extremum.web.http.Errors;
import io.github.bucket4j.Bucket;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/** Holds each caller to its rate of requests and its share of the server's threads, in this replica. */
final class RateFilter extends OncePerRequestFilter {
    private static final RequestMatcher API =
            PathPatternRequestMatcher.withDefaults().matcher("/v1/**");

    private record Allowance(@Nullable Bucket rate, Semaphore threads) {}

    private final LimitSettings limits;
    private final LoadingCache<Caller, Allowance> allowances;

    RateFilter(LimitSettings limits) {
        this.limits = limits;
        this.allowances = Caffeine.newBuilder()
                .expireAfterAccess(Duration.ofMinutes(10))
                .executor(Runnable::run)
                .build(this::allowance);
    }

    private Allowance allowance(Caller caller) {
        int rate = limits.rateFor(caller);
        return new Allowance(
                rate == 0
                        ? null
                        : Bucket.builder()
                                .addLimit(limit -> limit.capacity(rate).refillGreedy(rate, Duration.ofSeconds(1)))
                                .build(),
                new Semaphore(limits.concurrencyFor(caller)));
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !API.matches(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Caller caller = CallerArgument.current();
        Allowance allowance = allowances.get(caller);
        if (allowance.rate() != null && !allowance.rate().tryConsume(1)) {
            Errors.send(
                    new Refusal(Refusal.Reason.BUSY, "you may make " + limits.rateFor(caller) + " requests a second"),
                    response);
        } else if (!allowance.threads().tryAcquire()) {
            Errors.send(
                    new Refusal(
                            Refusal.Reason.BUSY,
                            "you may have " + limits.concurrencyFor(caller) + " requests in progress at once"),
                    response);
        } else {
            try {
                chain.doFilter(request, response);
            } finally {
                allowance.threads().release();
            }
        }
    }
}
