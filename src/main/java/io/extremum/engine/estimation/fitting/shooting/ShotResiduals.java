package io.extremum.engine.estimation.fitting.shooting;

import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The residuals of single shooting as those of a plain fit, with a block for each run. The problem must have no ties. */
public final class ShotResiduals implements ResidualModel {
    private final Mesh mesh;
    private final Programs programs;
    private final Accuracy accuracy;
    private final Budget budget;
    private final Pass pass;
    private final int[] starts;
    private final double dataNorm;

    /** The mesh has one interval for each run. */
    public ShotResiduals(Mesh mesh, Programs programs, Accuracy accuracy, Budget budget) {
        this.mesh = mesh;
        this.programs = programs;
        this.accuracy = accuracy;
        this.budget = budget;
        pass = new Pass(mesh, programs, accuracy, 1, budget);
        dataNorm = mesh.problem().dataNorm();
        starts = new int[mesh.runCount() + 1];
        for (int run = 0; run < mesh.runCount(); run++) {
            starts[run + 1] = starts[run] + mesh.intervals().get(run).readings().size();
        }
    }

    @Override
    public int parameterCount() {
        return mesh.problem().unknowns().size();
    }

    @Override
    public int rowCount() {
        return starts[blockCount()];
    }

    @Override
    public int blockCount() {
        return mesh.runCount();
    }

    @Override
    public int blockStart(int block) {
        return starts[block];
    }

    /** Sensitivities steer the steps, so they are integrated even if unwanted: values must not depend on what is asked. */
    @Override
    public void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian) {
        Interval interval = mesh.intervals().get(block);
        Segment segment = pass.follow(0, interval, x, true);
        int[] columns = mesh.columns(block);
        for (int j = 0; jacobian != null && j < jacobian.length; j++) {
            Arrays.fill(jacobian[j], 0, blockSize(block), 0);
        }
        for (int i = 0; i < blockSize(block); i++) {
            Reading reading = interval.readings().get(i);
            residuals[i] =
                    segment.hasFailed() ? Double.NaN : reading.weight() * (segment.values()[i] - reading.value());
            for (int c = 0; jacobian != null && !segment.hasFailed() && c < columns.length; c++) {
                jacobian[columns[c]][i] = reading.weight() * segment.slopes()[i][c];
            }
        }
    }

    @Override
    public ResidualModel fork() {
        return new ShotResiduals(mesh, programs, accuracy, budget);
    }

    @Override
    public double dataNorm() {
        return dataNorm;
    }

    @Override
    public double accuracy() {
        return accuracy.tolerance();
    }

    @Override
    public Optional<String> explainFailure(double[] x) {
        return pass.failureIn(pass.at(x, true));
    }
}
