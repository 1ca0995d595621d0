package io.extremum.problem.design;

import static io.extremum.engine.expression.Diagnosis.show;
import static java.util.Objects.requireNonNull;

import io.extremum.engine.design.model.Ranges;
import io.extremum.engine.design.model.Region;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.design.request.DesignRequest;
import io.extremum.problem.design.request.Factor;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.formula.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Gathers the bounds, levels and starts of a run's settings, one setting after the other. */
final class Ranging {
    private final DoubleStream.Builder lowers = DoubleStream.builder();
    private final DoubleStream.Builder uppers = DoubleStream.builder();
    private final DoubleStream.Builder starts = DoubleStream.builder();
    private final List<double[]> levels = new ArrayList<>();

    static Map<String, Variable> variablesOf(DesignRequest request) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        Brief.orNone(request.factors()).forEach((name, factor) -> variables.put(name, factor.asVariable()));
        return variables;
    }

    void addFactors(DesignRequest request, Unknowns factors) {
        for (Block block : factors.layout().blocks()) {
            Factor factor = requireNonNull(Brief.orNone(request.factors()).get(block.name()));
            for (int j = block.offset(); j < block.offset() + block.count(); j++) {
                double start = factor.start() == null ? Double.NaN : factors.start()[j];
                add(
                        factors.lower()[j],
                        factors.upper()[j],
                        start,
                        factor.levels(),
                        Fault.pointer("/factors", block.name()));
            }
        }
    }

    /** Without a finite start, the setting begins in the middle of its bounds, or as near to 0 as they allow. */
    void add(double lower, double upper, double start, double @Nullable [] given, String pointer) {
        double[] own = given == null
                ? new double[0]
                : Arrays.stream(given)
                        .map(level -> level + 0.0)
                        .sorted()
                        .distinct()
                        .toArray();
        for (double level : own) {
            if (!(level >= lower && level <= upper)) {
                throw InvalidInputException.at(
                        pointer + "/levels", "the level " + show(level) + " lies outside the bounds");
            }
        }
        double least = own.length == 0 ? lower : own[0];
        double most = own.length == 0 ? upper : own[own.length - 1];
        double middle = Double.isFinite(most - least) ? (least + most) / 2 : 0;
        lowers.add(least);
        uppers.add(most);
        starts.add(Vectors.clamp(Double.isFinite(start) ? start : middle, least, most));
        levels.add(own);
    }

    Region region() {
        return new Region(
                new Ranges(lowers.build().toArray(), uppers.build().toArray()),
                levels.toArray(double[][]::new),
                starts.build().toArray());
    }
}
