package io.extremum.problem.programming;

import io.extremum.problem.Solving;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example requests of this kind, as text to vary. */
final class Examples {
    private Examples() {}

    static String text(String name) {
        try {
            return Files.readString(Path.of("examples", "dynamic-programming", name + ".json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Solving solving(String body) {
        return Solving.of("dynamic-programming", body);
    }
}
