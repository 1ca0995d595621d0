package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Rounding;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Newton's method within a ball whose radius follows the model's success. The step is −(H + λI)⁻¹∇f, with λ found by the
 * iteration of Moré and Sorensen, and is then projected onto the bounds.
 */
public final class TrustRegion implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 5000;
    private static final int MOST_SHIFTS = 60;
    private static final double[] NO_ROWS = {};

    @Override
    public Optional<String> objection(NonlinearProgram program) {
        return Attempt.objectionToRows(program);
    }

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.scaled(program, options, budget, DEFAULT_CAP);
        Site site = attempt.smoothStart();
        if (!site.isSmooth()) {
            return attempt.undefinedAt(site);
        }
        HessianModel model = HessianModel.standard(attempt);
        SparseMatrix hessian = model.at(site, 1, NO_ROWS);
        ShiftedHessian factors = new ShiftedHessian(hessian, budget);
        double radius =
                Objects.requireNonNullElse(options.tuning().radius(), Math.max(1, 0.1 * Vectors.norm(site.x())));
        double taken = 0;
        while (true) {
            NonlinearPoint point = site.withoutRowDuals();
            Optional<NonlinearOutcome> ending = attempt.visit(site, point, taken, Map.of("radius", radius));
            if (ending.isPresent()) {
                return ending.get();
            }
            Face face = Face.at(site);
            double[] step = stepWithin(radius, face, hessian, factors, budget);
            double length = Vectors.norm(step);
            Site trial = site.moved(1, face.complete(step));
            if (Arrays.equals(trial.x(), site.x()) || attempt.hasStalled()) {
                return attempt.fail(point, "the trust region shrank to nothing");
            }
            double predicted = predictedDecrease(site, site.stepTo(trial), hessian);
            if (!confirms(site, trial, predicted, 0.25) || !trial.isSmooth()) {
                radius = length / 4;
            } else if (confirms(site, trial, predicted, 0.75)) {
                radius = Math.max(radius, 2 * length);
            }
            taken = 0;
            if (confirms(site, trial, predicted, 1e-4) && trial.isSmooth()) {
                model.learn(site, trial, 1, NO_ROWS);
                site = trial;
                hessian = model.at(site, 1, NO_ROWS);
                taken = length;
            }
        }
    }

    /** A step no more than a tenth longer than the radius, and shorter only if Newton's is or no shift reaches it. */
    private static double[] stepWithin(
            double radius, Face face, SparseMatrix hessian, ShiftedHessian factors, Budget budget) {
        double[] downhill = Vectors.scaled(-1, face.gradient());
        double slope = Vectors.norm(downhill);
        if (slope == 0) {
            return downhill;
        }
        double[] inside = Vectors.scaled(radius / slope, downhill);
        double low = 0;
        double high = slope / radius + Vectors.sumNorm(hessian.value());
        double shift = 0;
        for (int count = 0; count < MOST_SHIFTS && low < 0.999 * high && !budget.isInterrupted(); count++) {
            double next = 0;
            if (factors.factor(hessian, shift, face.pinned())) {
                double[] step = factors.solve(downhill);
                double length = Vectors.norm(step);
                if (length <= 1.1 * radius && (shift == 0 || length >= 0.9 * radius)) {
                    return step;
                }
                inside = length < radius ? step : inside;
                high = length < radius ? shift : high;
                low = length < radius ? low : shift;
                // Newton's method on 1/length − 1/radius, which is almost linear in the shift.
                next = shift + length * length / Vectors.dot(step, factors.solve(step)) * (length - radius) / radius;
            } else {
                low = shift;
            }
            shift = next > low && next < high ? next : Math.max(Math.sqrt(low * high), 1e-3 * high);
        }
        return inside;
    }

    private static double predictedDecrease(Site site, double[] step, SparseMatrix hessian) {
        double change = 0;
        for (int j = 0; j < step.length; j++) {
            change += step[j] * (site.gradient()[j] + 0.5 * hessian.columnDot(j, step));
        }
        return -change;
    }

    private static boolean confirms(Site site, Site trial, double predicted, double share) {
        return predicted > 0 && Rounding.confirms(site.objective(), trial.objective(), predicted, share);
    }
}
