package io.extremum.problem.programming.gridded;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.control.bellman.grid.Axis;
import io.extremum.engine.control.bellman.grid.Lattice;
import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.dynamic.Signal;
import io.extremum.problem.formula.Faults;
import io.extremum.problem.programming.model.GridAxis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The axes of the states or of the controls. Their sizes are known before any point is made. */
final class Axes {
    private static final int USUAL_POINTS = 21;
    private static final int MOST_AXES = 64;
    private static final int MOST_SHOWN = 8;
    private static final double ROUNDING = 1e-9;

    private record Plan(GridAxis given, double lower, double upper, double count) {}

    private final List<Plan> plans = new ArrayList<>();

    /** An element of an array takes the entry under its own name, such as {@code x[1]}, or else that of the array. */
    Axes(List<Signal> signals, Map<String, GridAxis> grid, String group) {
        LimitException.check(signals.size(), MOST_AXES, "axes of a grid", group);
        Faults faults = new Faults();
        for (Signal signal : signals) {
            String key = grid.containsKey(signal.name()) ? signal.name() : signal.declaredAs();
            String pointer = grid.containsKey(key) ? Fault.pointer("/grid", key) : Fault.pointer(group, key);
            faults.attempt(() -> plans.add(plan(signal, grid.getOrDefault(key, GridAxis.DEFAULT), pointer)));
        }
        faults.throwIfAny();
    }

    double count() {
        return plans.stream().mapToDouble(Plan::count).reduce(1, (a, b) -> a * b);
    }

    /** The corners of a cell. */
    double corners() {
        return Math.pow(
                2, (double) plans.stream().filter(plan -> plan.count() > 1).count());
    }

    /** Such as "101 × 51". */
    String shape() {
        return plans.stream()
                        .limit(MOST_SHOWN)
                        .map(plan -> "%.0f".formatted(plan.count()))
                        .collect(Collectors.joining(" × "))
                + (plans.size() > MOST_SHOWN ? " × … on " + plans.size() + " axes" : "");
    }

    Lattice toLattice() {
        return new Lattice(plans.stream().map(Axes::toAxis).toList());
    }

    private static Axis toAxis(Plan plan) {
        double[] listed = plan.given().values();
        return new Axis(
                listed != null ? listed : Axis.even(plan.lower(), plan.upper(), (int) plan.count()),
                Boolean.TRUE.equals(plan.given().clamp()));
    }

    private static Plan plan(Signal signal, GridAxis given, String pointer) {
        double[] listed = given.values();
        double lower = listed != null ? listed[0] : requireNonNullElse(given.lower(), signal.lower());
        double upper = listed != null ? listed[listed.length - 1] : requireNonNullElse(given.upper(), signal.upper());
        String name = Suggestions.quote(signal.name());
        if (!Double.isFinite(upper - lower)) {
            throw InvalidInputException.at(
                    pointer, name + " needs a finite range: give it 'lower' and 'upper', or 'values' under 'grid'");
        }
        if (lower > upper) {
            throw InvalidInputException.at(pointer, "the range of " + name + " is empty: " + range(lower, upper));
        }
        if (lower < signal.lower() || upper > signal.upper()) {
            throw InvalidInputException.at(
                    pointer,
                    "the points, " + range(lower, upper) + ", go beyond the bounds of " + name + ", "
                            + range(signal.lower(), signal.upper()));
        }
        double count = listed != null ? listed.length : lower == upper ? 1 : evenCount(given, upper - lower, pointer);
        if (listed == null
                && count > 1
                && count < 1e9
                && (upper - lower) / count < 1e3 * Math.ulp(Math.max(-lower, upper))) {
            throw InvalidInputException.at(
                    pointer,
                    "the points of " + name + " lie too close to be told apart; measure it from a nearer origin");
        }
        return new Plan(given, lower, upper, count);
    }

    private static double evenCount(GridAxis given, double width, String pointer) {
        Double spacing = given.spacing();
        if (spacing == null) {
            return requireNonNullElse(given.points(), USUAL_POINTS);
        }
        double cells = Math.rint(width / spacing);
        if (Math.abs(width / spacing - cells) > ROUNDING * cells) {
            throw InvalidInputException.at(
                    pointer + "/spacing",
                    Diagnosis.show(spacing) + " does not divide the range's width, " + Diagnosis.show(width));
        }
        return cells + 1;
    }

    private static String range(double lower, double upper) {
        return "from " + Diagnosis.show(lower) + " to " + Diagnosis.show(upper);
    }
}
