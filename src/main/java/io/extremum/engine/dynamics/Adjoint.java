package io.extremum.engine.dynamics;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.IntegratorSettings.Recording;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.dynamics.step.Equations;
import io.extremum.engine.dynamics.step.Tape;
import java.util.Arrays;

/**
 * The reverse sweep over an integration: the gradient, and if it was recorded for that the Hessian, of a weighted sum of
 * values at the stops. A stop is the start, or the end of a call that advanced. At each, add its terms, then retreat.
 */
public final class Adjoint {
    private final Tape tape;
    private final Equations equations;
    private final double[] gradient;
    private final double[] hessian;
    private int position;
    private boolean hasNewTerms;

    Adjoint(DynamicModel model, IntegratorSettings settings, Tape tape, Equations equations) {
        this.tape = tape;
        this.equations = equations;
        int directions = settings.recording() == Recording.HESSIAN ? settings.directions() : 0;
        gradient = new double[model.variableCount()];
        hessian = new double[directions * directions];
    }

    void begin() {
        position = tape.size() - 1;
        if (position < 0 || !tape.isStop(position)) {
            throw new IllegalStateException("the last integration did not reach its end");
        }
        Arrays.fill(gradient, 0);
        Arrays.fill(hessian, 0);
        hasNewTerms = false;
    }

    /** The point at the current stop; it has its tangent only if the Hessian was recorded. */
    public Point point() {
        return tape.pointAt(position);
    }

    /** Adds the term weight · variable at the current stop, for a state or an algebraic. */
    public void add(int variable, double weight) {
        gradient[variable] += weight;
        hasNewTerms = true;
    }

    /** Adds the terms weightsᵢ · functionᵢ at the current stop. */
    public void add(ModelFunction function, double[] weights) {
        function.linearize(point());
        function.addGradient(weights, gradient);
        function.addCurvature(point(), weights, hessian);
        hasNewTerms = true;
    }

    /** Goes back to the stop before, or from the start to what the caller gave. False if a matrix was singular. */
    public boolean retreat() {
        if (hasNewTerms && !equations.eliminateAlgebraics(point(), gradient, hessian)) {
            return false;
        }
        hasNewTerms = false;
        while (--position >= 0 && !tape.isStop(position)) {
            if (!tape.reverse(position, gradient, hessian)) {
                return false;
            }
        }
        return true;
    }

    /** Goes back over all remaining stops and the start. The gradient is then that by {@link Integrator#initial}. */
    public boolean finish() {
        while (position >= 0) {
            if (!retreat()) {
                return false;
            }
        }
        return true;
    }

    /** The live gradient by variable number: by the states where the sweep stands, and by the parameters from there on. */
    public double[] gradient() {
        return gradient;
    }

    /** A parameter's gradient so far, which then counts from zero again: for a control that changed at this stop. */
    public double take(int variable) {
        double taken = gradient[variable];
        gradient[variable] = 0;
        return taken;
    }

    /** The live, full Hessian in the forward directions, row by row; complete after {@link #finish}. */
    public double[] hessian() {
        return hessian;
    }
}
