package io.extremum.engine.convex;

import io.extremum.engine.convex.activeset.ActiveSetSolver;
import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.presolve.Presolve;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A method for minimizations. It may ask the judge for the error of a point, to learn whether to go on. */
@FunctionalInterface
interface Algorithm {

    Outcome solve(QuadraticProgram minimization, double tolerance, ToDoubleFunction<Point> judge, Budget budget);

    static Outcome activeSet(
            QuadraticProgram minimization, double tolerance, ToDoubleFunction<Point> judge, Budget budget) {
        return ActiveSetSolver.solve(minimization, tolerance, budget);
    }

    /** This method between presolve and postsolve. Rays do not pass through postsolve, so its claims have no proof. */
    default Algorithm presolved() {
        return (program, tolerance, judge, budget) -> {
            Presolve presolve = Presolve.of(program, budget);
            if (presolve.suspectsNoOptimum()) {
                return Outcome.at(Status.INFEASIBLE, Point.origin(program));
            }
            QuadraticProgram reduced = presolve.reduced();
            if (reduced.variableCount() == 0) {
                budget.record(reduced.offset(), 0, 0, 0, Map.of());
                Basis basis = program.isLinear() ? Basis.ofRows(reduced) : null;
                return restored(new Outcome(Status.OPTIMAL, Point.origin(reduced), basis, null), presolve);
            }
            Outcome outcome = solve(reduced, tolerance, point -> judge.applyAsDouble(presolve.restore(point)), budget);
            return restored(outcome, presolve);
        };
    }

    private static Outcome restored(Outcome outcome, Presolve presolve) {
        if (outcome.basis() == null) {
            return Outcome.at(outcome.status(), presolve.restore(outcome.point()));
        }
        Presolve.Vertex vertex = presolve.restore(outcome.point(), outcome.basis());
        return new Outcome(outcome.status(), vertex.point(), vertex.basis(), null);
    }
}
