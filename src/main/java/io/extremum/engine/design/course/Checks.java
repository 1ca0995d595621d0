package io.extremum.engine.design.course;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Ranges;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run's constraints as rows: those on the path at each of some times, and then the totals. */
public final class Checks {
    private static final int FIRST_INTERVALS = 16;
    private static final int FINE_INTERVALS = 1024;

    /** A state that decays to its bound of 0 may pass it by the integrator's error: this share of its size. */
    private static final double NOISE = 1e-9;

    private final ConstraintCode code;
    private final Course plain;
    private final Course differentiated;
    private final double[] checkTimes;
    private final double[] pathSizes;

    /** By stop, its first row; −1 if the path is not checked there. */
    private final int[] firstRow;

    private final int pathRows;
    private final Ranges limits;

    private Checks(ConstraintCode code, double[] checkTimes, double[] pathSizes) {
        this.code = code;
        this.checkTimes = checkTimes;
        this.pathSizes = pathSizes;
        DoubleStream probeTimes = code.probes.stream().mapToDouble(Requirements.Probe::time);
        Schedule schedule = Schedule.of(
                code.procedure,
                DoubleStream.concat(Arrays.stream(checkTimes), probeTimes).toArray());
        plain = code.plain.fork(schedule);
        differentiated = code.differentiated.fork(schedule);
        firstRow = new int[schedule.count()];
        int rows = 0;
        for (int stop = 0; stop < firstRow.length; stop++) {
            firstRow[stop] = schedule.precedesChange(stop) && !code.jumps ? -1 : rows;
            rows += firstRow[stop] < 0 ? 0 : code.path.count();
        }
        pathRows = rows;
        limits = new Ranges(
                sides(code.path.lower(), code.totals.lower(), -NOISE),
                sides(code.path.upper(), code.totals.upper(), NOISE));
    }

    /** The path is checked where the controls change and at some even times; {@code typical} settings give its sizes. */
    public static Checks of(Procedure procedure, Requirements requirements, Aim aim, double[] typical, Bench bench) {
        ConstraintCode code = new ConstraintCode(procedure, requirements, aim, bench);
        double[] sizes = new double[code.path.count()];
        double[] times = sizes.length == 0 ? new double[0] : procedure.evenTimes(FIRST_INTERVALS);
        Checks unsized = new Checks(code, times, sizes);
        double[] values = new double[unsized.limits.count()];
        if (unsized.evaluate(typical, values, null)) {
            for (int row = 0; row < unsized.pathRows; row++) {
                sizes[row % sizes.length] = Math.max(sizes[row % sizes.length], Math.abs(values[row]));
            }
        }
        return new Checks(code, times, sizes);
    }

    private double[] sides(double[] path, double[] totals, double slack) {
        DoubleStream repeated = IntStream.range(0, pathRows)
                .map(row -> row % path.length)
                .mapToDouble(i ->
                        path[i] == 0 && code.path.lower()[i] < code.path.upper()[i] ? slack * pathSizes[i] : path[i]);
        return DoubleStream.concat(repeated, Arrays.stream(totals)).toArray();
    }

    public int count() {
        return limits.count();
    }

    Ranges limits() {
        return limits;
    }

    double size(int row) {
        return row < pathRows ? pathSizes[row % pathSizes.length] : 0;
    }

    public Checks alsoAt(double[] times) {
        return new Checks(
                code,
                DoubleStream.concat(Arrays.stream(checkTimes), Arrays.stream(times))
                        .toArray(),
                pathSizes);
    }

    /** The same constraints, checked on a grid too fine to optimize on. */
    public Checks fine() {
        return pathRows == 0 ? this : alsoAt(code.procedure.evenTimes(FINE_INTERVALS));
    }

    /** The times at which the breach of a path constraint peaks, if by more than this share of its size. */
    public double[] breaches(double[] settings, double share) {
        double[] values = new double[limits.count()];
        boolean isDefined = evaluate(settings, values, null);
        int width = pathSizes.length;
        double[] excess = IntStream.range(0, pathRows)
                .mapToDouble(row -> limits.excess(row, values[row]))
                .toArray();
        IntPredicate peaks = row -> excess[row] > share * Math.max(limits.size(row), size(row))
                && (row < width || excess[row] > excess[row - width])
                && (row + width >= pathRows || excess[row] >= excess[row + width]);
        return IntStream.range(0, isDefined ? firstRow.length : 0)
                .filter(stop -> firstRow[stop] >= 0
                        && IntStream.range(firstRow[stop], firstRow[stop] + width)
                                .anyMatch(peaks))
                .mapToDouble(stop -> plain.schedule.times()[stop])
                .toArray();
    }

    /** The name of the constraint that these settings break most, relative to its size. */
    public Optional<String> worst(double[] settings) {
        double[] values = new double[limits.count()];
        return IntStream.range(0, evaluate(settings, values, null) ? values.length : 0)
                .filter(row -> limits.excess(row, values[row]) > 0)
                .boxed()
                .max(Comparator.comparingDouble(
                        row -> limits.excess(row, values[row]) / Math.max(limits.size(row), Math.abs(values[row]))))
                .map(row -> row < pathRows ? code.path.name(row % pathSizes.length) : code.totals.name(row - pathRows));
    }

    boolean evaluate(double[] settings, double[] values, double @Nullable [] jacobian) {
        if (values.length == 0) {
            return true;
        }
        int width = jacobian == null ? 0 : settings.length;
        int probes = code.probes.size();
        double[] inputs = new double[probes + code.constants.length];
        System.arraycopy(code.constants, 0, inputs, probes, code.constants.length);
        double[] probeSlopes = new double[probes * width];
        double[] here = new double[Math.max(probes, code.path.count())];
        double[] slopes = new double[here.length * width];
        Course course = jacobian == null ? plain : differentiated;
        boolean isDefined = course.walk(settings, (stop, point) -> {
            if (firstRow[stop] >= 0 && pathRows > 0) {
                read(code.pathFunction, point, here, slopes);
                System.arraycopy(here, 0, values, firstRow[stop], code.path.count());
                if (jacobian != null) {
                    System.arraycopy(slopes, 0, jacobian, firstRow[stop] * width, code.path.count() * width);
                }
            }
            int[] due = IntStream.range(0, probes)
                    .filter(i -> code.probes.get(i).time() == course.schedule.times()[stop])
                    .toArray();
            if (due.length > 0) {
                read(code.probeFunction, point, here, slopes);
            }
            for (int i : due) {
                inputs[i] = here[i];
                System.arraycopy(slopes, i * width, probeSlopes, i * width, width);
            }
            return true;
        });
        double[] totals = code.totalsAndSlopes.at(inputs);
        int count = code.totals.count();
        System.arraycopy(totals, 0, values, pathRows, count);
        for (int row = 0; row < count && jacobian != null; row++) {
            Arrays.fill(jacobian, (pathRows + row) * width, (pathRows + row + 1) * width, 0);
            for (int i = 0; i < probes; i++) {
                DenseKernels.addScaled(
                        width,
                        totals[count + row * probes + i],
                        probeSlopes,
                        i * width,
                        jacobian,
                        (pathRows + row) * width);
            }
        }
        return isDefined && Vectors.isFinite(values);
    }

    private static void read(ModelFunction function, Point point, double[] values, double[] slopes) {
        function.evaluate(point, values);
        if (slopes.length > 0) {
            function.differentiate(point, slopes);
        }
    }
}
