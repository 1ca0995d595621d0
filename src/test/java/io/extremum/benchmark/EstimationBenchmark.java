package io.extremum.benchmark;

import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.solve.Iteration;
import io.extremum.problem.Problem;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import io.extremum.problem.json.Json;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Times parameter estimation. With a folder of case files as its argument, it sets alpha-pinene and gas oil beside SciPy's
 * {@code least_squares} over {@code solve_ivp}; ours is {@code solveSeconds}, with the check, the statistics and the
 * trajectories, and both sides take their best run. Then it compares the time of an iteration, and the memory alive during
 * one, at ten times the experiments and at ten times the intervals. Run it from the project's root.
 */
public final class EstimationBenchmark {
    private static final String KIND = "parameter-estimation";
    private static final int REPEATS = 400;
    private static final int PEER_REPEATS = 10;
    private static final int SCALING_REPEATS = 3;
    private static final String MODEL = """
            {"states": {"a": {"rate": "-k*a"}, "b": {"rate": "k*a - m*b", "initial": 0}},
             "parameters": {"k": {"start": 1, "lower": 0}, "m": {"start": 0.1, "lower": 0, "perExperiment": true}},
             "options": {"method": "multiple-shooting", "includeFitted": false, "intervals": %d}, "experiments": %s}""";

    private record Cost(double seconds, double bytes) {}

    private EstimationBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        DenseKernels.warmUp();
        for (String name : arguments.length == 0 ? List.<String>of() : List.of("alpha-pinene", "gas-oil-cracking")) {
            race(Path.of(arguments[0], name + ".json"));
        }
        compare("experiments", request(160, 5), request(1600, 5));
        compare("intervals", request(1, 1000), request(1, 10_000));
    }

    private static void race(Path file) throws IOException, InterruptedException {
        String request =
                Json.mapper().readTree(Files.readAllBytes(file)).get("request").toString();
        double ours = Double.POSITIVE_INFINITY;
        for (int run = 0; run < REPEATS; run++) {
            ours = Math.min(ours, Solving.of(KIND, request).solve().number("solveSeconds"));
        }
        Solved solved = Solving.of(KIND, request).solve();
        Process peer = new ProcessBuilder(
                        "python3", "src/test/python/solve_ivp_fit_peer.py", file.toString(), "" + PEER_REPEATS)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] answer = new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .trim()
                .split(" ", -1);
        if (peer.waitFor() != 0) {
            throw new IllegalStateException("the peer failed; it needs Python with SciPy");
        }
        double theirs = Double.parseDouble(answer[0]);
        System.out.printf(
                "%s: %s, %.9g in %.2f ms; SciPy %.9g in %.2f ms, %.1f times our time%n",
                file.getFileName(),
                solved.status(),
                solved.number("objective"),
                1e3 * ours,
                Double.parseDouble(answer[1]),
                1e3 * theirs,
                theirs / ours);
    }

    private static void compare(String what, String small, String large) {
        Cost more = new Cost(seconds(large), bytes(large));
        Cost less = new Cost(seconds(small), bytes(small));
        System.out.printf(
                "ten times the %s: %.1f times the time of an iteration (%.1f and %.1f ms), %.1f times the memory (%.1f and %.1f MB)%n",
                what,
                more.seconds / less.seconds,
                1e3 * less.seconds,
                1e3 * more.seconds,
                more.bytes / less.bytes,
                1e-6 * less.bytes,
                1e-6 * more.bytes);
    }

    private static double seconds(String request) {
        double seconds = Double.POSITIVE_INFINITY;
        for (int run = 0; run < SCALING_REPEATS; run++) {
            Solved solved = Solving.of(KIND, request).solve();
            if (!solved.status().equals("optimal")) {
                throw new IllegalStateException(solved.text("message"));
            }
            List<Iteration> history = solved.history();
            seconds = Math.min(
                    seconds,
                    (history.get(history.size() - 1).seconds() - history.get(0).seconds()) / (history.size() - 1));
        }
        return seconds;
    }

    private static double bytes(String request) {
        Problem problem = Solving.of(KIND, request).option("maxIterations", 2).prepare();
        long before = liveBytes();
        long[] during = {0};
        problem.solve(60, Long.MAX_VALUE, () -> false, line -> during[0] = Math.max(during[0], liveBytes()));
        return (double) (during[0] - Math.min(before, liveBytes()));
    }

    private static long liveBytes() {
        // A pool's thread may still hold the last run's work.
        ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.SECONDS);
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Each experiment has its own initial value and its own second rate, and a node at every sample. */
    private static String request(int experiments, int samples) {
        Random random = new Random(1);
        double[] times = IntStream.rangeClosed(1, samples)
                .mapToDouble(k -> 8.0 * k / samples)
                .toArray();
        List<String> all = new ArrayList<>();
        for (int e = 0; e < experiments; e++) {
            double charge = random.nextDouble(1, 2);
            double m = random.nextDouble(0.15, 0.3);
            double[] a = Arrays.stream(times)
                    .map(t -> charge * Math.exp(-0.6 * t) + 0.01 * random.nextGaussian())
                    .toArray();
            double[] b = Arrays.stream(times)
                    .map(t -> charge * 0.6 / (0.6 - m) * (Math.exp(-m * t) - Math.exp(-0.6 * t))
                            + 0.01 * random.nextGaussian())
                    .toArray();
            all.add("{\"data\": {\"t\": %s, \"a\": %s, \"b\": %s}}"
                    .formatted(Arrays.toString(times), Arrays.toString(a), Arrays.toString(b)));
        }
        return MODEL.formatted(samples, all);
    }
}
