package io.extremum.engine.nonlinear.saddle;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaModel;

/**
 * The first {@code minimizers} variables of the model minimize its objective and the others maximize it, each within its
 * bounds. The model has no rows, and counts as a minimization.
 */
public record SmoothGame(FormulaModel model, int minimizers) {

    /** 1 for a variable of the minimizer, −1 for one of the maximizer. */
    double sign(int variable) {
        return variable < minimizers ? 1 : -1;
    }

    double lower(int variable) {
        return model.variables().lower()[variable];
    }

    double upper(int variable) {
        return model.variables().upper()[variable];
    }

    double confine(int variable, double value) {
        return Vectors.clamp(value, lower(variable), upper(variable));
    }

    /** Whether a variable is on a bound against which its player pushes it, given ∂f/∂z. */
    boolean isHeld(int variable, double value, double slope) {
        double push = -sign(variable) * slope;
        return (value <= lower(variable) && push < 0)
                || (value >= upper(variable) && push > 0)
                || lower(variable) == upper(variable);
    }
}
