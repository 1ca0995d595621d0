package io.extremum.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.job.model.Caller;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.util.Assert;

/** Finds the caller whom an API key or a JWT stands for. */
final class Credentials implements AuthenticationManager {
    private static final Logger LOG = LoggerFactory.getLogger(Credentials.class);
    private static final String BEARER = "Bearer ";
    private static final int SHORTEST_SAFE_KEY = 16;

    private record Key(Caller caller, byte[] digest) {}

    private final List<Key> keys = new ArrayList<>();
    private final @Nullable JwtDecoder tokens;

    Credentials(AccessSettings settings) {
        settings.apiKeys().forEach((name, value) -> {
            String key = value.strip();
            Assert.isTrue(
                    key.matches("[!-~]+"),
                    () -> "extremum.api-keys." + name + " must be printable ASCII, not empty and without spaces");
            Assert.isTrue(holderOf(key).isEmpty(), () -> "extremum.api-keys." + name + " is also another caller's key");
            if (key.length() < SHORTEST_SAFE_KEY) {
                LOG.warn("The key of {} has fewer than {} characters", name, SHORTEST_SAFE_KEY);
            }
            keys.add(new Key(Caller.ofKey(name), digest(key)));
        });
        AccessSettings.Jwt jwt = settings.jwt();
        // Made at the first token, so that the service starts while its issuer is away.
        tokens = jwt == null ? null : new SupplierJwtDecoder(() -> decoder(jwt));
    }

    /** The key or token that a request presents, if any. */
    static @Nullable Authentication presentedBy(HttpServletRequest request) {
        String key = request.getHeader("X-API-Key");
        String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (key == null && authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            key = authorization.substring(BEARER.length());
        }
        return key == null || key.isBlank() ? null : new BearerTokenAuthenticationToken(key.strip());
    }

    @Override
    public Authentication authenticate(Authentication presented) {
        String secret = String.valueOf(presented.getCredentials());
        Caller caller = holderOf(secret)
                .or(() -> subjectOf(secret))
                .orElseThrow(() -> new BadCredentialsException("unknown key or token"));
        return new PreAuthenticatedAuthenticationToken(caller, "", List.of());
    }

    /** Compares digests of one length with every key's, so that the time tells nothing of any key. */
    private Optional<Caller> holderOf(String secret) {
        byte[] digest = digest(secret);
        Caller holder = null;
        for (Key key : keys) {
            holder = MessageDigest.isEqual(key.digest(), digest) ? key.caller() : holder;
        }
        return Optional.ofNullable(holder);
    }

    private Optional<Caller> subjectOf(String secret) {
        if (tokens == null || secret.indexOf('.') < 0) {
            return Optional.empty();
        }
        try {
            var token = tokens.decode(secret);
            return Optional.ofNullable(token.getSubject())
                    .filter(subject -> token.getExpiresAt() != null && subject.matches("\\P{Cntrl}{1,255}"))
                    .map(Caller::ofToken);
        } catch (BadJwtException invalid) {
            return Optional.empty();
        } catch (JwtException | JwtDecoderInitializationException unreachable) {
            LOG.warn("Could not get the token issuer's keys: {}", unreachable.toString());
            throw new AuthenticationServiceException("the token's issuer cannot be reached", unreachable);
        }
    }

    private static JwtDecoder decoder(AccessSettings.Jwt jwt) {
        NimbusJwtDecoder decoder = jwt.jwkSetUri() == null
                ? NimbusJwtDecoder.withIssuerLocation(jwt.issuer()).build()
                : NimbusJwtDecoder.withJwkSetUri(jwt.jwkSetUri())
                        .discoverJwsAlgorithms()
                        .build();
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(
                List.of(new JwtIssuerValidator(jwt.issuer()), new JwtAudienceValidator(jwt.audience()))));
        return decoder;
    }

    private static byte[] digest(String key) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
