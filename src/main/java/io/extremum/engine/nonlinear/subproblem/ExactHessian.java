package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearProgram;

/** The program's own Hessian. An entry that is not finite, as that of x^1.5 at 0, counts as 0. */
public final class ExactHessian implements HessianModel {
    private final NonlinearProgram program;
    private final SparseMatrix whole;
    private final double[] triangle;
    /** Where each entry of the triangle, and then its mirror image, lies in the whole matrix. */
    private final int[] positions;

    public ExactHessian(NonlinearProgram program) {
        this.program = program;
        SparseMatrix pattern = program.hessianPattern();
        int n = program.variableCount();
        triangle = new double[pattern.entryCount()];
        Triplets entries = new Triplets(2 * triangle.length + n);
        for (int j = 0; j < n; j++) {
            for (int p = pattern.start()[j]; p < pattern.start()[j + 1]; p++) {
                entries.add(pattern.index()[p], j, 0);
                entries.add(j, pattern.index()[p], 0);
            }
        }
        for (int j = 0; j < n; j++) {
            entries.add(j, j, 0);
        }
        positions = new int[entries.size()];
        whole = entries.toMatrix(n, n, positions);
    }

    @Override
    public SparseMatrix at(Site site, double objectiveWeight, double[] rowDuals) {
        program.hessian(site.x(), objectiveWeight, Vectors.scaled(-1, rowDuals), triangle);
        for (int p = 0; p < triangle.length; p++) {
            double value = Double.isFinite(triangle[p]) ? triangle[p] : 0;
            whole.value()[positions[2 * p]] = value;
            whole.value()[positions[2 * p + 1]] = value;
        }
        return whole;
    }
}
