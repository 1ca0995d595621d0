package io.extremum.engine.control.program;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A program's values and derivatives at the last point that was asked for. The next call overwrites what one returns. */
final class Evaluation {
    final List<Batch> batches = new ArrayList<>();

    private final Structure structure;

    /** The point that the batches hold. */
    private final double[] point;

    private final double[] values;
    private final double[] derivatives;
    private final double[] linearDerivatives;
    private boolean hasValues;
    private boolean hasDerivatives;

    Evaluation(Structure structure, boolean isFork) {
        this.structure = structure;
        for (Wiring wiring : structure.wirings) {
            batches.add(new Batch(structure, wiring, isFork ? wiring.element.fork() : wiring.element));
        }
        point = Vectors.filled(structure.variableCount, Double.NaN);
        values = new double[structure.rowCount + 1];
        linearDerivatives = linearSlopes(owner -> true);
        derivatives = new double[linearDerivatives.length];
    }

    /** The rows, then the objective. */
    double[] values(double[] x) {
        moveTo(x);
        if (!hasValues) {
            for (int row = 0; row < values.length; row++) {
                values[row] = structure.linearByRow.columnDot(row, point);
            }
            forEachBatch(batch -> batch.evaluate(0, batch.wiring.count));
            for (Batch batch : batches) {
                batch.addValues(values);
            }
            hasValues = true;
        }
        return values;
    }

    /** The Jacobian's entries, then the gradient. */
    double[] derivatives(double[] x) {
        moveTo(x);
        if (!hasDerivatives) {
            Vectors.copy(linearDerivatives, derivatives);
            forEachBatch(Batch::differentiate);
            for (Batch batch : batches) {
                batch.addSlopes(derivatives);
            }
            hasDerivatives = true;
        }
        return derivatives;
    }

    double[] linearSlopes(IntPredicate owner) {
        double[] slopes = new double[structure.jacobian.entryCount() + structure.variableCount];
        for (int term = 0; term < structure.linearWeight.length; term++) {
            if (owner.test(structure.linearOwner[term])) {
                slopes[structure.slopePlaces[term]] += structure.linearWeight[term];
            }
        }
        return slopes;
    }

    void hessian(double[] x, double objectiveWeight, double[] rowWeights, double[] into) {
        moveTo(x);
        Arrays.fill(into, 0, structure.hessian.entryCount(), 0);
        forEachBatch(batch -> batch.curve(objectiveWeight, rowWeights));
        for (Batch batch : batches) {
            batch.addCurvatures(into);
        }
    }

    /** For one who has used the batches at another point. */
    void forget() {
        Arrays.fill(point, Double.NaN);
        hasValues = false;
        hasDerivatives = false;
    }

    /** Members are taken in parallel, so the work may write only to its batch. */
    private void forEachBatch(Consumer<Batch> work) {
        int[] ends = structure.memberEnds;
        if (ends.length > 0) {
            Parallel.forEach(
                    ends.length,
                    (worker, k) ->
                            batches.subList(k == 0 ? 0 : ends[k - 1], ends[k]).forEach(work));
        }
        for (int k = ends.length == 0 ? 0 : ends[ends.length - 1]; k < batches.size(); k++) {
            work.accept(batches.get(k));
        }
    }

    private void moveTo(double[] x) {
        if (!Arrays.equals(x, 0, point.length, point, 0, point.length)) {
            System.arraycopy(x, 0, point, 0, point.length);
            for (Batch batch : batches) {
                batch.gather(point, 0, batch.wiring.count);
            }
            hasValues = false;
            hasDerivatives = false;
        }
    }
}
