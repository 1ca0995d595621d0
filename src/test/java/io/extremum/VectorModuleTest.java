package io.extremum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.linalg.dense.DenseKernels;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VectorModuleTest {

    /** The export is what the jar's manifest grants. */
    @Test
    void aJvmStartedWithoutTheModuleGetsTheSameKernels() throws IOException {
        assertThat(kernelsOfNewJvm("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"))
                .isEqualTo(DenseKernels.name());
    }

    @Test
    void aJvmThatCannotLoadItFallsBackToScalars() throws IOException {
        assertThat(kernelsOfNewJvm("-Xshare:auto")).isEqualTo("scalar");
    }

    private static String kernelsOfNewJvm(String option) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, option, "-cp", System.getProperty("java.class.path"), Probe.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) {
            ExtremumApplication.loadVectorModule();
            System.out.print(DenseKernels.name());
        }
    }
}
