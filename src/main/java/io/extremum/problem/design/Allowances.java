package io.extremum.problem.design;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.design.course.Procedure;
import io.extremum.engine.design.model.Allowance;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.design.request.DesignCosts;
import io.extremum.problem.design.request.SamplingLimits;
import io.extremum.problem.dynamic.Measured;
import io.extremum.problem.dynamic.Signal;
import io.extremum.problem.dynamic.TranslatedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the limits on samples and the costs as rows over the measurements of all new experiments. */
final class Allowances {
    private final List<String> observables;
    private final int times;
    private final int experiments;
    private final Triplets usage = new Triplets();
    private final List<Double> limits = new ArrayList<>();

    private Allowances(List<String> observables, int times, int experiments) {
        this.observables = observables;
        this.times = times;
        this.experiments = experiments;
    }

    static Allowance of(
            SamplingLimits sampling,
            @Nullable DesignCosts costs,
            TranslatedModel model,
            Timetable timetable,
            Procedure procedure,
            int experiments) {
        List<String> names = model.observables().stream().map(Measured::name).toList();
        Allowances rows = new Allowances(names, timetable.samples().length, experiments);
        int each = procedure.measurementCount();
        int budget = Math.min(each, requireNonNullElse(sampling.budget(), each));
        rows.limit(IntStream.range(0, each).toArray(), budget);
        rows.limitByTimeAndObservable(sampling);
        double[] settingCosts = new double[0];
        if (costs != null) {
            rows.charge(costs);
            settingCosts = settingCosts(costs, model, timetable, procedure);
        }
        return new Allowance(
                rows.usage.toMatrix(rows.limits.size(), experiments * each),
                rows.limits.stream().mapToDouble(limit -> limit).toArray(),
                1,
                experiments * budget,
                false,
                Vectors.maxNorm(settingCosts) > 0 ? settingCosts : new double[0]);
    }

    private void limitByTimeAndObservable(SamplingLimits sampling) {
        int width = observables.size();
        for (int time = 0; time < times && sampling.perTime() != null && sampling.perTime() < width; time++) {
            limit(IntStream.range(time * width, (time + 1) * width).toArray(), sampling.perTime());
        }
        Brief.orNone(sampling.perObservable()).forEach((name, most) -> {
            String pointer = Fault.pointer("/sampling/perObservable", name);
            requireNotNegative(most, pointer);
            limit(
                    Arrays.stream(Names.find(name, observables, "observable", pointer))
                            .flatMap(observable -> IntStream.range(0, times).map(time -> time * width + observable))
                            .toArray(),
                    most);
        });
    }

    /** One row for each experiment. */
    private void limit(int[] measurements, int most) {
        for (int experiment = 0; experiment < experiments; experiment++) {
            for (int k : measurements) {
                usage.add(limits.size(), experiment * times * observables.size() + k, 1);
            }
            limits.add((double) most);
        }
    }

    private void charge(DesignCosts costs) {
        double[] prices = prices(costs.measurements(), observables, "observable", "/costs/measurements");
        Brief.orNone(costs.measurements())
                .forEach((name, price) -> requireNotNegative(price, Fault.pointer("/costs/measurements", name)));
        for (int k = 0; k < experiments * times * prices.length; k++) {
            if (prices[k % prices.length] > 0) {
                usage.add(limits.size(), k, prices[k % prices.length]);
            }
        }
        limits.add(costs.budget());
    }

    private static double[] settingCosts(
            DesignCosts costs, TranslatedModel model, Timetable timetable, Procedure procedure) {
        double[] byFactor = prices(costs.factors(), Names.of(model.factors().layout()), "factor", "/costs/factors");
        List<String> controls = model.freeControls().stream().map(Signal::name).toList();
        double[] byControl = prices(costs.controls(), controls, "control to be chosen named", "/costs/controls");
        double[] prices = Arrays.copyOf(byFactor, procedure.settingCount());
        for (int interval = 0; interval < timetable.changes().length; interval++) {
            for (int c = 0; c < byControl.length; c++) {
                prices[procedure.settingOf(interval, c)] = byControl[c] * timetable.length(interval);
            }
        }
        return prices;
    }

    private static double[] prices(
            @Nullable Map<String, Double> given, List<String> elements, String what, String pointer) {
        double[] prices = new double[elements.size()];
        Brief.orNone(given)
                .forEach((name, price) -> Arrays.stream(Names.find(name, elements, what, Fault.pointer(pointer, name)))
                        .forEach(k -> prices[k] = price));
        return prices;
    }

    private static void requireNotNegative(double value, String pointer) {
        if (!(value >= 0)) {
            throw InvalidInputException.at(pointer, "must be 0 or more");
        }
    }
}
