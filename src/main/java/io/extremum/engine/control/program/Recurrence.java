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

    /** A column for each row, with the links to it. They are numbered batch after batch, and their values are the batches. */
    private final SparseMatrix linksByRow;

    private final int[] firstLink;
    private final List<BitSet> isEvaluated = new ArrayList<>();

    Recurrence(Structure structure, List<Batch> batches) {
        this.structure = structure;
        this.batches = batches;
        firstLink = new int[batches.size()];
        Triplets links = new Triplets();
        for (int b = 0; b < firstLink.length; b++) {
            firstLink[b] = links.size();
            for (int row : batches.get(b).wiring.linkRow) {
                links.add(links.size(), row, b);
            }
            isEvaluated.add(new BitSet(batches.get(b).wiring.count));
        }
        linksByRow = links.toMatrix(links.size(), structure.rowCount + 1);
    }

    void complete(Definitions definitions, double[] x) {
        isEvaluated.forEach(BitSet::clear);
        for (int k = 0; k < definitions.count(); k++) {
            int row = definitions.rows()[k];
            x[definitions.variables()[k]] = 0;
            double rest = structure.linearByRow.columnDot(row, x);
            for (int p = linksByRow.start()[row]; p < linksByRow.start()[row + 1]; p++) {
                int b = (int) linksByRow.value()[p];
                rest += linked(b, linksByRow.index()[p] - firstLink[b], x);
            }
            // A defining row has its variable's scale, so the coefficient is 1.
            x[definitions.variables()[k]] = -rest;
        }
    }

    private double linked(int b, int link, double[] x) {
        Batch batch = batches.get(b);
        int use = batch.wiring.linkUse[link];
        if (!isEvaluated.get(b).get(use)) {
            isEvaluated.get(b).set(use);
            batch.gather(x, use, use + 1);
            batch.evaluate(use, use + 1);
        }
        return batch.linkValue(link);
    }
}
