package io.extremum.problem.nlp;

import static io.extremum.engine.nonlinear.model.NonlinearMethod.AUGMENTED_LAGRANGIAN;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.BARRIER;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.BFGS;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.CONJUGATE_GRADIENT;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.COORDINATE_SEARCH;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.DFP;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.EVOLUTIONARY;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.FILTER_SQP;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.GOLDEN_SECTION;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.GRADIENT_DESCENT;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.INTERPOLATION;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.L1_PENALTY;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.L_BFGS;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.NELDER_MEAD;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.NEWTON;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.PENALTY;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.SIMULATED_ANNEALING;
import static io.extremum.engine.nonlinear.model.NonlinearMethod.TRUST_REGION;

import io.extremum.engine.nonlinear.model.NonlinearMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which methods read which of the options, so that one that is set in vain does not go unnoticed. */
final class MethodOptions {

    private record Use(String name, Predicate<NlpOptions> isSet, List<NonlinearMethod> methods) {
        Use(String name, Predicate<NlpOptions> isSet, NonlinearMethod... methods) {
            this(name, isSet, List.of(methods));
        }
    }

    private static final List<Use> USES = List.of(
            new Use(
                    "lineSearch",
                    set -> set.lineSearch() != null,
                    NEWTON,
                    BFGS,
                    DFP,
                    L_BFGS,
                    CONJUGATE_GRADIENT,
                    GRADIENT_DESCENT),
            new Use("conjugacy", set -> set.conjugacy() != null, CONJUGATE_GRADIENT),
            new Use("restart", set -> set.restart() != null, CONJUGATE_GRADIENT),
            new Use("memory", set -> set.memory() != null, L_BFGS),
            new Use("inexact", set -> Boolean.TRUE.equals(set.inexact()), NEWTON),
            new Use("interpolant", set -> set.interpolant() != null, INTERPOLATION),
            new Use("penalty", set -> set.penalty() != null, AUGMENTED_LAGRANGIAN, PENALTY, L1_PENALTY),
            new Use("barrier", set -> set.barrier() != null, BARRIER),
            new Use(
                    "radius",
                    set -> set.radius() != null,
                    FILTER_SQP,
                    L1_PENALTY,
                    TRUST_REGION,
                    COORDINATE_SEARCH,
                    NELDER_MEAD,
                    SIMULATED_ANNEALING,
                    EVOLUTIONARY,
                    GOLDEN_SECTION,
                    INTERPOLATION),
            new Use("population", set -> set.population() != null, EVOLUTIONARY),
            new Use("polish", set -> Boolean.TRUE.equals(set.polish()), SIMULATED_ANNEALING, EVOLUTIONARY));

    private MethodOptions() {}

    static List<String> warnings(NlpOptions options, NonlinearMethod method) {
        List<String> warnings = new ArrayList<>();
        for (Use use : USES) {
            if (use.isSet().test(options) && !use.methods().contains(method)) {
                String owners =
                        use.methods().stream().map(NonlinearMethod::label).collect(Collectors.joining(", "));
                warnings.add("the option '%s' has no effect on %s; it belongs to %s"
                        .formatted(use.name(), method.label(), owners));
            }
        }
        if (method == NEWTON && Boolean.TRUE.equals(options.quasiNewton())) {
            warnings.add(
                    "the option 'quasiNewton' has no effect on the steps of newton; bfgs is its quasi-Newton form");
        }
        return warnings;
    }
}
