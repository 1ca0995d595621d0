package io.extremum.engine.nonlinear;

import io.extremum.engine.nonlinear.interior.InteriorPoint;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.sqp.FilterSqp;
import io.extremum.engine.nonlinear.sqp.Sqp;

/** Which class runs each method. */
final class Algorithms {
    private Algorithms() {}

    static NonlinearAlgorithm of(NonlinearMethod method) {
        return switch (method) {
            case AUTO -> throw new IllegalArgumentException("auto is a choice among the algorithms, not one of them");
            case INTERIOR_POINT -> new InteriorPoint();
            case SQP -> Sqp.STANDARD;
            case FILTER_SQP -> new FilterSqp();
        };
    }
}
