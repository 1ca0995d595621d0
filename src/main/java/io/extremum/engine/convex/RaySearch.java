package io.extremum.engine.convex;

import io.extremum.engine.convex.check.CertificateCheck;
import io.extremum.engine.convex.check.OptimalityCheck;
import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Looks for a proof that a minimization is infeasible or, failing that, unbounded, by solving auxiliary programs. */
final class RaySearch {
    /** A ray may need every digit, so an auxiliary program is solved until it gives one or is this accurate. */
    private static final double ACCURACY = 1e-14;

    private final QuadraticProgram program;
    private final Algorithm algorithm;
    private final Referee referee;
    private final Budget budget;

    RaySearch(QuadraticProgram minimization, Algorithm algorithm, Referee referee, Budget budget) {
        program = minimization;
        this.algorithm = algorithm;
        this.referee = referee;
        this.budget = budget;
    }

    /** Without a proof, the outcome is a failure at the least violating point. */
    Outcome run() {
        Point least = solve(
                AuxiliaryPrograms.leastViolation(program),
                1,
                point -> farkas(point).isPresent() || referee.isFeasible(own(point)));
        Point point = own(least);
        Optional<Certificate> proof = farkas(least);
        if (proof.isPresent()) {
            return new Outcome(Status.INFEASIBLE, point, null, proof.get());
        }
        if (!budget.isSpent() && referee.isFeasible(point)) {
            proof = descent(solve(
                    AuxiliaryPrograms.steepestRay(program),
                    2,
                    ray -> descent(ray).isPresent()));
        }
        return proof.map(ray -> new Outcome(Status.UNBOUNDED, point, null, ray))
                .orElseGet(() -> Outcome.at(budget.isSpent() ? budget.reason() : Status.NUMERICAL_FAILURE, point));
    }

    private Optional<Certificate> farkas(Point point) {
        return CertificateCheck.infeasibility(program, point.rowDuals());
    }

    private Optional<Certificate> descent(Point point) {
        return CertificateCheck.unboundedness(program, point.x());
    }

    private Point own(Point extended) {
        int n = program.variableCount();
        return new Point(Arrays.copyOf(extended.x(), n), new double[program.rowCount()], new double[n]);
    }

    /** The auxiliary objective is not the user's, so the history has it among the details. */
    private Point solve(QuadraticProgram auxiliary, double phase, Predicate<Point> suffices) {
        OptimalityCheck check = new OptimalityCheck(auxiliary);
        Budget nested = budget.nested(
                budget.remainingIterations(),
                line -> budget.record(
                        Double.NaN,
                        line.primal(),
                        line.dual(),
                        line.step(),
                        Map.of("raySearch", phase, "auxiliaryObjective", line.objective())));
        return algorithm
                .solve(
                        auxiliary,
                        ACCURACY,
                        point -> suffices.test(point)
                                ? 0
                                : check.measure(point).residuals().worst() + 2 * ACCURACY,
                        nested)
                .point();
    }
}
