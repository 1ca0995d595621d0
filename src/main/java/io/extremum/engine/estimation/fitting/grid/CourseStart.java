package io.extremum.engine.estimation.fitting.grid;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.estimation.fitting.model.Course;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.estimation.fitting.shooting.Leg;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.estimation.fitting.shooting.Shooter;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives one run's nodes their first values. It integrates from each node to the next, and there moves the states onto the
 * data, so that what is measured starts right and the rest starts plausibly. An interval that fails, or over which errors
 * grow too much, is halved.
 */
final class CourseStart {
    private static final int MOST_HALVINGS = 8;
    private static final int MOST_ADDED_NODES = 500;
    private static final long COPIES_OF_BLOCKS = 16;

    /** An integration that misses the data by this many times their size says nothing about the unmeasured states. */
    private static final double ASTRAY = 3;

    /** Measurements this many intervals apart are still interpolated. */
    private static final double REACH = 2.5;

    private final Run run;
    private final Shooter shooter;
    private final List<Unknown> columns;
    private final double[] unknowns;
    private final Targets targets;
    private final double mostGrowth;
    private final Budget budget;
    private final @Nullable ModelFunction guesses;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> nodes = new ArrayList<>();
    private final double[] peaks;
    /** The last node as integrated, in case the one from the data leads nowhere. */
    private double[] spare = {};

    private boolean isStuck;

    private int halvingsLeft = MOST_ADDED_NODES;

    /** {@code unknowns} are the values of the run's columns. One that is NaN is an initial value, and is filled in. */
    CourseStart(
            Run run,
            Shooter shooter,
            List<Unknown> columns,
            double[] unknowns,
            Targets targets,
            double mostGrowth,
            Budget budget) {
        this.budget = budget;
        this.run = run;
        this.shooter = shooter;
        this.columns = columns;
        this.unknowns = unknowns;
        this.targets = targets;
        this.mostGrowth = mostGrowth;
        peaks = new double[run.model().stateCount()];
        guesses = run.hints().stream().allMatch(hint -> hint.guess().isEmpty())
                ? null
                : run.model()
                        .function(run.hints().stream()
                                .mapToInt(hint -> hint.guess().orElse(Graph.ZERO))
                                .toArray());
    }

    Course along(double[] planned) {
        add(run.start(), firstNode());
        if (planned.length == 1) {
            notePeaks(shooter.shoot(Leg.between(unknowns, nodes.get(0), run.start(), run.end()), false)
                    .peaks());
        }
        for (int k = 1; k < planned.length; k++) {
            advance(planned[k], 0);
        }
        return new Course(times.stream().mapToDouble(time -> time).toArray(), nodes.toArray(double[][]::new), peaks);
    }

    private double[] firstNode() {
        int[] open = IntStream.range(0, unknowns.length)
                .filter(c -> Double.isNaN(unknowns[c]))
                .toArray();
        boolean[] isOpen = new boolean[peaks.length];
        double[] guessed = withGuesses(new double[peaks.length], run.start());
        for (int c : open) {
            isOpen[columns.get(c).index()] = true;
            unknowns[c] = columns.get(c).clamp(guessed[columns.get(c).index()]);
        }
        Projection data = new Projection(run, shooter, unknowns, targets, run.start(), Double.POSITIVE_INFINITY);
        double[] node = initialValues();
        if (open.length == 0) {
            return node;
        }
        double[] moved = data.apply(node, i -> isOpen[i], peaks);
        if (Arrays.equals(moved, node)) {
            // At 0 a logarithm is undefined, and a square has no slope.
            double[] ones = node.clone();
            Arrays.stream(open)
                    .filter(c -> unknowns[c] == 0)
                    .forEach(c -> ones[columns.get(c).index()] = columns.get(c).clamp(1));
            double[] other = data.apply(ones, i -> isOpen[i], peaks);
            moved = data.misfit(other) < 0.5 * data.misfit(node) ? other : node;
        }
        for (int c : open) {
            unknowns[c] = columns.get(c).clamp(moved[columns.get(c).index()]);
        }
        return moved;
    }

