package io.extremum.service;

import io.extremum.ExtremumApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The service inside the test's own process, with {@link ProbeKind} beside the real kinds. */
public record Service(ConfigurableApplicationContext context) implements AutoCloseable {
    private static Service shared;

    /** The one instance with default settings, for every test that needs no others. It is never closed by a test. */
    public static synchronized Service shared() {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    /** Each setting is {@code name=value}. */
    public static Service start(String... settings) {
        return new Service(SpringApplication.run(ExtremumApplication.class, arguments(settings)));
    }

    static String[] arguments(String... settings) {
        Map<String, String> all = new LinkedHashMap<>(Map.of(
                "server.port", "0",
                "extremum.data-dir", newFolder().toString(),
                "extremum.warm-up", "0",
                "extremum.workers", "2",
                "spring.main.sources", ProbeKind.class.getName(),
                "logging.level.root", "warn"));
        for (String setting : settings) {
            all.put(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return all.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .toArray(String[]::new);
    }

    /** An empty folder under target/. */
    public static Path newFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Api api() {
        return new Api(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    @Override
    public void close() {
        context.close();
    }
}
