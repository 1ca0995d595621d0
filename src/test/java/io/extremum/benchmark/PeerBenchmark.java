package io.extremum.benchmark;

import io.extremum.benchmark.peers.MeasuredService;
import io.extremum.benchmark.peers.Peer;
import io.extremum.benchmark.peers.Race;
import io.extremum.benchmark.peers.Task;
import io.extremum.benchmark.peers.Timing;
import io.extremum.engine.linalg.dense.DenseCholesky;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.problem.Solving;
import io.extremum.problem.Submission;
import io.extremum.service.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The service beside each peer that is installed, in one run. The first argument is the folder under which the public sets
 * lie. Further ones pick parts, or leave out a peer as in {@code -ojAlgo}. See docs/benchmarks.md.
 */
public final class PeerBenchmark {
    private static final int WARM_RUNS = 30;
    private static final int ORDER = 1000;

    private record ProblemSet(String name, List<String> peers) {}

    private static final List<ProblemSet> SETS = List.of(
            new ProblemSet("netlib", List.of("HiGHS", "ojAlgo")),
            new ProblemSet("maros-meszaros", List.of("Clarabel", "ojAlgo")),
            new ProblemSet("nlp-small", List.of("Ipopt")),
            new ProblemSet("nlp-large", List.of("Ipopt")),
            new ProblemSet("nist", List.of("SciPy")));

    private PeerBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]).toRealPath();
        List<String> words = List.of(arguments).subList(1, arguments.length);
        Predicate<String> isWanted =
                part -> words.contains(part) || words.stream().allMatch(word -> word.startsWith("-"));
        try (MeasuredService service = new MeasuredService()) {
            if (isWanted.test("first")) {
                Solving.KINDS.all().forEach(kind -> firstSolve(service, kind.name()));
            }
            for (ProblemSet set : SETS) {
                Optional<Path> folder = isWanted.test(set.name()) ? find(root, set.name()) : Optional.empty();
                if (folder.isPresent()) {
                    List<Task> tasks =
                            set.name().equals("nist") ? Task.ofFits(folder.get()) : Task.ofFiles(folder.get());
                    Race.run(
                            set.name(),
                            tasks,
                            service,
                            set.peers().stream()
                                    .filter(peer -> !words.contains("-" + peer))
                                    .toList());
                }
            }
        }
        if (isWanted.test("kernels")) {
            cholesky();
        }
        System.exit(0);
    }

    private static Optional<Path> find(Path root, String name) throws IOException {
        try (Stream<Path> found =
                Files.find(root, 2, (path, attributes) -> attributes.isDirectory() && path.endsWith(name))) {
            Optional<Path> folder = found.findFirst();
            if (folder.isEmpty()) {
                System.out.printf("%s: no such folder under %s%n", name, root);
            }
            return folder;
        }
    }

    private static void firstSolve(MeasuredService service, String kind) {
        Submission example = Examples.smallest(kind).submission();
        double[] seconds = DoubleStream.generate(() -> service.api()
                        .post("/v1/jobs/" + kind + "?wait=30", example)
                        .at("/result/solveSeconds")
                        .doubleValue())
                .limit(1 + WARM_RUNS)
                .toArray();
        System.out.printf(
                "%s: first solve %.2f ms, warm %.2f ms%n",
                kind,
                1e3 * seconds[0],
                1e3 * Arrays.stream(seconds).skip(1).min().orElseThrow());
    }

    private static void cholesky() {
        DenseKernels.warmUp();
        double[] matrix = new double[ORDER * ORDER];
        Arrays.setAll(matrix, k -> 1.0 / (1 + Math.abs(k / ORDER - k % ORDER)));
        DenseCholesky ours = new DenseCholesky(ORDER, false);
        double shortest = DoubleStream.generate(() -> {
                    long begun = System.nanoTime();
                    ours.factor(matrix);
                    return (System.nanoTime() - begun) * 1e-9;
                })
                .limit(300)
                .min()
                .orElseThrow();
        System.out.printf(
                "Cholesky of order %d on one thread (%s): %.2f ms%n", ORDER, DenseKernels.name(), 1e3 * shortest);
        Peer.named("OpenBLAS").ifPresent(peer -> {
            try (peer) {
                Timing theirs = peer.solve(Integer.toString(ORDER), 30).orElseThrow();
                if (Math.abs(theirs.values()[0] / ours.logDeterminant() - 1) > 1e-10) {
                    throw new IllegalStateException("the determinants differ");
                }
                System.out.printf("  our time is %.2f times OpenBLAS's%n", shortest / theirs.seconds());
            }
        });
    }
}
