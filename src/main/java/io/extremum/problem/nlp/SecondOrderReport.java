package io.extremum.problem.nlp;

import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.formula.FormulaProgram;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.secondorder.SecondOrder;
import io.extremum.engine.nonlinear.secondorder.SecondOrder.Activity;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import io.extremum.engine.solve.TooLargeException;
import io.extremum.problem.Result;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The second-order test at the answer, by name. */
public record SecondOrderReport(
        @Schema(
                description =
                        "strict-optimum if the sufficient condition holds, not-an-optimum if the necessary one fails, else undecided.")
        SecondOrder.Finding finding,

        @Schema(
                description =
                        "Whether the gradients of the active constraints and bounds are linearly independent, which makes the duals unique.")
        boolean constraintQualification,

        @Schema(description = "The equations, and the inequalities that lie on one of their sides.")
        List<String> activeConstraints,

        @Schema(description = "The variables that lie on a bound.")
        List<String> activeBounds,

        @Schema(description = "Those of both lists whose dual or reduced cost is zero.")
        List<String> weaklyActive) {

    /** The result with the test added, or with a warning that says why there is none. */
    static Result<Found> addTo(Result<Found> result, FormulaModel model, double tolerance, Budget budget) {
        Found details = result.details();
        NonlinearPoint point = details.point();
        if (result.status() != Status.OPTIMAL && result.status() != Status.INACCURATE) {
            return skipped(result, "the point does not meet the first-order conditions");
        }
        if (model.kinkAt(point.x()).isPresent()) {
            return skipped(result, "the point lies on a kink");
        }
        Optional<SecondOrder> test;
        try {
            test = SecondOrder.at(FormulaProgram.of(model, budget), point, tolerance, budget);
        } catch (TooLargeException e) {
            return skipped(result, "it needs more memory than a job may use");
        }
        if (test.isEmpty()) {
            return skipped(
                    result,
                    budget.isInterrupted() ? "the run had to stop" : "second derivatives are not available there");
        }
        Result<Found> tested =
                with(result, result.warnings(), new Found(point, details.optima(), of(test.get(), model)));
        return test.get().finding() == SecondOrder.Finding.NOT_AN_OPTIMUM ? refuted(tested) : tested;
    }

    private static Result<Found> refuted(Result<Found> result) {
        return new Result<>(
                Status.NUMERICAL_FAILURE,
                "The method stopped at a saddle: the point is stationary, but the second-order test found better ones near it.",
                result.method(),
                result.objective(),
                result.residuals(),
                result.iterations(),
                result.warnings(),
                result.details());
    }

    private static SecondOrderReport of(SecondOrder test, FormulaModel model) {
        Predicate<Activity> isActive = activity -> activity != Activity.INACTIVE;
        Predicate<Activity> isWeak = activity -> activity == Activity.WEAKLY_ACTIVE;
        return new SecondOrderReport(
                test.finding(),
                test.independentGradients(),
                names(test.rows(), isActive, model.rows()).toList(),
                names(test.variables(), isActive, model.variables()).toList(),
                Stream.concat(
                                names(test.rows(), isWeak, model.rows()),
                                names(test.variables(), isWeak, model.variables()))
                        .toList());
    }

    private static Stream<String> names(
            List<Activity> activities, Predicate<Activity> isWanted, FormulaModel.Bounded items) {
        return IntStream.range(0, activities.size())
                .filter(k -> isWanted.test(activities.get(k)))
                .mapToObj(items::name);
    }

    private static Result<Found> skipped(Result<Found> result, String reason) {
        List<String> warnings = new ArrayList<>(result.warnings());
        warnings.add("the second-order test was left out, because " + reason);
        return with(result, warnings, result.details());
    }

    private static Result<Found> with(Result<Found> result, List<String> warnings, Found details) {
        return new Result<>(
                result.status(),
                result.message(),
                result.method(),
                result.objective(),
                result.residuals(),
                result.iterations(),
                warnings,
                details);
    }
}
