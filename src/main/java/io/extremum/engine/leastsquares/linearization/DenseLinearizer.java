package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.leastsquares.dense.Factorization;
import io.extremum.engine.leastsquares.dense.Triangle;
import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Linearization;
import io.extremum.engine.leastsquares.descent.Step;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.solve.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Linearizes a fit by folding its rows into one triangle, in memory that does not grow with their number. */
public final class DenseLinearizer extends FitLinearizer {
    final Factorization.Maker factorization;

    private static final class Tally {
        final Triangle triangle;
        double objective;
        double square;

        Tally(int n) {
            triangle = new Triangle(n);
        }
    }

    public DenseLinearizer(FitProblem problem, double[] start, Factorization.Maker factorization, Budget budget) {
        super(problem, start, budget);
        this.factorization = factorization;
        long n = start.length;
        budget.admit(8 * n * (12 * n + 4L * problem.constraints().count()), "the dense least-squares problem");
    }

    @Override
    public Optional<Linearization> linearize(double[] x) {
        return fold(x).map(Function.identity());
    }

    Optional<DenseLinearization> fold(double[] x) {
        Loss loss = problem.loss();
        Tally total = merge(sweep.run(() -> new Tally(x.length), (tally, space, block) -> {
            int rows = space.differentiate(block, x).rows();
            double[] residuals = space.residuals();
            tally.objective += loss.total(residuals, rows);
            space.reweigh(loss);
            tally.square += DenseKernels.dot(rows, residuals, 0, residuals, 0);
            tally.triangle.absorb(space.jacobian(), residuals, rows);
        }));
        LinearizedConstraints constraints = constraintsAt(x);
        Evaluation evaluation = new Evaluation(x, total.objective, constraints.violation());
        QuadraticModel model = QuadraticModel.of(total.triangle.matrix(), total.triangle.projection());
        double[] norms = model.columnNorms();
        if (!evaluation.isFinite() || !constraints.isFinite() || !Vectors.isFinite(norms)) {
            return Optional.empty();
        }
        return Optional.of(
                new DenseLinearization(this, evaluation, Math.sqrt(total.square), norms, model, constraints, false));
    }

    /** The model whose residuals are r(x + d) − Jd, with the Jacobian and the weights of x. */
    QuadraticModel foldCorrected(double[] x, Step step) {
        Loss loss = problem.loss();
        Tally total = merge(sweep.run(() -> new Tally(x.length), (tally, space, block) -> {
            int rows = space.differentiate(block, x).rows();
            double[] moved = space.twin().evaluate(block, step.target()).residuals();
            for (int i = 0; i < rows && !loss.isSquared(); i++) {
                moved[i] *= Math.sqrt(loss.weight(space.residuals()[i]));
            }
            space.reweigh(loss);
            for (int j = 0; j < x.length; j++) {
                DenseKernels.addScaled(rows, -step.direction()[j], space.jacobian()[j], 0, moved, 0);
            }
            tally.triangle.absorb(space.jacobian(), moved, rows);
        }));
        return QuadraticModel.of(total.triangle.matrix(), total.triangle.projection());
    }

    private static Tally merge(List<Tally> tallies) {
        Tally total = tallies.get(0);
        for (Tally part : tallies.subList(1, tallies.size())) {
            total.triangle.absorb(part.triangle, 1);
            total.objective += part.objective;
            total.square += part.square;
        }
        return total;
    }
}
