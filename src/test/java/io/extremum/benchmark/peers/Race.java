package io.extremum.benchmark.peers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One set of problems, solved by the service and then by each peer, with every answer checked. */
public final class Race {
    private static final int TIME_LIMIT = Integer.parseInt(System.getenv().getOrDefault("TIME_LIMIT", "30"));
    /** Added to both times of a ratio, so that the tiniest problems do not decide the mean. */
    private static final double SHIFT = 1e-3;

    private static final int NAMED = 4;

    private Race() {}

    public static void run(String title, List<Task> tasks, MeasuredService service, List<String> peers)
            throws IOException {
        double[] ours = times(tasks, task -> service.solve(task, TIME_LIMIT));
        List<String> missed = new ArrayList<>();
        IntStream.range(0, ours.length)
                .filter(k -> Double.isNaN(ours[k]))
                .forEach(k -> missed.add(tasks.get(k).name()));
        System.out.printf(
                "%s: we solve %d of %d, peak heap %d MiB; missed %s%n",
                title, solved(ours), ours.length, service.peakHeap(), missed);
        for (String name : peers) {
            Peer.named(name).ifPresent(peer -> {
                try (peer) {
                    compare(
                            tasks,
                            peer.name(),
                            ours,
                            times(tasks, task -> peer.solve(task.file().toString(), TIME_LIMIT)));
                }
            });
        }
    }

    /** NaN where there is no right answer in time. */
    private static double[] times(List<Task> tasks, Function<Task, Optional<Timing>> solver) {
        return tasks.stream()
                .mapToDouble(task -> solver.apply(task)
                        .filter(timing -> task.isRight().test(timing.values()))
                        .map(Timing::seconds)
                        .orElse(Double.NaN))
                .toArray();
    }

    private static long solved(double[] times) {
        return IntStream.range(0, times.length)
                .filter(k -> !Double.isNaN(times[k]))
                .count();
    }

    private static void compare(List<Task> tasks, String peer, double[] ours, double[] theirs) {
        double[] ratios = IntStream.range(0, ours.length)
                .mapToDouble(k -> (ours[k] + SHIFT) / (theirs[k] + SHIFT))
                .toArray();
        List<Integer> both = IntStream.range(0, ours.length)
                .filter(k -> !Double.isNaN(ratios[k]))
                .boxed()
                .toList();
        String worst = both.stream()
                .sorted(Comparator.comparingDouble(k -> -ratios[k]))
                .limit(NAMED)
                .map(k -> "%s %.1f".formatted(tasks.get(k).name(), ratios[k]))
                .collect(Collectors.joining(", "));
        System.out.printf(
                "  %s solves %d; our time is %.2f times its (%.2f unshifted); we are slower on %d of %d; worst: %s%n",
                peer,
                solved(theirs),
                Math.exp(both.stream()
                        .mapToDouble(k -> Math.log(ratios[k]))
                        .average()
                        .orElse(Double.NaN)),
                Math.exp(both.stream()
                        .mapToDouble(k -> Math.log(ours[k] / theirs[k]))
                        .average()
                        .orElse(Double.NaN)),
                both.stream().filter(k -> ratios[k] > 1).count(),
                both.size(),
                worst);
    }
}