    private double[] initialValues() {
        Segment start = shooter.shoot(Leg.between(unknowns, Leg.INITIAL_VALUES, run.start(), run.start()), false);
        return start.hasFailed() ? new double[run.model().unknownCount()] : start.start();
    }

    private void advance(double to, int halvings) {
        PassInterruptedException.throwIfDue(budget);
        budget.admit(
                COPIES_OF_BLOCKS * Double.BYTES * nodes.size() * peaks.length * (peaks.length + unknowns.length),
                "the nodes of the fit");
        int last = nodes.size() - 1;
        double from = times.get(last);
        Segment segment = isStuck ? null : follow(nodes.get(last), from, to);
        if (segment != null && segment.hasFailed() && spare.length > 0) {
            Segment other = follow(spare, from, to);
            if (!other.hasFailed()) {
                nodes.set(last, spare);
                segment = other;
            }
        }
        double middle = run.model().isDiscrete() ? Math.floor(0.5 * (from + to)) : 0.5 * (from + to);
        if (segment != null
                && (segment.hasFailed() || growth(segment) > mostGrowth)
                && halvings < MOST_HALVINGS
                && halvingsLeft > 0
                && from < middle
                && middle < to) {
            halvingsLeft--;
            advance(middle, halvings + 1);
            advance(to, halvings + 1);
            return;
        }
        isStuck = segment == null || segment.hasFailed();
        Projection data = new Projection(
                run, shooter, unknowns, targets, to, halvings > 0 ? Double.POSITIVE_INFINITY : REACH * (to - from));
        double[] node = nodes.get(last);
        spare = new double[0];
        if (segment != null && !isStuck && data.misfit(segment.end()) <= Math.max(ASTRAY, data.misfit(node))) {
            node = segment.end();
            spare = node;
            notePeaks(segment.peaks());
        }
        Segment reached = isStuck ? null : segment;
        add(to, data.apply(withGuesses(node, to), i -> reached == null || !staysZero(reached, i), peaks));
    }

    /** Such as a feed that is shut: it must not be moved to explain the data. */
    private boolean staysZero(Segment segment, int state) {
        double[] slopes = segment.endSlopes()[state];
        return segment.end()[state] == 0
                && IntStream.range(0, slopes.length).allMatch(c -> c == state || slopes[c] == 0);
    }

    private Segment follow(double[] node, double from, double to) {
        return shooter.shoot(Leg.between(unknowns, node, from, to), true);
    }

    /** The diagonal of the sensitivities is free of units, and shows a growing mode. */
    private static double growth(Segment segment) {
        return IntStream.range(0, segment.endSlopes().length)
                .mapToDouble(i -> Math.abs(segment.endSlopes()[i][i]))
                .max()
                .orElse(0);
    }

    private double[] withGuesses(double[] node, double time) {
        if (guesses == null) {
            return node;
        }
        DynamicModel model = run.model();
        Point point = new Point(model, 0);
        System.arraycopy(run.parameters(), 0, point.values(), model.unknownCount(), model.parameterCount());
        for (int c = 0; c < unknowns.length; c++) {
            if (columns.get(c).isModelParameter()) {
                point.values()[model.parameterIndex(columns.get(c).index())] = unknowns[c];
            }
        }
        point.setTime(time);
        double[] values = new double[peaks.length];
        guesses.evaluate(point, values);
        return IntStream.range(0, node.length)
                .mapToDouble(
                        i -> i < values.length && run.hints().get(i).guess().isPresent() && Double.isFinite(values[i])
                                ? values[i]
                                : node[i])
                .toArray();
    }

    private void add(double time, double[] node) {
        times.add(time);
        nodes.add(node);
        notePeaks(node);
    }

    private void notePeaks(double[] values) {
        for (int i = 0; i < Math.min(values.length, peaks.length); i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(values[i]));
        }
    }
}
