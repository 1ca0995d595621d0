package io.extremum.engine.design.search;

import io.extremum.engine.design.information.Information;
import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The objective of a {@link PlanProgram}. It observes a run again only when that run's settings have changed. */
final class PlanObjective {
    /** A function of the sum of information; empty where it is not defined. */
    @FunctionalInterface
    interface Goal {
        Optional<Slope> at(double[] sum);
    }

    private final Information information;
    private final Goal goal;
    private final PlanLayout layout;
    private final List<List<double[]>> measurements = new ArrayList<>();
    private final double[][] observedAt;
    private double[] evaluatedAt = {};
    private Optional<Slope> slope = Optional.empty();

    PlanObjective(Information information, Goal goal, PlanLayout layout) {
        this.information = information;
        this.goal = goal;
        this.layout = layout;
        observedAt = new double[layout.runCount()][];
        IntStream.range(0, layout.runCount()).forEach(run -> measurements.add(List.of()));
    }

    double value(double[] x) {
        return evaluate(x).map(Slope::value).orElse(Double.NaN);
    }

    /** Writes the gradient, and tells whether there is one. */
    boolean differentiate(double[] x, double[] gradient) {
        double[] prices = evaluate(x).map(Slope::prices).orElse(null);
        return prices != null
                && IntStream.range(0, layout.runCount())
                        .allMatch(r -> differentiate(r, layout.run(r, x), prices, gradient));
    }

    private boolean differentiate(int r, Run run, double[] prices, double[] gradient) {
        List<double[]> own = measurements.get(r);
        for (int k = 0; k < own.size() && layout.movesWeights; k++) {
            gradient[layout.firstWeight[r] + k] = -layout.weightUnit * information.gain(prices, own.get(k));
        }
        int[] free = layout.free[r];
        if (free.length == 0) {
            return true;
        }
        int length = own.get(0).length;
        double[] byRows = new double[own.size() * length];
        for (int k = 0; k < own.size(); k++) {
            information.addGainGradient(prices, own.get(k), -run.weights()[k], byRows, k * length);
        }
        double[] bySettings = new double[run.settings().length];
        boolean isDefined =
                run.experiment().pullBack(run.settings(), information.basis().rotateBack(byRows), bySettings);
        for (int f = 0; f < free.length; f++) {
            gradient[layout.firstSetting[r] + f] = bySettings[free[f]] * layout.lengths[r][free[f]];
        }
        return isDefined;
    }

    private Optional<Slope> evaluate(double[] x) {
        if (Arrays.equals(x, evaluatedAt)) {
            return slope;
        }
        evaluatedAt = x.clone();
        slope = Optional.empty();
        double[] sum = information.known();
        for (int r = 0; r < layout.runCount(); r++) {
            Run run = layout.run(r, x);
            if (!Arrays.equals(run.settings(), observedAt[r])) {
                observedAt[r] = run.settings();
                measurements.set(r, information.observe(run.experiment(), run.settings()));
            }
            List<double[]> own = measurements.get(r);
            if (own.isEmpty()) {
                return slope;
            }
            for (int k = 0; k < own.size(); k++) {
                information.add(sum, own.get(k), run.weights()[k]);
            }
        }
        slope = goal.at(sum);
        return slope;
    }
}
