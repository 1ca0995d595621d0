package io.extremum.engine.dynamics.step;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import java.util.Arrays;

/** An explicit Runge-Kutta step. The algebraics are solved at every stage, so the method sees an ODE. */
final class ExplicitStepper implements Stepper {
    private final Tableau tableau;
    private final Equations equations;
    private final ErrorScale scale;
    private final int states;
    private final int unknowns;
    private final int width;
    private final int last;
    private final Point[] stages;
    private final double[][] rates;
    private final double[][] tangentRates;
    private final double[][] stageAdjoints;
    private final double[] endAdjoint;
    private final double[] weights;
    private final double[] error;
    private final double[] denseWeights;
    private boolean knowsFirstRate;
    private boolean knowsFirstTangentRate;
    private double step;

    ExplicitStepper(Tableau tableau, Equations equations, ErrorScale scale, int directions) {
        this.tableau = tableau;
        this.equations = equations;
        this.scale = scale;
        DynamicModel model = equations.model();
        states = model.stateCount();
        unknowns = model.unknownCount();
        width = states * directions;
        last = tableau.stages();
        stages = new Point[last];
        Arrays.setAll(stages, i -> new Point(model, i == 0 ? 0 : directions));
        rates = new double[last + 1][unknowns];
        tangentRates = new double[last + 1][unknowns * directions];
        stageAdjoints = new double[last][states];
        endAdjoint = new double[states];
        weights = new double[unknowns];
        error = new double[Math.max(states, width)];
        denseWeights = new double[tableau.dense().length];
    }

    @Override
    public void restart(Point from) {
        knowsFirstRate = false;
        knowsFirstTangentRate = false;
        for (int i = 1; i < last; i++) {
            stages[i].copyValues(from);
        }
    }

    @Override
    public double attempt(Point from, Point to) {
        stages[0] = from;
        step = to.time() - from.time();
        if (!knowsFirstRate && !equations.evaluate(from, rates[0])) {
            return Double.NaN;
        }
        knowsFirstRate = true;
        for (int i = 1; i <= last; i++) {
            Point stage = i < last ? stages[i] : to;
            if (i < last) {
                stage.setTime(tableau.nodes()[i] == 1 ? to.time() : from.time() + tableau.nodes()[i] * step);
            }
            combine(tableau.carry(), from.values(), tableau.rows()[i], rates, stage.values(), states);
            for (int j = states; j < unknowns; j++) {
                stage.values()[j] = stages[i - 1].values()[j];
            }
            boolean needsRate = i < last || tableau.hasEstimate();
            if (!equations.solveAlgebraics(stage) || (needsRate && !equations.evaluate(stage, rates[i]))) {
                return Double.NaN;
            }
        }
        if (!tableau.hasEstimate()) {
            return ModelFunction.isFinite(to.values(), states) ? 0 : Double.NaN;
        }
        combine(0, from.values(), tableau.error(), rates, error, states);
        return scale.ofStates(error, from, to);
    }

    @Override
    public double differentiate(Point from, Point to) {
        if (!knowsFirstTangentRate) {
            equations.differentiate(from, tangentRates[0]);
            knowsFirstTangentRate = true;
        }
        for (int i = 1; i <= last; i++) {
            Point stage = i < last ? stages[i] : to;
            combine(tableau.carry(), from.tangent(), tableau.rows()[i], tangentRates, stage.tangent(), width);
            if (!equations.completeTangent(stage)) {
                return Double.NaN;
            }
            if (i < last || tableau.hasEstimate()) {
                equations.differentiate(stage, tangentRates[i]);
            }
        }
        if (!tableau.hasEstimate()) {
            return ModelFunction.isFinite(to.tangent(), width) ? 0 : Double.NaN;
        }
        combine(0, from.tangent(), tableau.error(), tangentRates, error, width);
        return scale.ofTangent(error, to);
    }

