package io.extremum.engine.estimation.fitting.check;

import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Assessment;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.estimation.fitting.shooting.Influence;
import io.extremum.engine.estimation.fitting.shooting.Interval;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.estimation.fitting.shooting.Pass;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Judges an estimate from the problem alone. Every interval is integrated again from its node, more accurately and in
 * other steps than a method takes, and the whole linearized problem is solved as one sparse system.
 *
 * <p>The dual residual is how far a Gauss-Newton step would move the residuals, over their length. The primal one is the
 * largest gap at a node or a tie, or what closing all gaps would change, if that is more.
 */
public final class EstimateCheck {
    /** Errors of integration are allowed this many times their estimate. */
    private static final double SAFETY = 8;

    private static final double STEP_RATIO = 1.618;

    /** An interval magnifies the error of its node, but no more than this is excused. */
    private static final double MOST_GROWTH = 1e4;

    /** The assessment, and the differentiated segments on which it rests. */
    public record Checked(Mesh mesh, Segment[] segments, Assessment assessment) {}

    private final Mesh mesh;
    private final Segment[] segments;
    private final double[] x;
    private final double dataNorm;
    private final double[] tieSizes;
    private final double[] units;
    private final double[][] sizes;
    private final int[] nodeColumns;
    private final KktSystem system;
    private final double[][] gaps;
    private double objective;
    private double tieGap;

    private EstimateCheck(Mesh mesh, Segment[] segments, double floor, Budget budget) {
        this.mesh = mesh;
        this.segments = segments;
        x = mesh.vector();
        dataNorm = mesh.problem().dataNorm();
        tieSizes = Influence.tieSizes(mesh, x, segments);
        units = Arrays.stream(Influence.ofUnknowns(mesh, segments, tieSizes, dataNorm))
                .map(influence -> influence > 1e-140 ? dataNorm / influence : 1)
                .toArray();
        sizes = mesh.intervals().stream()
                .map(each -> mesh.sizesAt(each.run(), each.index(), floor))
                .toArray(double[][]::new);
        nodeColumns = new int[segments.length + 1];
        nodeColumns[0] = units.length;
        for (int k = 0; k < segments.length; k++) {
            nodeColumns[k + 1] = nodeColumns[k] + (mesh.intervals().get(k).isFirst() ? 0 : sizes[k].length);
        }
        system = new KktSystem(nodeColumns[segments.length], units.length, budget);
        gaps = mesh.estimate().courses().stream()
                .map(course -> new double[course.times().length])
                .toArray(double[][]::new);
    }

    /** Empty if an interval cannot be integrated. {@code used} is the accuracy with which the estimate was found. */
    public static Optional<Checked> of(
            EstimationProblem problem,
            Programs programs,
            Estimate estimate,
            Accuracy used,
            double tolerance,
            Budget budget) {
        Mesh mesh = new Mesh(problem, estimate, false, budget);
        Pass pass = new Pass(mesh, programs, new Accuracy(0.1 * used.tolerance(), used.floor()), STEP_RATIO, budget);
        Segment[] segments = pass.at(mesh.vector(), true);
        return pass.failureIn(segments).isPresent()
                ? Optional.empty()
                : Optional.of(new Checked(
                        mesh, segments, new EstimateCheck(mesh, segments, used.floor(), budget).assess(tolerance)));
    }

    private Assessment assess(double tolerance) {
        IntStream.range(0, segments.length).forEach(this::addInterval);
        double noise = SAFETY * Accuracy.toMeet(tolerance).tolerance();
        double length = system.residualNorm();
        double yardstick = length + noise / tolerance;
        // A gradient is known to about noise · length; with this ridge, one of that size just passes in any direction.
        double ridge = Math.max(1e-6, noise * length / (tolerance * yardstick));
        List<Unknown> unknowns = mesh.problem().unknowns();
        boolean[] held = new boolean[units.length];
        for (int j = 0; j < held.length; j++) {
            held[j] = Math.min(x[j] - unknowns.get(j).lower(), unknowns.get(j).upper() - x[j]) <= room(j, noise);
        }
        KktSystem.Face face = system.factor(held, ridge);
        KktSystem.Solution step = face.descent();
        if (release(held, step.gradient(), noise)) {
            face = system.factor(held, ridge);
            step = face.descent();
        }
        double[] duals = new double[held.length];
        double slackCost = 0;
        for (int j = 0; j < held.length; j++) {
            duals[j] = held[j] ? step.gradient()[j] * dataNorm * dataNorm / units[j] : 0;
            boolean isPressed = Math.abs(step.gradient()[j]) > 10 * noise * (length + noise);
            held[j] &= isPressed || unknowns.get(j).lower() == unknowns.get(j).upper();
            slackCost += held[j]
                    ? Math.abs(duals[j])
                            * Math.min(
                                    x[j] - unknowns.get(j).lower(),
                                    unknowns.get(j).upper() - x[j])
                    : 0;
        }
        double primal = Math.max(tieGap, face.closing().size());
        primal = Math.max(
                primal, Arrays.stream(gaps).mapToDouble(Vectors::maxNorm).max().orElse(0));
        boolean isInside =
                IntStream.range(0, held.length).allMatch(j -> unknowns.get(j).clamp(x[j]) == x[j]);
        Residuals residuals = new Residuals(
                isInside ? primal : Double.NaN, step.size() / yardstick, slackCost / Math.pow(dataNorm * yardstick, 2));
        return new Assessment(objective, residuals, held, duals, gaps, tieGap);
    }

