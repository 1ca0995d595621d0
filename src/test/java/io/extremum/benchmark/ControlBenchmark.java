package io.extremum.benchmark;

import com.sun.management.ThreadMXBean;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.problem.Problem;
import io.extremum.problem.ResultBody;
import io.extremum.problem.Solving;
import io.extremum.problem.json.Json;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Times optimal control. Run it from the project's root, with any of these parts as arguments; the default is all.
 *
 * <ul>
 *   <li>{@code peers}: five examples beside CasADi with Ipopt and with Fatrop, on equal grids. Our time is {@code
 *       solveSeconds}, with the transcription, the derivatives and the replay; theirs is the solve call alone.
 *   <li>{@code scaling}: time and allocation per iteration, on 200 and on 2000 intervals.
 *   <li>{@code riccati}: the recursion beside the sparse factorization, on chains of growing length.
 * </ul>
 */
public final class ControlBenchmark {
    private static final List<String> EXAMPLES =
            List.of("crane-time-optimal", "goddard-rocket", "van-der-pol", "orbit-raising", "catalyst-mixing");
    private static final List<String> METHODS = List.of("collocation", "multiple-shooting");
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private static final String CHAIN = """
            {"constants": {"n": SIZE}, "horizon": {"end": 5}, "controls": {"u": {"lower": -1, "upper": 1}},
             "states": {"x": {"size": SIZE, "initial": 1,
                              "rate": ["u - x[0]", "x[i-1] - x[i] - 0.1*x[i]^3 for i in 1..n-1"]}},
             "minimize": "integral(sum(x[i]^2 for i in 0..n-1) + 0.1*u^2)", "options": {"intervals": 50}}""";

    /** The best of some runs. The CPU time and the bytes are the calling thread's. */
    private record Timing(double objective, int iterations, double seconds, double cpuSeconds, long bytes) {}

    private ControlBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> parts = arguments.length == 0 ? List.of("peers", "scaling", "riccati") : List.of(arguments);
        DenseKernels.warmUp();
        for (int round = 0; round < 4; round++) {
            for (String example : EXAMPLES) {
                METHODS.forEach(method -> time(example(example).option("method", method), 10));
            }
        }
        if (parts.contains("peers")) {
            comparePeers();
        }
        if (parts.contains("scaling")) {
            scale();
        }
        if (parts.contains("riccati")) {
            compareFactorizations();
        }
    }

    private static void comparePeers() throws IOException, InterruptedException {
        Map<String, Double> logRatios = new LinkedHashMap<>();
        for (String example : EXAMPLES) {
            Timing ours = time(example(example), 20);
            System.out.printf(
                    "%s%n  ours    %.8f, %3d iterations, %6.1f ms (%.1f of CPU)%n",
                    example, ours.objective(), ours.iterations(), 1e3 * ours.seconds(), 1e3 * ours.cpuSeconds());
            for (String line : peers(example)) {
                String[] words = line.split(" ", -1);
                double seconds = Double.parseDouble(words[5]);
                System.out.printf(
                        "  %-7s %.8f, %3s iterations, %6.1f ms after %.0f ms of set-up; ours is %.2f of the solve%n",
                        words[1],
                        Double.parseDouble(words[2]),
                        words[3],
                        1e3 * seconds,
                        1e3 * Double.parseDouble(words[4]),
                        ours.seconds() / seconds);
                logRatios.merge(words[1], Math.log(ours.seconds() / seconds) / EXAMPLES.size(), Double::sum);
            }
        }
        logRatios.forEach(
                (peer, mean) -> System.out.printf("geometric mean of ours over %s: %.2f%n", peer, Math.exp(mean)));
    }

    private static List<String> peers(String example) throws IOException, InterruptedException {
        Process peer = new ProcessBuilder(
                        "python3",
                        "src/test/python/casadi_control.py",
                        "3",
                        file(example).toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (peer.waitFor() != 0) {
            throw new IllegalStateException("the peer failed; it needs Python with CasADi");
        }
        return output.lines().filter(line -> line.startsWith(example)).toList();
    }

    private static void scale() {
        for (String example : List.of("van-der-pol", "crane-time-optimal")) {
            for (String method : METHODS) {
                Timing small = time(example(example).option("method", method).option("intervals", 200), 10);
                Timing large = time(example(example).option("method", method).option("intervals", 2000), 3);
                double iterations = (double) large.iterations() / small.iterations();
                System.out.printf(
                        "%s by %s, ten times the intervals: %.1f times the time per iteration, %.1f times the bytes allocated (%d and %d iterations)%n",
                        example,
                        method,
                        large.seconds() / small.seconds() / iterations,
                        (double) large.bytes() / small.bytes(),
                        small.iterations(),
                        large.iterations());
            }
        }
    }

    private static void compareFactorizations() {
        for (String method : METHODS) {
            for (int size : new int[] {2, 4, 8, 12, 16, 24, 40}) {
                String chain = CHAIN.replace("SIZE", Integer.toString(size));
                Timing riccati = time(
                        Solving.of("optimal-control", chain)
                                .option("method", method)
                                .option("linearSolver", "riccati"),
                        3);
                Timing sparse = time(
                        Solving.of("optimal-control", chain)
                                .option("method", method)
                                .option("linearSolver", "sparse"),
                        3);
                System.out.printf(
                        "%s, %2d states: riccati %.1f ms of CPU, sparse %.1f%n",
                        method, size, 1e3 * riccati.cpuSeconds(), 1e3 * sparse.cpuSeconds());
            }
        }
    }

    private static Timing time(Solving solving, int repeats) {
        List<Timing> runs =
                Stream.generate(() -> once(solving.prepare())).limit(repeats).toList();
        Timing best = Collections.min(runs, Comparator.comparingDouble(Timing::seconds));
        double cpu = runs.stream().mapToDouble(Timing::cpuSeconds).min().orElseThrow();
        return new Timing(best.objective(), best.iterations(), best.seconds(), cpu, best.bytes());
    }

    private static Timing once(Problem problem) {
        long cpu = THREADS.getCurrentThreadCpuTime();
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        ResultBody body = problem.solve(60, Runtime.getRuntime().maxMemory() / 2, () -> false, line -> {});
        cpu = THREADS.getCurrentThreadCpuTime() - cpu;
        bytes = THREADS.getCurrentThreadAllocatedBytes() - bytes;
        JsonNode result = Json.mapper().readTree(Json.write(body));
        if (!result.get("status").asString().equals("optimal")) {
            throw new IllegalStateException(result.get("message").asString());
        }
        return new Timing(
                result.get("objective").doubleValue(),
                result.get("iterations").intValue(),
                result.get("solveSeconds").doubleValue(),
                cpu * 1e-9,
                bytes);
    }

    private static Solving example(String name) {
        // The peers stop at the answer on the grid, and so does this.
        return Solving.of("optimal-control", file(name)).option("refineSwitches", false);
    }

    private static Path file(String example) {
        return Path.of("examples/optimal-control", example + ".json");
    }
}
