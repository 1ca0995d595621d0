package io.extremum.engine.nonlinear;

import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Solves from one start: by the method that was named, or, for {@code auto}, by one after another until one succeeds. */
final class Strategy {

    private record Stage(String name, NonlinearMethod method, NonlinearAlgorithm algorithm) {
        static Stage of(NonlinearMethod method) {
            return new Stage(method.label(), method, Algorithms.of(method));
        }

        Verdict run(NonlinearProgram program, NonlinearOptions options, Budget budget) {
            return Verdict.on(algorithm.solve(program, options, budget), method, program, options.tolerance());
        }
    }

    private Strategy() {}

    static Verdict solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        List<Stage> stages = options.method() == NonlinearMethod.AUTO ? plan() : List.of(Stage.of(options.method()));
        Verdict best = stages.get(0).run(program, options, budget);
        Verdict last = best;
        List<String> notes = new ArrayList<>();
        for (int k = 1; k < stages.size() && !isSettled(best, program) && !budget.isSpent(); k++) {
            String ending = last.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
            notes.add("auto: %s ended as %s, so %s was tried"
                    .formatted(stages.get(k - 1).name(), ending, stages.get(k).name()));
            last = stages.get(k).run(program, options, budget);
            best = last.isBetterThan(best) ? last : best;
        }
        for (String note : notes) {
            best = best.withWarning(note);
        }
        return last.status() == Status.CANCELLED ? best.withStatus(Status.CANCELLED) : best;
    }

    private static List<Stage> plan() {
        return List.of(Stage.of(NonlinearMethod.INTERIOR_POINT));
    }

    private static boolean isSettled(Verdict verdict, NonlinearProgram program) {
        return verdict.status() == Status.OPTIMAL
                || verdict.status() == Status.UNBOUNDED
                || (verdict.status() == Status.INFEASIBLE && program.isConvex());
    }
}
