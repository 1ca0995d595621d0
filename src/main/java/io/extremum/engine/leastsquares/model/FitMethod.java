package io.extremum.engine.leastsquares.model;

import java.util.Optional;

/** The methods for fits. */
public enum FitMethod {
    AUTO,
    QR,
    SVD,
    RECURSIVE,
    GAUSS_NEWTON,
    LEVENBERG_MARQUARDT,
    VARIABLE_PROJECTION,
    EPIGRAPH;

    /** Why this method cannot take the problem, if it cannot. */
    public Optional<String> objection(FitProblem problem) {
        if (this == AUTO) {
            return Optional.empty();
        }
        if (problem.loss().kind().isSmooth() == (this == EPIGRAPH)) {
            return Optional.of(this == EPIGRAPH ? "takes only the losses absolute and maximum" : "needs a smooth loss");
        }
        boolean direct = this == QR || this == SVD || this == RECURSIVE;
        if (direct && !problem.isLinear()) {
            return Optional.of("needs a model and constraints that are linear in the parameters");
        }
        if ((direct || this == VARIABLE_PROJECTION) && !problem.loss().isSquared()) {
            return Optional.of("takes only the squared loss");
        }
        if (this == RECURSIVE && !problem.isFree()) {
            return Optional.of("takes neither bounds nor constraints");
        }
        if (this == VARIABLE_PROJECTION && problem.hasConstraints()) {
            return Optional.of("takes no constraints");
        }
        if (this == VARIABLE_PROJECTION && problem.residuals().linearParameters().length == 0) {
            return Optional.of("needs a parameter in which the model is linear");
        }
        return Optional.empty();
    }
}
