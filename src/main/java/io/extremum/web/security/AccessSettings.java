package io.extremum.web.security;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/** Who gets in; docs/operations.md explains each setting. */
@ConfigurationProperties("extremum")
record AccessSettings(
        @DefaultValue Map<String, String> apiKeys,
        @Nullable Jwt jwt,
        @DefaultValue("false") boolean listenWithoutKeys,
        @DefaultValue List<String> allowedHosts,
        @DefaultValue("false") boolean publicMetrics) {

    /** Without {@code jwkSetUri} the keys are found through the issuer's metadata. */
    record Jwt(
            @DefaultValue("") String issuer,
            @DefaultValue("extremum") String audience,
            @Nullable String jwkSetUri) {
        Jwt {
            Assert.hasText(issuer, "extremum.jwt.issuer must be set with the other extremum.jwt settings");
        }
    }

    boolean hasCallers() {
        return !apiKeys.isEmpty() || jwt != null;
    }

    @Override
    public String toString() {
        return "keys of " + apiKeys.keySet();
    }
}
