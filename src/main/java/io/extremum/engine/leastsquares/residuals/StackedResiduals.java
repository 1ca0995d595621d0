package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of several models of the same parameters, one model after the other. */
public final class StackedResiduals implements ResidualModel {
    private final List<ResidualModel> parts;
    /** For each block: its part, its number there, and its first row. */
    private final int[] partOf;

    private final int[] localBlock;
    private final int[] starts;

    public static ResidualModel of(List<ResidualModel> parts) {
        return parts.size() == 1 ? parts.get(0) : new StackedResiduals(parts);
    }

    private StackedResiduals(List<ResidualModel> parts) {
        this.parts = parts;
        partOf = new int[parts.stream().mapToInt(ResidualModel::blockCount).sum()];
        localBlock = new int[partOf.length];
        starts = new int[partOf.length + 1];
        for (int part = 0, block = 0; part < parts.size(); part++) {
            for (int local = 0; local < parts.get(part).blockCount(); local++, block++) {
                partOf[block] = part;
                localBlock[block] = local;
                starts[block + 1] = starts[block] + parts.get(part).blockSize(local);
            }
        }
    }

    @Override
    public int parameterCount() {
        return parts.get(0).parameterCount();
    }

    @Override
    public int rowCount() {
        return starts[partOf.length];
    }

    @Override
    public int blockCount() {
        return partOf.length;
    }

    @Override
    public int blockStart(int block) {
        return starts[block];
    }

    @Override
    public void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian) {
        parts.get(partOf[block]).evaluate(localBlock[block], x, residuals, jacobian);
    }

    @Override
    public ResidualModel fork() {
        return new StackedResiduals(parts.stream().map(ResidualModel::fork).toList());
    }

    @Override
    public boolean isLinear() {
        return parts.stream().allMatch(ResidualModel::isLinear);
    }

    @Override
    public int[] linearParameters() {
        int[] votes = new int[parameterCount()];
        parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.linearParameters()))
                .forEach(j -> votes[j]++);
        return IntStream.range(0, votes.length)
                .filter(j -> votes[j] == parts.size())
                .toArray();
    }

    @Override
    public double dataNorm() {
        return Vectors.norm(parts.stream().mapToDouble(ResidualModel::dataNorm).toArray());
    }

    @Override
    public double accuracy() {
        return parts.stream().mapToDouble(ResidualModel::accuracy).max().orElseThrow();
    }

    @Override
    public Optional<String> explainFailure(double[] x) {
        return parts.stream().flatMap(part -> part.explainFailure(x).stream()).findFirst();
    }
}
