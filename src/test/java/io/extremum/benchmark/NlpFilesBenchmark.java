package io.extremum.benchmark;

import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.formula.FormulaProgram;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import io.extremum.format.nl.NlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves a folder of .nl files by {@code auto}, derivative set-up included, and counts the answers that are as good as
 * those in its {@code reference.csv} (name, file, kind, status, objective). The arguments are the folder and, if
 * wanted, the output of {@code src/test/python/ipopt_times.py} for it.
 */
public final class NlpFilesBenchmark {
    private static final int RUNS = 3;
    private static final double TIME_LIMIT = 20;
    /** Added to both times of a ratio, so that the tiniest problems do not decide the mean. */
    private static final double SHIFT = 1e-3;

    private NlpFilesBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Map<String, Double> peer = new HashMap<>();
        for (String line : arguments.length > 1 ? Files.readAllLines(Path.of(arguments[1])) : List.<String>of()) {
            String[] cells = line.split(",", -1);
            peer.put(cells[0], Double.valueOf(cells[1]));
        }
        List<String> table = Files.readAllLines(folder.resolve("reference.csv"));
        int solved = 0;
        int compared = 0;
        double logRatios = 0;
        for (String line : table.subList(1, table.size())) {
            String[] cells = line.split(",", -1);
            FormulaModel model =
                    NlReader.read(Files.readAllBytes(folder.resolve(cells[1]))).model();
            double seconds =
                    shortestTime(cells[0], model, cells[4].isEmpty() ? Double.NaN : Double.parseDouble(cells[4]));
            Double theirs = peer.get(cells[0]);
            solved += Double.isNaN(seconds) ? 0 : 1;
            if (!Double.isNaN(seconds) && theirs != null) {
                compared++;
                logRatios += Math.log((seconds + SHIFT) / (theirs + SHIFT));
            }
        }
        System.out.printf("solved %d of %d%n", solved, table.size() - 1);
        if (compared > 0) {
            System.out.printf(
                    "Ipopt times given: %d; our time over its time, geometric mean of %d: %.2f%n",
                    peer.size(), compared, Math.exp(logRatios / compared));
        }
    }

    /** NaN, and a line of output, if the answer is not a checked optimum at least as good as the reference. */
    private static double shortestTime(String name, FormulaModel model, double reference) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            Budget budget = new Budget(TIME_LIMIT, Budget.NO_CAP, Long.MAX_VALUE, () -> false, line -> {});
            NonlinearSolution solution =
                    NonlinearSolver.solve(FormulaProgram.of(model, budget), NonlinearOptions.DEFAULT, budget);
            shortest = Math.min(shortest, budget.seconds());
            double excess = (model.maximize() ? -1 : 1) * (solution.objective() - reference);
            if (solution.status() != Status.OPTIMAL || excess > 1e-5 * Math.max(1, Math.abs(reference))) {
                System.out.printf(
                        "%s: %s at %.9g, reference %.9g%n", name, solution.status(), solution.objective(), reference);
                return Double.NaN;
            }
        }
        return shortest;
    }
}
