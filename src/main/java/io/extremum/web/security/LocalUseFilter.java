package io.extremum.web.security;

import io.extremum.engine.input.Suggestions;
import io.extremum.job.model.Refusal;
import io.extremum.web.http.Errors;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps web pages from using a service that has no keys. A page of another site gives itself away by its Origin, and one
 * whose name was rebound to this machine by its Host.
 */
final class LocalUseFilter extends OncePerRequestFilter {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::1|0(:0){6}:1)]");
    private static final Pattern ADDRESS = Pattern.compile("(?i)\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final AccessSettings settings;

    LocalUseFilter(AccessSettings settings) {
        this.settings = settings;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return SecurityConfiguration.HEALTH.matches(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<String> objection = objection(request);
        if (objection.isPresent()) {
            Errors.send(new Refusal(Refusal.Reason.FORBIDDEN, objection.get()), response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private Optional<String> objection(HttpServletRequest request) {
        String name = request.getServerName();
        boolean known = LOOPBACK.matcher(name).matches()
                || (settings.listenWithoutKeys() && ADDRESS.matcher(name).matches())
                || settings.allowedHosts().stream().anyMatch(name::equalsIgnoreCase);
        if (!known) {
            return Optional.of("without keys the service does not answer to the Host " + Suggestions.quote(name)
                    + "; set extremum.api-keys, or list it in extremum.allowed-hosts");
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST))) {
            return Optional.of(
                    "without keys the service refuses requests from the Origin " + Suggestions.quote(origin));
        }
        return Optional.empty();
    }
}
