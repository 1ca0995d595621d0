package io.extremum.benchmark.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.service.ServiceProcess;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Another solver, in a child process that is ended when it overruns. It gets a file name a line, and replies with a line
 * of "answer", the seconds and the values; "answer" alone says that it is ready, or that it gave up.
 */
public final class Peer implements AutoCloseable {
    private static final String ANSWER = "answer";
    private static final int START_SECONDS = 60;

    private final String name;
    private final ProcessBuilder builder;
    private Process process;
    private BufferedReader replies;

    private Peer(String name, List<String> command) {
        this.name = name;
        builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        if (name.equals("OpenBLAS")) {
            builder.environment().put("OPENBLAS_NUM_THREADS", "1");
            builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        }
    }

    /** Empty, with a line of output, if the peer is not installed. */
    public static Optional<Peer> named(String name) {
        Peer peer = new Peer(
                name,
                name.equals("ojAlgo")
                        ? List.of(
                                ServiceProcess.tool("java"),
                                "-Xmx2g",
                                "-cp",
                                System.getProperty("java.class.path"),
                                OjAlgoPeer.class.getName())
                        : List.of("python3", "src/test/python/peers.py", name));
        if (peer.start()) {
            return Optional.of(peer);
        }
        System.out.println(name + " is not installed");
        return Optional.empty();
    }

    public String name() {
        return name;
    }

    public Optional<Timing> solve(String file, int timeLimit) {
        try {
            process.getOutputStream().write((file + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Optional<String> reply = awaitReply(timeLimit);
        if (reply.isEmpty()) {
            close();
            start();
        }
        return reply.map(line -> Arrays.stream(line.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(numbers -> numbers.length > 0)
                .map(numbers -> new Timing(numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length)));
    }

    private boolean start() {
        try {
            process = builder.start();
        } catch (IOException absent) {
            return false;
        }
        replies = process.inputReader(UTF_8);
        return awaitReply(START_SECONDS).isPresent();
    }

    private Optional<String> awaitReply(int seconds) {
        BufferedReader reader = replies;
        return CompletableFuture.supplyAsync(() ->
                        reader.lines().filter(line -> line.startsWith(ANSWER)).findFirst())
                .completeOnTimeout(Optional.empty(), seconds, TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