    /** into = carry · base + h Σ factorsᵢ termsᵢ, three terms to a pass, since entering a loop costs more than a short one. */
    private void combine(double carry, double[] base, double[] factors, double[][] terms, double[] into, int length) {
        int first = 0;
        while (first < factors.length - 1 && factors[first] == 0) {
            first++;
        }
        for (int i = first; i < factors.length; i += 3) {
            int second = Math.min(i + 1, factors.length - 1);
            int third = Math.min(i + 2, factors.length - 1);
            double kept = i == first ? carry : 1;
            double a = step * factors[i];
            double b = second > i ? step * factors[second] : 0;
            double c = third > second ? step * factors[third] : 0;
            double[] sum = i == first ? base : into;
            double[] u = terms[i];
            double[] v = terms[second];
            double[] w = terms[third];
            for (int j = 0; j < length; j++) {
                into[j] = kept * sum[j] + (a * u[j] + b * v[j] + c * w[j]);
            }
        }
    }

    @Override
    public void interpolate(Point from, Point to, double fraction, Point into, boolean withTangent) {
        for (int i = 0; i < denseWeights.length; i++) {
            double[] coefficients = tableau.dense()[i];
            double weight = 0;
            for (int power = coefficients.length - 1; power >= 0; power--) {
                weight = (weight + coefficients[power]) * fraction;
            }
            denseWeights[i] = weight;
        }
        combine(1, from.values(), denseWeights, rates, into.values(), states);
        for (int j = states; j < unknowns; j++) {
            into.values()[j] = from.values()[j] + fraction * (to.values()[j] - from.values()[j]);
        }
        if (withTangent) {
            combine(1, from.tangent(), denseWeights, tangentRates, into.tangent(), width);
        }
    }

    @Override
    public void accept() {
        knowsFirstRate = tableau.hasEstimate();
        knowsFirstTangentRate = tableau.hasEstimate();
        if (tableau.hasEstimate()) {
            exchangeEnds(rates);
            exchangeEnds(tangentRates);
        }
    }

    private void exchangeEnds(double[][] rows) {
        double[] first = rows[0];
        rows[0] = rows[last];
        rows[last] = first;
    }

    /** h |λ| for the dominant eigenvalue λ, from Dormand and Prince's two points at the step's end. */
    double stiffness(Point to) {
        double rateChange = 0;
        double stateChange = 0;
        for (int i = 0; i < states; i++) {
            double weight = 1 / scale.size(i, to.values()[i]);
            double rate = (rates[last][i] - rates[last - 1][i]) * weight;
            double state = (to.values()[i] - stages[last - 1].values()[i]) * weight;
            rateChange += rate * rate;
            stateChange += state * state;
        }
        return stateChange > 0 ? step * Math.sqrt(rateChange / stateChange) : 0;
    }

    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public Point[] stages() {
        return stages;
    }

    @Override
    public boolean reverse(Point[] taken, double length, double[] adjoint, double[] hessian) {
        System.arraycopy(adjoint, 0, endAdjoint, 0, states);
        for (int i = last - 1; i >= 0; i--) {
            for (int j = 0; j < states; j++) {
                double weight = tableau.rows()[last][i] * endAdjoint[j];
                for (int later = i + 1; later < last; later++) {
                    weight += tableau.rows()[later][i] * stageAdjoints[later][j];
                }
                weights[j] = length * weight;
                adjoint[j] = 0;
            }
            equations.pullBack(taken[i], weights, adjoint, hessian);
            if (!equations.eliminateAlgebraics(taken[i], adjoint, hessian)) {
                return false;
            }
            System.arraycopy(adjoint, 0, stageAdjoints[i], 0, states);
        }
        for (int j = 0; j < states; j++) {
            adjoint[j] = tableau.carry() * endAdjoint[j];
            for (double[] stageAdjoint : stageAdjoints) {
                adjoint[j] += stageAdjoint[j];
            }
        }
        return true;
    }
}
