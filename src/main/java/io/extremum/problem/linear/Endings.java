package io.extremum.problem.linear;

import io.extremum.engine.control.regulator.riccati.Modes;
import io.extremum.engine.control.regulator.riccati.SteadySolution;
import io.extremum.engine.linalg.matrix.Complex;
import io.extremum.engine.solve.Status;
import java.util.List;

/** How the solve of an algebraic Riccati equation ended, in the words of a regulator or of a filter. */
public enum Endings {
    REGULATOR(
            "the gain is optimal and the closed loop is stable",
            "the mode at %s cannot be stabilised: to working precision, no input reaches it",
            "no stabilising gain is the best: the mode at %s is on the stability boundary and the cost does not weigh it; weigh it in Q, or ask for a stabilityMargin"),
    FILTER(
            "the gain is optimal and the filter is stable",
            "the mode at %s cannot be estimated: it does not decay and, to working precision, no measurement shows it",
            "no stable steady filter is the best: the mode at %s is on the stability boundary and no noise drives it, so its gain falls to 0; give it process noise, or run the filter from 'initial'");

    private final String solved;
    private final String stuck;
    private final String costless;

    Endings(String solved, String stuck, String costless) {
        this.solved = solved;
        this.stuck = stuck;
        this.costless = costless;
    }

    public static double[][] pairs(List<Complex> poles) {
        return poles.stream().map(pole -> new double[] {pole.re(), pole.im()}).toArray(double[][]::new);
    }

    /** For an ending that the budget caused. */
    public static String ofStop(Status status) {
        return switch (status) {
            case CANCELLED -> "the solve was cancelled";
            case TIME_LIMIT -> "the time limit was reached";
            default -> "the iteration limit was reached";
        };
    }

    public String of(SteadySolution solution) {
        if (solution.obstacle().isPresent()) {
            return (solution.status() == Status.INFEASIBLE ? stuck : costless)
                    .formatted(Modes.name(solution.obstacle().get()));
        }
        return switch (solution.status()) {
            case OPTIMAL -> solved;
            case INACCURATE -> "the loop is stable, but the Riccati equation is too ill-conditioned for the tolerance";
            case NUMERICAL_FAILURE ->
                "no stabilising solution of the Riccati equation passed the check: it is too ill-conditioned, or a singular weight or noise leaves the gain open";
            default -> ofStop(solution.status());
        };
    }
}