    /** A distance from a bound that the data cannot feel. */
    private double room(int j, double noise) {
        Unknown unknown = mesh.problem().unknowns().get(j);
        return noise * Math.min(units[j], unknown.isLogarithmic() ? unknown.start() : unknown.typicalSize(x[j]));
    }

    /** Frees the unknowns that would gain by leaving their bounds. */
    private boolean release(boolean[] held, double[] gradient, double noise) {
        boolean any = false;
        for (int j = 0; j < held.length; j++) {
            Unknown unknown = mesh.problem().unknowns().get(j);
            if (held[j] && Math.abs(x[j] - (gradient[j] > 0 ? unknown.lower() : unknown.upper())) > room(j, noise)) {
                held[j] = false;
                any = true;
            }
        }
        return any;
    }

    private void addInterval(int k) {
        Interval interval = mesh.intervals().get(k);
        Segment segment = segments[k];
        int[] own = mesh.columns(interval.run());
        int lead = nodeColumns[k + 1] - nodeColumns[k];
        int[] columns = IntStream.concat(IntStream.range(nodeColumns[k], nodeColumns[k + 1]), Arrays.stream(own))
                .toArray();
        double[] scale = IntStream.range(0, columns.length)
                .mapToDouble(c -> c < lead ? sizes[k][c] : units[columns[c]])
                .toArray();
        Loss loss = mesh.problem().loss();
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < interval.readings().size(); i++) {
            Reading reading = interval.readings().get(i);
            if (reading.isTie()) {
                int tied = own[mesh.tiedColumn(reading)];
                double miss = (segment.values()[i] - x[tied]) / tieSizes[tied];
                tieGap = Math.max(tieGap, Math.abs(miss));
                system.addEquation(
                        columns,
                        scaled(segment.slopes()[i], scale, 1 / tieSizes[tied], miss),
                        tied,
                        -units[tied] / tieSizes[tied]);
            } else {
                double residual = reading.weight() * (segment.values()[i] - reading.value());
                double factor = Math.sqrt(loss.weight(residual)) / dataNorm;
                objective += loss.cost(residual);
                rows.add(scaled(segment.slopes()[i], scale, factor * reading.weight(), factor * residual));
            }
        }
        system.addResiduals(columns, rows);
        for (int i = 0; i < sizes[k].length && !interval.isLast(); i++) {
            double miss = (segment.end()[i] - x[interval.nextAt() + i]) / sizes[k + 1][i];
            double[] row = scaled(segment.endSlopes()[i], scale, 1 / sizes[k + 1][i], miss);
            double growth = interval.isFirst() ? growthOfFirst(k, i) : Vectors.sumNorm(Arrays.copyOf(row, lead));
            double[] ofRun = gaps[interval.run()];
            ofRun[interval.index()] =
                    Math.max(ofRun[interval.index()], Math.abs(miss) / Vectors.clamp(growth, 1, MOST_GROWTH));
            system.addEquation(columns, row, nodeColumns[k + 1] + i, -1);
        }
    }

    /** The first interval has no slopes by its node, so what a relative change of the unknowns does stands in. */
    private double growthOfFirst(int k, int state) {
        int[] own = mesh.columns(mesh.intervals().get(k).run());
        return IntStream.range(0, own.length)
                        .mapToDouble(c -> Math.abs(segments[k].endSlopes()[state][c] * x[own[c]]))
                        .sum()
                / sizes[k + 1][state];
    }

    private static double[] scaled(double[] slopes, double[] scale, double factor, double constant) {
        double[] row = new double[slopes.length + 1];
        Arrays.setAll(row, c -> c < slopes.length ? factor * slopes[c] * scale[c] : constant);
        return row;
    }
}
