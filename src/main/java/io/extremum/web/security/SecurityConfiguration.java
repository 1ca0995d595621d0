package io.extremum.web.security;

import io.extremum.job.model.LimitSettings;
import io.extremum.job.model.Refusal;
import io.extremum.web.http.Errors;
import io.extremum.web.page.ReportPage;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** With keys, all but health, the API's description and the pages' files needs one. Without, the service is for this machine alone. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    static final RequestMatcher HEALTH =
            PathPatternRequestMatcher.withDefaults().matcher("/actuator/health/**");
    private static final String[] OPEN = {
        "/", "/swagger-ui.html", "/swagger-ui/**", "/v3/api-docs/**", "/v3/api-docs.yaml", "/ui/**", "/webjars/**"
    };

    /** The pages load their own files and nothing else. Swagger UI's style sheet holds its icons as data. */
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    @Bean
    AuthenticationManager credentials(AccessSettings settings) {
        return new Credentials(settings);
    }

    @Bean
    SecurityFilterChain access(
            HttpSecurity http,
            AccessSettings settings,
            AuthenticationManager credentials,
            LimitSettings limits,
            ServerProperties server) {
        // No cookie carries a credential, so there is no request to forge and no session to keep.
        http.csrf(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY)))
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .addFilterAfter(new RateFilter(limits), AuthorizationFilter.class);
        if (!settings.hasCallers()) {
            checkLoopback(settings, server.getAddress());
            return http.addFilterBefore(new LocalUseFilter(settings), AuthorizationFilter.class)
                    .build();
        }
        var authentication = new BearerTokenAuthenticationFilter(credentials, Credentials::presentedBy);
        authentication.setAuthenticationFailureHandler(SecurityConfiguration::refuse);
        return http.addFilter(authentication)
                .exceptionHandling(failures -> failures.authenticationEntryPoint(SecurityConfiguration::refuse))
                .authorizeHttpRequests(requests -> {
                    requests.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                            .permitAll();
                    requests.requestMatchers(HEALTH)
                            .permitAll()
                            .requestMatchers(OPEN)
                            .permitAll();
                    if (settings.publicMetrics()) {
                        requests.requestMatchers("/actuator/prometheus").permitAll();
                    }
                    requests.anyRequest().authenticated();
                })
                .build();
    }

    static void checkLoopback(AccessSettings settings, @Nullable InetAddress address) {
        if (!settings.listenWithoutKeys() && (address == null || !address.isLoopbackAddress())) {
            throw new IllegalStateException(
                    "without keys the service listens on loopback only. Set extremum.api-keys.NAME=KEY, or let anybody who can reach it in with extremum.listen-without-keys=true");
        }
    }

    private static void refuse(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        if (ReportPage.isOpenedByBrowser(request)) {
            ReportPage.askForKey(response);
            return;
        }
        Errors.send(
                failure instanceof AuthenticationServiceException
                        ? new Refusal(Refusal.Reason.UNAVAILABLE, "the token's issuer cannot be reached; try again")
                        : new Refusal(
                                Refusal.Reason.UNAUTHENTICATED,
                                "a valid key is needed, as X-API-Key or as a bearer token"),
                response);
    }
}
