package io.extremum.engine.leastsquares;

import io.extremum.engine.leastsquares.check.FitCheck;
import io.extremum.engine.leastsquares.check.Verdict;
import io.extremum.engine.leastsquares.dense.Factorization;
import io.extremum.engine.leastsquares.dense.PivotedQr;
import io.extremum.engine.leastsquares.dense.SingularValues;
import io.extremum.engine.leastsquares.descent.Descent;
import io.extremum.engine.leastsquares.descent.Ending;
import io.extremum.engine.leastsquares.descent.GeneralizedGaussNewton;
import io.extremum.engine.leastsquares.descent.Globalization;
import io.extremum.engine.leastsquares.descent.LevenbergMarquardt;
import io.extremum.engine.leastsquares.descent.Linearizer;
import io.extremum.engine.leastsquares.direct.LinearFit;
import io.extremum.engine.leastsquares.direct.PolyhedralFit;
import io.extremum.engine.leastsquares.linearization.DenseLinearizer;
import io.extremum.engine.leastsquares.linearization.SparseLinearizer;
import io.extremum.engine.leastsquares.linearization.VariableProjection;
import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitOptions;
import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.leastsquares.residuals.ViolationResiduals;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs one method from one start and has its answer checked. Goes on from a saddle, and restores feasibility if stuck. */
final class LocalFit {
    private static final int MOST_RESTARTS = 6;

    private final FitProblem problem;
    private final FitMethod method;
    private final double tolerance;
    private final Budget budget;
    private final boolean dense;

    LocalFit(FitProblem problem, FitMethod method, double tolerance, Budget budget) {
        this.problem = problem;
        this.method = method;
        this.tolerance = tolerance;
        this.budget = budget;
        dense = Sizing.isDense(problem, method);
    }

    Attempt from(double[] start) {
        Attempt last = Attempt.unevaluated(problem, method, Status.NUMERICAL_FAILURE, start);
        try {
            if (method == FitMethod.EPIGRAPH) {
                return polyhedral(start);
            }
            double[] next = start;
            if ((method == FitMethod.QR || method == FitMethod.SVD) && problem.isFree()) {
                return direct(LinearFit.solve(problem, factorization(), budget));
            }
            for (int restarts = 0; next != null && restarts <= MOST_RESTARTS; restarts++) {
                Ending ending = Descent.run(linearizer(next), globalization(), next, tolerance, budget)
                        .orElse(null);
                if (ending == null) {
                    break;
                }
                last = new Attempt(
                        method, Status.NUMERICAL_FAILURE, ending.point(), ending.objective(), Verdict.UNKNOWN);
                last = judge(ending.point(), ending.limit());
                if (ending.limit() != null || last.status() == Status.OPTIMAL) {
                    break;
                }
                next = last.verdict().better();
                if (last.verdict().residuals().primal() > tolerance && !last.isSolved()) {
                    Attempt restored = restore(last.point().x());
                    Attempt there = judge(
                            new FitPoint(
                                    restored.point().x(),
                                    new double[problem.constraints().count()]),
                            null);
                    if (there.verdict().residuals().primal() > tolerance) {
                        return restored.status() == Status.OPTIMAL
                                ? there.withStatus(Status.INFEASIBLE)
                                : stopped(last);
                    }
                    next = restored.point().x();
                }
            }
            return last;
        } catch (PassInterruptedException interrupted) {
            return last.withStatus(budget.reason());
        }
    }

    /** Checks and records a point that a direct method found. */
    Attempt direct(double[] x) {
        Attempt attempt = judge(new FitPoint(x, new double[0]), null);
        budget.record(attempt.objective(), 0, attempt.verdict().residuals().dual(), 0, Map.of());
        return attempt;
    }

    private Attempt stopped(Attempt attempt) {
        return budget.isInterrupted() ? attempt.withStatus(budget.reason()) : attempt;
    }

    private Attempt judge(FitPoint point, @Nullable Status limit) {
        boolean denseCheck = dense || Sizing.affordsStatistics(problem);
        return attempt(point, FitCheck.of(problem, point, tolerance, denseCheck, budget), limit);
    }

    private Attempt attempt(FitPoint point, Verdict verdict, @Nullable Status limit) {
        Status status = verdict.earned(tolerance, Status.NUMERICAL_FAILURE);
        return new Attempt(
                method,
                limit == null || status == Status.OPTIMAL ? status : limit,
                point,
                verdict.objective(),
                verdict);
    }

    /** The least squares of the violations, within the bounds. */
    private Attempt restore(double[] x) {
        FitProblem violations =
                FitProblem.of(new ViolationResiduals(problem, x), x).withBounds(problem.lower(), problem.upper());
        return new LocalFit(violations, FitMethod.LEVENBERG_MARQUARDT, tolerance, budget.silent()).from(x);
    }

    private Attempt polyhedral(double[] start) {
        FitProblem squares = problem.withLoss(Loss.SQUARED);
        Attempt centre = new Search(squares, FitOptions.of(FitMethod.AUTO), budget.silent()).from(start);
        if (Double.isNaN(centre.objective())) {
            return Attempt.unevaluated(problem, method, centre.status(), start);
        }
        FitPoint plain = new FitPoint(
                centre.point().x(), new double[problem.constraints().count()]);
        Attempt exact = judgePolyhedral(plain, new double[problem.residuals().rowCount()], null);
        if (centre.status() == Status.INFEASIBLE || exact.status() == Status.OPTIMAL) {
            return centre.status() == Status.INFEASIBLE ? exact.withStatus(Status.INFEASIBLE) : exact;
        }
        try {
            PolyhedralFit fit = PolyhedralFit.solve(problem, plain.x(), tolerance, budget);
            boolean limited = fit.ending() == Status.ITERATION_LIMIT || budget.isInterrupted();
            return judgePolyhedral(fit.point(), fit.slopes(), limited ? budget.reason() : null);
        } catch (PassInterruptedException interrupted) {
            return exact.withStatus(budget.reason());
        }
    }

    private Attempt judgePolyhedral(FitPoint point, double[] slopes, @Nullable Status limit) {
        return attempt(point, FitCheck.ofPolyhedral(problem, point, slopes, tolerance, dense, budget), limit);
    }

    private Linearizer linearizer(double[] start) {
        if (method == FitMethod.VARIABLE_PROJECTION) {
            return new VariableProjection(problem, start, budget);
        }
        return dense
                ? new DenseLinearizer(problem, start, factorization(), budget)
                : new SparseLinearizer(problem, start, budget);
    }

    private Globalization globalization() {
        boolean trustRegion = method == FitMethod.LEVENBERG_MARQUARDT || method == FitMethod.VARIABLE_PROJECTION;
        return trustRegion ? new LevenbergMarquardt() : new GeneralizedGaussNewton();
    }

    private Factorization.Maker factorization() {
        return method == FitMethod.SVD ? SingularValues::new : PivotedQr::new;
    }
}
