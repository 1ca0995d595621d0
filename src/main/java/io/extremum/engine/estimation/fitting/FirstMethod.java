package io.extremum.engine.estimation.fitting;

import io.extremum.engine.estimation.fitting.grid.Grids;
import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationOptions;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.estimation.fitting.shooting.Pass;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.solve.Budget;
import java.util.List;

/** The method that {@code auto} tries first. */
final class FirstMethod {
    private static final int MANY_STATES = 20;

    /** A start that leaves less than this share of the data's spread unexplained has nothing to gain from nodes. */
    private static final double NEARLY_FITS = 0.05;

    private FirstMethod() {}

    static EstimationMethod of(EstimationProblem problem, Programs programs, EstimationOptions options, Budget budget) {
        // Nodes need the sensitivities by every state, which dwarf those by the unknowns in a large model.
        int states = problem.runs().get(0).model().stateCount();
        boolean isLarge = states >= MANY_STATES && states > 3 * problem.columns(0).length;
        return options.intervals() == EstimationOptions.FROM_DATA && (isLarge || nearlyFits(problem, programs, budget))
                ? EstimationMethod.SINGLE_SHOOTING
                : EstimationMethod.MULTIPLE_SHOOTING;
    }

    private static boolean nearlyFits(EstimationProblem problem, Programs programs, Budget budget) {
        Estimate start = new Grids(problem, programs, budget)
                .start(problem.start(), EstimationMethod.SINGLE_SHOOTING, EstimationOptions.FROM_DATA);
        Mesh mesh = new Mesh(problem, start, false, budget);
        Segment[] segments = new Pass(mesh, programs, Accuracy.COARSE, 1, budget).at(mesh.vector(), false);
        double squares = 0;
        for (int run = 0; run < segments.length; run++) {
            if (segments[run].hasFailed()) {
                return false;
            }
            List<Reading> readings = problem.runs().get(run).readings();
            for (int i = 0; i < readings.size(); i++) {
                squares += Math.pow(
                        readings.get(i).weight()
                                * (segments[run].values()[i] - readings.get(i).value()),
                        2);
            }
        }
        return 0.5 * squares <= NEARLY_FITS * problem.objectiveOfMeans();
    }
}
