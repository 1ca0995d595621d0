package io.extremum.engine.estimation.fitting.iteration;

import io.extremum.engine.estimation.fitting.condensing.Block;
import io.extremum.engine.estimation.fitting.condensing.BoundedStep;
import io.extremum.engine.estimation.fitting.condensing.CondensedRun;
import io.extremum.engine.estimation.fitting.shooting.Influence;
import io.extremum.engine.estimation.fitting.shooting.Interval;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Linearization;
import io.extremum.engine.leastsquares.descent.Step;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A dynamic fit near a point. Its nodes are eliminated once; each step then solves for the unknowns and expands. */
final class MeshLinearization implements Linearization {
    private static final double MOST_THRESHOLD = 1e-2;

    private final MeshLinearizer owner;
    private final Mesh mesh;
    private final MeshLinearizer.Visit visit;
    private final Evaluation evaluation;
    private final List<Block> blocks;
    private final double[] columnNorms;
    private final List<CondensedRun> runs;
    private final double residualNorm;
    private final double violationNoise;
    private final double rankThreshold;

    private MeshLinearization(
            MeshLinearizer owner,
            MeshLinearizer.Visit visit,
            Evaluation evaluation,
            List<Block> blocks,
            double[] columnNorms) {
        this.owner = owner;
        this.visit = visit;
        this.evaluation = evaluation;
        this.blocks = blocks;
        this.columnNorms = columnNorms;
        mesh = owner.mesh;
        runs = owner.weighting.condense(blocks, owner.gapWeight(), owner.pass.isParallel(), owner.budget);
        double square = 0;
        double growth = 0;
        double widestGap = 0;
        for (int k = 0; k < blocks.size(); k++) {
            for (double[] row : blocks.get(k).residuals()) {
                square += row[row.length - 1] * row[row.length - 1];
            }
            int width = owner.weighting.nodeWidth(mesh.intervals().get(k).run());
            for (double[] row : blocks.get(k).gaps()) {
                square += owner.gaps.areResiduals() ? Math.pow(owner.gapWeight() * row[row.length - 1], 2) : 0;
                widestGap = Math.max(widestGap, Math.abs(row[row.length - 1]));
                growth += Math.max(1, Vectors.sumNorm(Arrays.copyOf(row, width)));
            }
        }
        residualNorm = Math.sqrt(square);
        violationNoise = owner.accuracy.tolerance() * growth;
        // An open gap breaks a symmetry of the model by about its width, and a step must not chase what that seems to
        // show.
        double byGaps = owner.gaps.areResiduals() ? 0 : Math.min(MOST_THRESHOLD, 10 * widestGap);
        rankThreshold = Math.max(byGaps, Vectors.clamp(100 * owner.accuracy.tolerance(), 1e-9, 1e-6));
    }

    static MeshLinearization at(MeshLinearizer owner, MeshLinearizer.Visit visit, Evaluation evaluation) {
        Weighting weighting = owner.weighting;
        double[] rates = owner.coordinates.rates(visit.values());
        double[] influence = Influence.ofUnknowns(owner.mesh, visit.segments(), weighting.tieSizes, weighting.dataNorm);
        double[] norms = new double[visit.x().length];
        Arrays.setAll(norms, j -> j < rates.length ? influence[j] * rates[j] : 0);
        List<Block> blocks = IntStream.range(0, visit.segments().length)
                .mapToObj(k -> weighting.block(k, visit.segments()[k], visit.values(), rates))
                .toList();
        return new MeshLinearization(owner, visit, evaluation, blocks, norms);
    }

    @Override
    public Evaluation evaluation() {
        return evaluation;
    }

    @Override
    public double residualNorm() {
        return residualNorm;
    }

    @Override
    public double[] columnNorms() {
        return columnNorms;
    }

    @Override
    public double noise() {
        return owner.accuracy.tolerance() * (owner.weighting.dataNorm + residualNorm);
    }

    @Override
    public double violationNoise() {
        return violationNoise;
    }

    @Override
    public Step step(double damping, double[] scale, double reach) {
        double[] x = visit.x();
        double[] lower = owner.coordinates.lower;
        double[] upper = owner.coordinates.upper;
        BoundedStep.Columns columns = new BoundedStep.Columns(
                byUnknown(j -> Vectors.clamp(lower[j] - x[j], -owner.coordinates.longestStep(j), 0)),
                byUnknown(j -> Vectors.clamp(upper[j] - x[j], 0, owner.coordinates.longestStep(j))),
                byUnknown(j -> columnNorms[j] > 0 ? columnNorms[j] : 1),
                byUnknown(j -> Math.sqrt(damping) * scale[j]));
        List<BoundedStep.Part> parts = IntStream.range(0, runs.size())
                .mapToObj(r -> new BoundedStep.Part(mesh.columns(r), runs.get(r).rows()))
                .toList();
        double[] change =
                new BoundedStep(parts, mesh.problem().sharedCount(), columns, rankThreshold).solve(owner.budget);

        double[] direction = Arrays.copyOf(change, x.length);
        Effect effect = new Effect();
        for (int r = 0; r < runs.size(); r++) {
            double[][] solutions = runs.get(r)
                    .expand(Arrays.stream(mesh.columns(r))
                            .mapToDouble(j -> change[j])
                            .toArray());
            for (int k = 0; k < solutions.length; k++) {
                effect.add(blocks.get(mesh.firstOf(r) + k), solutions[k]);
                moveInterval(mesh.firstOf(r) + k, solutions[k], direction);
            }
        }
        double[] target = x.clone();
        Vectors.addScaled(1, direction, target);
        for (int j = 0; j < change.length; j++) {
            target[j] = change[j] <= lower[j] - x[j]
                    ? lower[j]
                    : change[j] >= upper[j] - x[j] ? upper[j] : Vectors.clamp(target[j], lower[j], upper[j]);
        }
        // Since slope + curvature is the duals times the gaps, their ratio to the violation is a mean dual.
        double restored = evaluation.violation() - effect.violationLeft;
        double meanDual = restored > violationNoise ? Math.max(0, effect.slope + effect.curvature) / restored : 0;
        return new Step(direction, target, effect.slope, effect.curvature, restored, new double[0], meanDual);
    }

