package io.extremum.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.extremum.service.Api;
import io.extremum.service.Docker;
import io.extremum.service.Examples;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

class ImageTest {

    @Test
    void theImageBuildsAndSolvesAJob() throws IOException, InterruptedException {
        if (!Docker.isPresent()) {
            System.out.println(
                    "SKIPPED: the image is not built, since there is no Docker engine (see EXTREMUM_TEST_DOCKER)");
        }
        assumeTrue(Docker.isPresent(), "there is no Docker engine");
        try (GenericContainer<?> container = new GenericContainer<>(
                new ImageFromDockerfile().withDockerfile(Path.of("Dockerfile").toAbsolutePath()))) {
            container
                    .withEnv("EXTREMUM_APIKEYS_TEST", "a-key-for-the-image")
                    .withExposedPorts(8080)
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(3)))
                    .start();
            Api api = new Api(container.getMappedPort(8080)).with("X-API-Key", "a-key-for-the-image");
            assertThat(api.post("/v1/jobs/qp?wait=60", Examples.smallest("qp").submission())
                            .text("/result/status"))
                    .isEqualTo("optimal");
            assertThat(container.getLogs()).contains("Dense kernels: vector");
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
        }
    }
}
