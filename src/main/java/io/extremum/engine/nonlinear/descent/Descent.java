package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.line.LineSearch;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.Tuning.LineSearchRule;
import io.extremum.engine.solve.Budget;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A line-search method: a rule for directions, and a search along each, projected onto the bounds.
 *
 * @param rules makes the rule for a run
 * @param needsHessian whether the rule does
 */
public record Descent(Function<Attempt, DirectionRule> rules, boolean needsHessian) implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 20_000;

    public static final Descent GRADIENT = new Descent(attempt -> new SteepestDescent(), false);
    public static final Descent CONJUGATE_GRADIENT = new Descent(ConjugateGradients::new, false);
    public static final Descent BFGS =
            new Descent(attempt -> VariableMetric.bfgs(attempt.program().variableCount(), attempt.budget()), false);
    public static final Descent DFP =
            new Descent(attempt -> VariableMetric.dfp(attempt.program().variableCount(), attempt.budget()), false);
    public static final Descent L_BFGS = new Descent(LimitedMemory::new, false);
    public static final Descent NEWTON = new Descent(ModifiedNewton::orInexact, true);

    @Override
    public Optional<String> objection(NonlinearProgram program) {
        return needsHessian && !program.hasHessian()
                ? Optional.of("it needs second derivatives, which are too many here")
                : Attempt.objectionToRows(program);
    }

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.scaled(program, options, budget, DEFAULT_CAP);
        Site site = attempt.smoothStart();
        if (!site.isSmooth()) {
            return attempt.undefinedAt(site);
        }
        DirectionRule rule = rules.apply(attempt);
        LineSearchRule searchRule = Objects.requireNonNullElse(options.tuning().lineSearch(), LineSearchRule.WOLFE);
        double step = 0;
        double lastChange = 0;
        while (true) {
            NonlinearPoint point = site.withoutRowDuals();
            Optional<NonlinearOutcome> ending = attempt.visit(site, point, step, rule.details());
            if (ending.isPresent()) {
                return ending.get();
            }
            Face face = Face.at(site);
            Optional<LineSearch.End> end = Optional.empty();
            for (boolean tries = true; tries; tries = end.isEmpty() && rule.forget()) {
                double[] direction = face.complete(rule.direction(site, face.gradient(), face.pinned()));
                LineSearch search = new LineSearch(site, direction, budget);
                double length = site.relativeLength(direction);
                // Without a natural length, expect twice the change that the last step's slope promised.
                double first = rule.knowsLength()
                        ? 1
                        : lastChange < 0 ? 2 * lastChange / search.slope() : Math.min(1, 1 / length);
                end = search.run(searchRule, Math.min(first, 1e3 / length), rule.flatness());
                lastChange = end.map(found -> found.step() * search.slope()).orElse(0.0);
            }
            if (end.isEmpty() || attempt.hasStalled()) {
                return attempt.fail(point, "the line search found no better point");
            }
            Site next = end.get().site();
            double[] change = next.gradient().clone();
            Vectors.addScaled(-1, site.gradient(), change);
            rule.learn(face.restrict(site.stepTo(next)), face.restrict(change));
            site = next;
            step = end.get().step();
        }
    }
}
