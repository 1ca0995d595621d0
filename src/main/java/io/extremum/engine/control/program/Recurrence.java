package io.extremum.engine.control.program;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Works defined variables out one after the other, which for the states of shooting is a simulation. */
final class Recurrence {
    private final Structure structure;
    private final List<Batch> batches;

    /** For each batch, a column for each row with the numbers of the links to it. */
    private final List<SparseMatrix> linksByRow = new ArrayList<>();

    private final List<BitSet> isEvaluated = new ArrayList<>();

    Recurrence(Structure structure, List<Batch> batches) {
        this.structure = structure;
        this.batches = batches;
        for (Batch batch : batches) {
            int[] rows = batch.wiring.linkRow;
            Triplets links = new Triplets(rows.length);
            for (int link = 0; link < rows.length; link++) {
                links.add(link, rows[link], 0);
            }
            linksByRow.add(links.toMatrix(rows.length, structure.rowCount + 1));
            isEvaluated.add(new BitSet(batch.wiring.count));
        }
    }

    void complete(Definitions definitions, double[] x) {
        isEvaluated.forEach(BitSet::clear);
        for (int k = 0; k < definitions.count(); k++) {
            int row = definitions.rows()[k];
            x[definitions.variables()[k]] = 0;
            double rest = structure.linearByRow.columnDot(row, x);
            for (int b = 0; b < batches.size(); b++) {
                rest += linked(b, row, x);
            }
            // A defining row has its variable's scale, so the coefficient is 1.
            x[definitions.variables()[k]] = -rest;
        }
    }

    private double linked(int b, int row, double[] x) {
        Batch batch = batches.get(b);
        SparseMatrix links = linksByRow.get(b);
        double sum = 0;
        for (int p = links.start()[row]; p < links.start()[row + 1]; p++) {
            int use = batch.wiring.linkUse[links.index()[p]];
            if (!isEvaluated.get(b).get(use)) {
                isEvaluated.get(b).set(use);
                batch.gather(x, use, use + 1);
                batch.evaluate(use, use + 1);
            }
            sum += batch.linkValue(links.index()[p]);
        }
        return sum;
    }
}
