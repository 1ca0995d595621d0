package io.extremum.job.webhook;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Where webhooks may go, and how they are signed and retried.
 *
 * @param allowedHosts each {@code host} or {@code host:port}; a bare host allows the scheme's own port only
 */
@ConfigurationProperties(prefix = "extremum.webhooks", ignoreUnknownFields = false)
public record WebhookSettings(
        @DefaultValue List<String> allowedHosts,
        @DefaultValue("") String secret,
        @DefaultValue("10") int attempts,
        @DefaultValue("5s") Duration firstDelay) {

    private static final int LONGEST_URL = 2000;

    public WebhookSettings {
        Assert.isTrue(
                allowedHosts.isEmpty() || !secret.isBlank(),
                "extremum.webhooks.secret must be set when hosts are allowed");
        Assert.isTrue(attempts >= 1 && attempts <= 30, "extremum.webhooks.attempts must be from 1 to 30");
    }

    /** Why the service will not call this address, if it will not. */
    public Optional<String> objection(String url) {
        if (allowedHosts.isEmpty()) {
            return Optional.of("webhooks are off until the operator sets extremum.webhooks.allowed-hosts");
        }
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException malformed) {
            return Optional.of("the webhook is not a URL: " + malformed.getReason());
        }
        boolean secure = "https".equalsIgnoreCase(uri.getScheme());
        if (!(secure || "http".equalsIgnoreCase(uri.getScheme()))
                || uri.getHost() == null
                || uri.getRawUserInfo() != null
                || url.length() > LONGEST_URL) {
            return Optional.of("the webhook must be an http or https URL without a user name, of at most " + LONGEST_URL
                    + " characters");
        }
        int ownPort = secure ? 443 : 80;
        int port = uri.getPort() < 0 ? ownPort : uri.getPort();
        String authority = uri.getHost() + ":" + port;
        boolean allowed = allowedHosts.stream()
                .anyMatch(host ->
                        host.equalsIgnoreCase(authority) || (port == ownPort && host.equalsIgnoreCase(uri.getHost())));
        return allowed
                ? Optional.empty()
                : Optional.of(authority + " is not among the hosts that the operator allows for webhooks");
    }

    @Override
    public String toString() {
        return "webhooks to " + allowedHosts;
    }
}
