package io.extremum.service;

import java.nio.file.Files;
import java.nio.file.Path;

/** Whether tests may use a Docker engine. Nothing is contacted to find out. */
public final class Docker {
    private Docker() {}

    /** {@code EXTREMUM_TEST_DOCKER=true} or {@code false} decides; otherwise the presence of the engine's usual socket file. */
    public static boolean isPresent() {
        String choice = System.getenv("EXTREMUM_TEST_DOCKER");
        return choice == null ? Files.exists(Path.of("/var/run/docker.sock")) : Boolean.parseBoolean(choice);
    }
}
