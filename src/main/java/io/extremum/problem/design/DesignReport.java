package io.extremum.problem.design;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.DesignOutcome;
import io.extremum.engine.design.model.Precision;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.Result;
import io.extremum.problem.design.DesignResult.DesignPoint;
import io.extremum.problem.design.DesignResult.PlannedExperiment;
import io.extremum.problem.formula.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the outcome of a design into the user's names. */
record DesignReport(Brief brief, Layout parameters, Aim aim, DesignOutcome outcome, Supplier<Precision> before) {
    Result<DesignResult> of(
            @Nullable List<DesignPoint> points,
            @Nullable List<PlannedExperiment> experiments,
            @Nullable Double cost,
            Budget budget) {
        Precision after = outcome.after();
        List<String> culprits = names(outcome.unidentifiable());
        String message = culprits.isEmpty()
                ? outcome.message()
                : outcome.message() + " "
                        + culprits.stream().map(Suggestions::quote).collect(Collectors.joining(", "))
                        + "; measure more, give a 'prior', make some constants, or leave them out of 'interest'";
        List<String> warnings = new ArrayList<>(outcome.warnings());
        DesignResult details = new DesignResult(null, null, null, null, null, null, null, null, null, null, culprits);
        if (after != null) {
            List<String> undetermined = names(
                    after.undetermined(IntStream.range(0, parameters.count()).toArray()));
            if (!undetermined.isEmpty()) {
                warnings.add(
                        "the plan does not determine " + Layout.list(undetermined) + ", which 'interest' leaves out");
            }
            double[] errors = errors(after);
            double[] relative = IntStream.range(0, errors.length)
                    .mapToDouble(j -> errors[j] / Math.abs(aim.values()[j]))
                    .toArray();
            details = new DesignResult(
                    points,
                    ifKnown(outcome.efficiencyBound()),
                    experiments,
                    ifKnown(outcome.relaxedObjective()),
                    brief.request().robust() == null ? null : after.nominal(),
                    cost,
                    after.covariance(),
                    parameters.byName(errors),
                    parameters.byName(relative),
                    brief.hasEarlierKnowledge() ? parameters.byName(errors(before.get())) : null,
                    undetermined);
        }
        return new Result<>(
                outcome.status(),
                message,
                brief.method(),
                after == null ? null : after.objective(),
                outcome.residuals(),
                budget.iterations(),
                warnings,
                details);
    }

    private double[] errors(Precision precision) {
        return IntStream.range(0, parameters.count())
                .mapToDouble(precision::standardError)
                .toArray();
    }

    private List<String> names(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(parameters::name).toList();
    }

    private static @Nullable Double ifKnown(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