    /** Not for collocation, whose equations are no longer at hand. */
    @Override
    public Optional<Linearization> correctedAlong(Step step) {
        if (Arrays.stream(visit.segments()).anyMatch(segment -> segment.stages().steps().length > 0)) {
            return Optional.empty();
        }
        MeshLinearizer.Visit there = owner.visit(step.target(), false);
        if (!owner.evaluation(there).isFinite()) {
            return Optional.empty();
        }
        List<Block> shifted = new ArrayList<>();
        for (int k = 0; k < blocks.size(); k++) {
            double[] v = inColumns(k, step.direction());
            double[] before = owner.weighting.residuals(k, visit.segments()[k]);
            double[] after = owner.weighting.residuals(k, there.segments()[k]);
            Arrays.setAll(after, i -> after[i] * Math.sqrt(mesh.problem().loss().weight(before[i])));
            double[] gaps = owner.weighting.gaps(k, there.segments()[k], there.values());
            shifted.add(new Block(
                    exactAt(v, blocks.get(k).residuals(), after),
                    exactAt(v, blocks.get(k).gaps(), gaps)));
        }
        return Optional.of(new MeshLinearization(owner, visit, evaluation, shifted, columnNorms));
    }

    private static List<double[]> exactAt(double[] v, List<double[]> rows, double[] values) {
        List<double[]> shifted = new ArrayList<>();
        for (double[] given : rows) {
            double[] row = given.clone();
            row[row.length - 1] = values[shifted.size()] - changeOf(row, v);
            shifted.add(row);
        }
        return shifted;
    }

    private double[] inColumns(int k, double[] direction) {
        Interval interval = mesh.intervals().get(k);
        int width = owner.weighting.nodeWidth(interval.run());
        int[] columns = mesh.columns(interval.run());
        double[] v = new double[2 * width + columns.length];
        for (int i = 0; i < width; i++) {
            v[i] = interval.isFirst()
                    ? 0
                    : direction[interval.nodeAt() + i] / owner.weighting.sizesAt(k)[i];
            v[width + i] = interval.isLast()
                    ? 0
                    : direction[interval.nextAt() + i] / owner.weighting.sizesAt(k + 1)[i];
        }
        for (int c = 0; c < columns.length; c++) {
            v[2 * width + c] = direction[columns[c]];
        }
        return v;
    }

    /** Writes the changes of an interval's node and stages. */
    private void moveInterval(int k, double[] solution, double[] direction) {
        Interval interval = mesh.intervals().get(k);
        int lead = interval.isFirst() ? 0 : mesh.sizes(interval.run()).length;
        for (int i = 0; i < lead; i++) {
            direction[interval.nodeAt() + i] = solution[i] * owner.weighting.sizesAt(k)[i];
        }
        double[][] steps = visit.segments()[k].stages().steps();
        if (steps.length == 0) {
            return;
        }
        int[] columns = mesh.columns(interval.run());
        double[] v = new double[lead + columns.length + 1];
        Arrays.setAll(
                v,
                c -> c < lead
                        ? direction[interval.nodeAt() + c]
                        : c == v.length - 1
                                ? 1
                                : direction[columns[c - lead]]
                                        * owner.coordinates.rate(columns[c - lead], visit.values()));
        for (int p = 0; p < steps.length; p++) {
            direction[interval.stagesAt() + p] = Vectors.dot(steps[p], v);
        }
    }

    private double[] byUnknown(IntToDoubleFunction value) {
        return IntStream.range(0, owner.coordinates.lower.length)
                .mapToDouble(value)
                .toArray();
    }

    private static double changeOf(double[] row, double[] v) {
        return DenseKernels.dot(row.length - 1, row, 0, v, 0);
    }

    /** What a step does to the linearized rows. */
    private final class Effect {
        double slope;
        double curvature;
        double violationLeft;

        void add(Block block, double[] v) {
            block.residuals().forEach(row -> addResidual(1, row, v));
            for (double[] row : block.gaps()) {
                if (owner.gaps.areResiduals()) {
                    addResidual(owner.gapWeight(), row, v);
                } else {
                    violationLeft += Math.abs(Vectors.dot(row, v));
                }
            }
        }

        private void addResidual(double weight, double[] row, double[] v) {
            double change = weight * changeOf(row, v);
            slope += weight * row[row.length - 1] * change;
            curvature += change * change;
        }
    }
}
