package io.extremum.engine.nonlinear;

import io.extremum.engine.nonlinear.descent.Descent;
import io.extremum.engine.nonlinear.descent.TrustRegion;
import io.extremum.engine.nonlinear.interior.InteriorPoint;
import io.extremum.engine.nonlinear.line.OneVariable;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.penalty.ExactPenalty;
import io.extremum.engine.nonlinear.penalty.SequentialPenalty;
import io.extremum.engine.nonlinear.reduced.ReducedGradient;
import io.extremum.engine.nonlinear.search.CoordinateSearch;
import io.extremum.engine.nonlinear.search.NelderMead;
import io.extremum.engine.nonlinear.search.RandomSearch;
import io.extremum.engine.nonlinear.secondorder.PastSaddles;
import io.extremum.engine.nonlinear.sqp.FilterSqp;
import io.extremum.engine.nonlinear.sqp.Sqp;

/** Which class runs each method. */
final class Algorithms {
    /** Up to this many variables, a method that needs no Hessian has its answer examined with one. */
    private static final int SMALL = 1000;

    private Algorithms() {}

    static NonlinearAlgorithm of(NonlinearMethod method) {
        return switch (method) {
            case AUTO -> throw new IllegalArgumentException("auto is a choice among the algorithms, not one of them");
            case INTERIOR_POINT -> new InteriorPoint();
            case SQP -> new PastSaddles(Sqp.STANDARD);
            case FILTER_SQP -> new PastSaddles(new FilterSqp());
            case AUGMENTED_LAGRANGIAN -> new PastSaddles(SequentialPenalty.AUGMENTED_LAGRANGIAN);
            case PENALTY -> new PastSaddles(SequentialPenalty.QUADRATIC);
            case L1_PENALTY -> new PastSaddles(new ExactPenalty());
            case BARRIER -> new PastSaddles(SequentialPenalty.BARRIER);
            case REDUCED_GRADIENT -> new PastSaddles(new ReducedGradient(), SMALL);
            case NEWTON -> new PastSaddles(Descent.NEWTON);
            case TRUST_REGION -> new PastSaddles(new TrustRegion());
            case BFGS -> new PastSaddles(Descent.BFGS, SMALL);
            case DFP -> new PastSaddles(Descent.DFP, SMALL);
            case L_BFGS -> new PastSaddles(Descent.L_BFGS, SMALL);
            case CONJUGATE_GRADIENT -> new PastSaddles(Descent.CONJUGATE_GRADIENT, SMALL);
            case GRADIENT_DESCENT -> new PastSaddles(Descent.GRADIENT, SMALL);
            case COORDINATE_SEARCH -> new PastSaddles(new CoordinateSearch(), SMALL);
            case NELDER_MEAD -> new PastSaddles(new NelderMead(), SMALL);
            case SIMULATED_ANNEALING -> RandomSearch.annealing(of(NonlinearMethod.SQP));
            case EVOLUTIONARY -> RandomSearch.evolution(of(NonlinearMethod.SQP));
            case GOLDEN_SECTION -> OneVariable.GOLDEN_SECTION;
            case INTERPOLATION -> new PastSaddles(OneVariable.INTERPOLATION);
        };
    }
}
