package io.extremum.problem.programming.gridded;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.control.bellman.grid.GridProblem;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.programming.model.DynamicProgrammingOptions;
import io.extremum.problem.programming.model.DynamicProgrammingRequest;
import java.util.List;

/** How a model's horizon is cut into steps. */
final class Stepping {
    private static final int USUAL_INTERVALS = 50;

    final Stages stages;
    final GridProblem.Clock clock;

    private final TranslatedModel model;
    private final DynamicProgrammingOptions options;

    Stepping(
            DynamicProgrammingRequest request,
            TranslatedModel model,
            DynamicProgrammingOptions options,
            List<String> warnings) {
        this.model = model;
        this.options = options;
        boolean isEndless = !model.span().hasEnd();
        double discount = request.discountFor(isEndless);
        int steps = isEndless ? Stages.ENDLESS : steps();
        clock = new GridProblem.Clock(model.span().start(), stepLength(steps, warnings));
        stages = new Stages(steps, Math.max(Double.MIN_NORMAL, Math.pow(discount, clock.step())));
    }

    private int steps() {
        if (model.span().isFree()) {
            throw InvalidInputException.at("/horizon/end", "dynamic programming needs a fixed end");
        }
        boolean isDiscrete = model.model().isDiscrete();
        double steps = isDiscrete ? model.span().end() : requireNonNullElse(options.intervals(), USUAL_INTERVALS);
        LimitException.check(
                steps,
                DynamicProgrammingOptions.MOST_STEPS,
                "steps",
                isDiscrete ? "/horizon/steps" : "/options/intervals");
        return (int) steps;
    }

    private double stepLength(int steps, List<String> warnings) {
        boolean isDiscrete = model.model().isDiscrete();
        Double given = options.timeStep();
        if (options.intervals() != null && (isDiscrete || steps == Stages.ENDLESS)) {
            warnings.add("the option 'intervals' has no effect; it divides a finite horizon in continuous time");
        }
        if (!isDiscrete && steps == Stages.ENDLESS) {

            if (given == null) {
                throw InvalidInputException.at(
                        "/options/timeStep", "an endless horizon in continuous time needs the length of a step");
            }
            return given;
        }
        if (given != null) {
            warnings.add("the option 'timeStep' has no effect; it steps an endless horizon in continuous time");
        }
        return isDiscrete ? 1 : (model.span().end() - model.span().start()) / steps;
    }
}
