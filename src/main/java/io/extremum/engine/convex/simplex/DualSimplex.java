package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.simplex.lu.IndexedVector;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method, with steepest-edge pricing (Forrest and Goldfarb, "Steepest-edge simplex algorithms for
 * linear programming") and a bound-flipping ratio test. It ends primal feasible, and optimal for costs that it may have
 * perturbed.
 */
final class DualSimplex {
    /** Dual violations below this are shifted away, which is cheaper than a first phase. */
    private static final double WORTH_A_PHASE = 1e-4;

    private static final double SMALLEST_WEIGHT = 1e-4;
    private static final int STALL_BEFORE_PERTURBING = 30;

    private final Tableau t;
    private final DualCosts costs;
    private final Infeasibilities candidates;
    private final SetAside setAside = new SetAside();
    private final IndexedVector tau;
    private final IndexedVector flips;

    private double tolerance;
    private double objective;
    private double startObjective;
    private boolean inFirstPhase;
    private boolean isFresh;
    private int stalls;
    private double proofSign;

    DualSimplex(Tableau tableau) {
        t = tableau;
        costs = new DualCosts(tableau);
        candidates = new Infeasibilities(t.rows);
        tau = new IndexedVector(t.rows);
        flips = new IndexedVector(t.rows);
    }

    /** After {@link Ending#INFEASIBLE}: the sign that turns the tableau's ρ into Farkas multipliers. */
    double proofSign() {
        return proofSign;
    }

    /**
     * Starts from up-to-date reduced costs.
     *
     * @param perturbAtOnce for a long way; otherwise costs are perturbed only if the method stalls
     * @param cutoff a scaled objective beyond which the optimum is of no interest
     */
    Ending run(Progress progress, double primalTolerance, boolean perturbAtOnce, double cutoff) {
        tolerance = primalTolerance;
        startObjective = t.objective(t.program.cost);
        stalls = perturbAtOnce ? STALL_BEFORE_PERTURBING : 0;
        double violation = costs.flipBoxed();
        if (perturbAtOnce) {
            costs.perturb();
        }
        if (violation > WORTH_A_PHASE) {
            inFirstPhase = true;
            costs.boxForFirstPhase();
            Ending ending = iterate(progress, -DualCosts.TOLERANCE);
            t.restoreBounds();
            if (ending == Ending.STOPPED) {
                return ending;
            }
            t.computeDual();
        }
        inFirstPhase = false;
        return iterate(progress, cutoff);
    }

    private Ending iterate(Progress progress, double cutoff) {
        setAside.reset();
        recomputePrimal();
        while (true) {
            int position = chooseRow();
            Ending ending;
            if (position == Infeasibilities.NONE) {
                ending = concludeOptimal();
            } else if (objective > cutoff) {
                ending = Ending.CUT_OFF;
            } else {
                ending = progress.isSpent() ? Ending.STOPPED : pivotOn(position, progress);
            }
            if (ending != null) {
                return ending;
            }
        }
    }

    private @Nullable Ending concludeOptimal() {
        if (setAside.isEmpty()) {
            return Ending.OPTIMAL;
        }
        rebuild();
        return setAside.retry() ? null : Ending.FAILED;
    }

    private void rebuild() {
        if (t.factor.updates() > 0 && !t.refactor(Tableau.SINGULAR_PIVOT)) {
            t.factor.growCautious();
        }
        t.computeDual();
        recomputePrimal();
    }

    private void recomputePrimal() {
        costs.enforceFeasibility();
        t.computePrimal();
        for (int i = 0; i < t.rows; i++) {
            candidates.set(i, t.primalViolation(i), tolerance);
        }
        objective = t.objective(t.cost);
        setAside.noteRebuild();
        isFresh = t.factor.updates() == 0;
    }

    /** Also solves for that row of B⁻¹, whose true norm may show that another row is the better one. */
    private int chooseRow() {
        while (true) {
            int position = candidates.steepest(t.rowWeight);
            if (position == Infeasibilities.NONE) {
                return position;
            }
            t.factor.solveLeaving(position, t.rho);
            double estimate = t.rowWeight[position];
            t.rowWeight[position] = t.rho.squaredNorm();
            if (!(estimate < 0.25 * t.rowWeight[position])) {
                return position;
            }
        }
    }

    private @Nullable Ending pivotOn(int position, Progress progress) {
        double violation = t.primalViolation(position);
        double sign = t.basicValue[position] > t.upper[t.basic[position]] ? 1 : -1;
        t.row.compute(t.rho);
        int place = chooseColumn(sign, violation);
        if (place == RatioTest.NONE) {
            proofSign = sign;
            return isFresh || isRowAccurate(position) ? Ending.INFEASIBLE : startAfresh();
        }
        double pivot = t.row.value[place];
        if (setAside.putsOff(pivot)) {
            return putOff(position);
        }
        int entering = t.row.variable[place];
        t.computeColumn(entering);
        if (!t.isPivotSound(position, pivot)) {
            if (t.factor.updates() < 20) {
                t.factor.growCautious();
            }
            return isFresh ? putOff(position) : startAfresh();
        }
        double step = t.ratios.step();
        advance(position, entering, sign, sign * step, pivot);
        if (inFirstPhase) {
            progress.recordPivot(startObjective, violation, Math.max(0, -objective), step, Progress.FIRST_PHASE);
        } else {
            progress.recordPivot(objective, candidates.isEmpty() ? 0 : violation, 0, step, Progress.SECOND_PHASE);
        }
        if (t.isStale()) {
            rebuild();
        }
        return null;
    }

    private @Nullable Ending startAfresh() {
        rebuild();
        return null;
    }

    private @Nullable Ending putOff(int position) {
        setAside.add();
        candidates.remove(position);
        return null;
    }

    /** Whether ρᵀB = eᵀ and the row's own equation hold so well that a new factorization could change nothing. */
    private boolean isRowAccurate(int position) {
        double error = 0;
        double imbalance = 0;
        for (int j = 0; j < t.variables; j++) {
            double entry = t.columnDot(j, t.rho.value);
            imbalance += entry * t.valueOf(j);
            if (t.isBasic(j)) {
                error += Math.abs(entry - (t.positionOf[j] == position ? 1 : 0));
            } else if (t.row.isPriced(j) && Math.abs(entry) < 1e-7) {
                error += Math.abs(entry);
            }
        }
        return error < 1e-12 && Math.abs(imbalance) < 0.1 * tolerance;
    }

    /** Returns the entering variable's place in the pivot row. */
    private int chooseColumn(double sign, double violation) {
        PivotRow row = t.row;
        RatioTest ratios = t.ratios;
        double smallest = isFresh ? 1e-9 : 1e-7;
        ratios.begin(violation - tolerance, DualCosts.TOLERANCE);
        for (int k = 0; k < row.count; k++) {
            int j = row.variable[k];
            double entry = sign * row.value[k];
            double move = t.move[j] == 0 ? Math.signum(entry) : t.move[j];
            double rate = move * entry;
            double gap = move * t.reducedCost[j];
            if (rate > smallest && ratios.reaches(gap, rate)) {
                ratios.add(k, gap, rate, rate * (t.upper[j] - t.lower[j]));
            }
        }
        return ratios.choose();
    }

    private void advance(int position, int entering, double sign, double dualStep, double pivot) {
        int leaving = t.basic[position];
        flipPassed();
        if (dualStep == 0) {
            objective -= t.reducedCost[entering] * t.value[entering];
            costs.shift(entering, -t.reducedCost[entering]);
        }
        double target = sign > 0 ? t.upper[leaving] : t.lower[leaving];
        double primalStep = (t.basicValue[position] - target) / t.column.value[position];
        objective += t.reducedCost[entering] * primalStep;
        if (dualStep != 0) {
            t.stepDual(dualStep);
        }
        t.reducedCost[leaving] = -dualStep;
        moveBasicsAndWeights(position, primalStep);
        t.exchange(position, entering, t.value[entering] + primalStep, sign > 0);
        candidates.set(position, t.primalViolation(position), tolerance);
        setAside.notePivot();
        isFresh = false;
        if (Math.abs(dualStep * pivot) < 1e-12 && ++stalls % STALL_BEFORE_PERTURBING == 0 && isStalling()) {
            costs.perturb();
        }
    }

    private boolean isStalling() {
        return stalls == STALL_BEFORE_PERTURBING || stalls % (100 * STALL_BEFORE_PERTURBING) == 0;
    }

    private void flipPassed() {
        if (t.ratios.passedCount() == 0) {
            return;
        }
        flips.clear();
        for (int k = 0; k < t.ratios.passedCount(); k++) {
            int j = t.row.variable[t.ratios.passed(k)];
            double change = t.move[j] * (t.upper[j] - t.lower[j]);
            objective += change * t.reducedCost[j];
            t.addColumn(j, change, flips);
            t.rest(j, t.move[j] > 0);
        }
        t.factor.solve(flips);
        for (int k = 0; k < flips.count; k++) {
            int i = flips.index[k];
            t.basicValue[i] -= flips.value[i];
            candidates.set(i, t.primalViolation(i), tolerance);
        }
    }

    /** With τ = B⁻¹ρ and r = αᵢ / α, row i's weight becomes wᵢ − 2rτᵢ + r²w. */
    private void moveBasicsAndWeights(int position, double primalStep) {
        tau.copyFrom(t.rho);
        t.factor.solve(tau);
        IndexedVector column = t.column;
        double[] weight = t.rowWeight;
        double pivot = column.value[position];
        double newWeight = weight[position] / (pivot * pivot);
        double cross = -2 / pivot;
        for (int k = 0; k < column.count; k++) {
            int i = column.index[k];
            double entry = column.value[i];
            double updated = weight[i] + entry * (entry * newWeight + cross * tau.value[i]);
            weight[i] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
            t.basicValue[i] -= primalStep * entry;
            candidates.set(i, t.primalViolation(i), tolerance);
        }
        weight[position] = Math.max(newWeight, SMALLEST_WEIGHT);
    }
}
