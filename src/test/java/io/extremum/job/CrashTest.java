package io.extremum.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.service.Api;
import io.extremum.service.Service;
import io.extremum.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A real process is killed, and the next one on its data folder carries on. */
class CrashTest {

    @Test
    @Timeout(300)
    void acknowledgedJobsSurviveKill9AndOneThatKillsItsWorkerTwiceFails() throws IOException {
        Path folder = Service.newFolder();
        Path gate = folder.resolve("open");
        // No heartbeat falls within the test: a restart on SQLite must not wait for one.
        String[] settings = {"extremum.data-dir=" + folder, "extremum.heartbeat=10m"};
        String interrupted;
        String fatal;
        List<String> waiting;
        try (ServiceProcess first = ServiceProcess.start(ServiceProcess.SHORT_LIVED, settings)) {
            Api api = first.api();
            interrupted = api.probe("", "{'value': -1, 'lines': 2, 'gate': '" + gate + "'}")
                    .job();
            fatal = api.probe("", "{'mishap': 'halt', 'gate': '" + gate + "'}").job();
            api.awaitRunning(interrupted);
            api.awaitRunning(fatal);
            waiting = IntStream.range(0, 30)
                    .mapToObj(i -> api.probe("", "{'value': " + i + "}").job())
                    .toList();
            first.kill();
        }
        Files.createFile(gate);
        try (ServiceProcess second = ServiceProcess.start(ServiceProcess.SHORT_LIVED, settings)) {
            assertThat(second.process().onExit().join().exitValue())
                    .as(second.output())
                    .isEqualTo(137);
        }
        try (ServiceProcess third = ServiceProcess.start(ServiceProcess.SHORT_LIVED, settings)) {
            Api api = third.api();
            assertThat(api.get(fatal + "?wait=60").text("/error")).contains("went down twice");
            assertThat(api.get(interrupted + "?wait=60").at("/result/value").doubleValue())
                    .isEqualTo(-1);
            assertThat(api.get(interrupted).at("/history")).hasSize(2);
            for (int i = 0; i < waiting.size(); i++) {
                assertThat(api.get(waiting.get(i) + "?wait=60")
                                .at("/result/value")
                                .doubleValue())
                        .isEqualTo(i);
            }
        }
    }
}
