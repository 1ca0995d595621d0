package io.extremum.engine.leastsquares.descent;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The current point with what the globalizations share: the scaling, and the merit objective + penalty · violation. */
public final class Iterate {
    /** A parameter that changes by its own size counts as moving the residuals by at least this share. */
    private static final double LEAST_INFLUENCE = 1e-2;

    private static final int MOST_PENALTY_CUTS = 12;

    private final Linearizer problem;
    private final double[] longestColumns;
    private final double[] scale;
    private Linearization model;
    private double largestResidual;
    private double penalty;
    private int penaltyCuts;
    private boolean mayCutPenalty;
    private boolean lastTrialWasGood = true;

    /** A point that was tried, and its actual over its predicted reduction; −∞ if it cannot be evaluated. */
    public record Trial(double[] x, double ratio, @Nullable Linearization linearization) {}

    Iterate(Linearizer problem, Linearization start) {
        this.problem = problem;
        model = start;
        longestColumns = new double[x().length];
        scale = new double[x().length];
        moveTo(start);
    }

    /** Each scale is the longest that its column has been (Moré, "The Levenberg-Marquardt algorithm"). */
    void moveTo(Linearization next) {
        model = next;
        mayCutPenalty = true;
        double[] norms = next.columnNorms();
        largestResidual = Math.max(largestResidual, next.residualNorm());
        for (int j = 0; j < scale.length; j++) {
            longestColumns[j] = Math.max(longestColumns[j], norms[j]);
            // A variable that only constraints mention must keep its scale when the residuals vanish on the way.
            double felt =
                    longestColumns[j] == 0 ? largestResidual : x()[j] == 0 ? 0 : LEAST_INFLUENCE * next.residualNorm();
            double least = felt / problem.typicalSize(j, x());
            scale[j] =
                    problem.isUndamped(j) ? 0 : least + longestColumns[j] > 0 ? Math.max(longestColumns[j], least) : 1;
        }
    }

    public Linearization model() {
        return model;
    }

    public double[] x() {
        return model.evaluation().x();
    }

    public double[] scale() {
        return scale;
    }

    /** A scaled length over which the model may at first be trusted: that of x, unless x is at or near zero. */
    public double extent() {
        double[] scaled = new double[scale.length];
        Arrays.setAll(scaled, j -> scale[j] * x()[j]);
        double size = Vectors.norm(scaled);
        return size > 1e-3 * model.residualNorm() ? size : model.residualNorm() > 0 ? model.residualNorm() : 1;
    }

    Step fullStep(Linearization at) {
        return at.step(0, scale, Double.POSITIVE_INFINITY);
    }

    /** Sets the penalty so that the step descends on the merit. It may fall only a few times, or the iterates could cycle. */
    public void weighViolation(Step step) {
        double needed = 1.1 * step.largestDual();
        if (step.restored() > 1e3 * model.violationNoise()) {
            double cost = Math.max(step.slope() + step.curvature(), 1e3 * objectiveNoise() + 1e-200);
            needed = Math.max(needed, cost / step.restored());
        }
        if (Double.isFinite(needed) && needed > penalty) {
            penalty = 1.5 * needed;
        } else if (needed > 0 && penalty > 20 * needed && mayCutPenalty && penaltyCuts < MOST_PENALTY_CUTS) {
            penalty = Math.sqrt(penalty * needed);
            penaltyCuts++;
        }
        mayCutPenalty = false;
    }

    public double predictedReduction(Step step, double share) {
        return share * (penalty * step.restored() - step.slope() - 0.5 * share * step.curvature());
    }

    double merit(Evaluation point) {
        return point.objective() + penalty * point.violation();
    }

    /** A change of the merit below this cannot be measured. */
    public double meritNoise() {
        return objectiveNoise() + penalty * model.violationNoise();
    }

    private double objectiveNoise() {
        return model.noise() * (model.residualNorm() + model.noise());
    }

    /** After a good trial the next is likely to be taken, so it is differentiated in the same pass. */
    public Trial tryPoint(double[] x, double predictedReduction) {
        Linearization linearization = null;
        Evaluation evaluation;
        if (lastTrialWasGood) {
            linearization = problem.linearize(x).orElse(null);
            evaluation = linearization == null ? null : linearization.evaluation();
        } else {
            evaluation = problem.evaluate(x);
        }
        double ratio = evaluation != null && evaluation.isFinite()
                ? (merit(model.evaluation()) - merit(evaluation)) / predictedReduction
                : Double.NEGATIVE_INFINITY;
        lastTrialWasGood = ratio > 0.5;
        return new Trial(x, ratio, linearization);
    }

    /** Empty if the trial's derivatives are not finite. */
    public Optional<Linearization> linearize(Trial trial) {
        return trial.linearization() == null ? problem.linearize(trial.x()) : Optional.of(trial.linearization());
    }
}
