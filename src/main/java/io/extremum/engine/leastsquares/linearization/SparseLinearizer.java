package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Linearization;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.leastsquares.residuals.Matrices;
import io.extremum.engine.leastsquares.residuals.WeightedRows;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.solve.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Linearizes a fit with many parameters and few entries in each row of its Jacobian. */
public final class SparseLinearizer extends FitLinearizer {
    private @Nullable SparseLdl factors;

    public SparseLinearizer(FitProblem problem, double[] start, Budget budget) {
        super(problem, start, budget);
    }

    @Override
    public Optional<Linearization> linearize(double[] x) {
        WeightedRows rows = WeightedRows.at(x, sweep, problem.loss());
        LinearizedConstraints constraints = constraintsAt(x);
        Evaluation evaluation = new Evaluation(x, rows.objective(), constraints.violation());
        double[] norms = Matrices.columnNorms(rows.jacobian());
        return evaluation.isFinite() && constraints.isFinite() && Vectors.isFinite(norms)
                ? Optional.of(new SparseLinearization(
                        this,
                        evaluation,
                        Vectors.norm(rows.residuals()),
                        rows.residuals(),
                        rows.jacobian(),
                        norms,
                        constraints))
                : Optional.empty();
    }

    /** Factors a quasi-definite matrix. All have one pattern, which is analysed once. */
    SparseLdl factor(SparseMatrix system) {
        if (factors == null) {
            factors = SparseLdl.analyze(system, sweep.budget());
        }
        if (factors.factorQuasiDefinite(system.value(), sweep.budget()).isEmpty()) {
            throw new PassInterruptedException();
        }
        return factors;
    }
}
