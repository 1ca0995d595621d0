package io.extremum.engine.nonlinear.reduced;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.Restoration;
import io.extremum.engine.solve.Budget;
import java.util.Map;

/**
 * The generalized reduced gradient method of Abadie and Carpentier. The constraints are solved for some unknowns, and
 * BFGS minimizes over the others. From the first feasible point on, every iterate is feasible.
 */
public final class ReducedGradient implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 5000;

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        long unknowns = (long) program.variableCount() + program.rowCount();
        budget.admit(
                8 * unknowns * (3L * program.rowCount() + unknowns), "the reduced gradient method's dense matrices");
        Attempt attempt = Attempt.scaled(program, options, budget, DEFAULT_CAP);
        Site site = attempt.smoothStart();
        if (!site.isSmooth()) {
            return attempt.undefinedAt(site);
        }
        if (!attempt.isFeasible(site, 1e-3)) {
            attempt.record(site, Double.NaN, 0, Map.of("restoration", 1.0));
            Restoration restoration = Restoration.from(
                    attempt, HessianModel.standard(attempt), site, reached -> attempt.isFeasible(reached, 1e-3));
            site = restoration.site();
            if (restoration.ending().isPresent() && (attempt.isSpent() || !attempt.isFeasible(site, 1))) {
                return restoration.ending().get();
            }
        }
        return new ReducedRun(attempt, FeasiblePoint.at(site)).solve();
    }
}
