package io.extremum.problem.nlp;

import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearSolution.Optimum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a solve found, before it has names. The variables and rows that stand for kinks, if any, come last. */
record Found(
        NonlinearPoint point,
        List<Optimum> optima,
        @Nullable SecondOrderReport secondOrder) {

    Found(NonlinearPoint point, List<Optimum> optima) {
        this(point, optima, null);
    }
}
