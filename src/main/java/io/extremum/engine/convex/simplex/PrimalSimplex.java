package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.simplex.lu.IndexedVector;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method. While basic variables lie outside their bounds it minimizes the sum of those violations,
 * in long steps (Maros, "A general phase-I method in linear programming"). It ends dual feasible, and optimal for
 * bounds that it may have widened.
 */
final class PrimalSimplex {
    private static final double WIDENING = 5e-7;
    private static final int STALL_BEFORE_WIDENING = 30;
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final Tableau t;
    private final EdgeWeights edges;
    private final Infeasibilities candidates;
    private final SetAside setAside = new SetAside();
    private final IndexedVector costChange;
    private final SplittableRandom random = new SplittableRandom(1);

    private double primalTolerance;
    private double dualTolerance;
    private double objective;
    private int violated;
    private boolean inFirstPhase;
    private boolean isFresh;
    private int stalls;
    private int rayVariable;

    PrimalSimplex(Tableau tableau) {
        t = tableau;
        edges = new EdgeWeights(tableau);
        candidates = new Infeasibilities(t.variables);
        costChange = new IndexedVector(t.rows);
    }

    /** After {@link Ending#UNBOUNDED}: the variable that moves along the ray, whose column the tableau holds. */
    int rayVariable() {
        return rayVariable;
    }

    /** After {@link Ending#INFEASIBLE}, the tableau's row duals are Farkas multipliers. */
    Ending run(Progress progress, double primal, double dual) {
        primalTolerance = primal;
        dualTolerance = dual;
        stalls = 0;
        edges.reset();
        setAside.reset();
        recompute();
        while (true) {
            int entering = candidates.steepest(edges.weight);
            Ending ending;
            if (entering == Infeasibilities.NONE) {
                ending = conclude();
            } else {
                ending = progress.isSpent() ? Ending.STOPPED : pivotOn(entering, progress);
            }
            if (ending != null) {
                return ending;
            }
        }
    }

    private @Nullable Ending conclude() {
        if (!setAside.isEmpty()) {
            rebuild();
            return setAside.retry() ? null : Ending.FAILED;
        }
        if (!inFirstPhase) {
            return Ending.OPTIMAL;
        }
        return isFresh ? Ending.INFEASIBLE : rebuild();
    }

    private @Nullable Ending rebuild() {
        if (t.factor.updates() > 0 && !t.refactor(Tableau.SINGULAR_PIVOT)) {
            t.factor.growCautious();
            edges.reset();
        }
        recompute();
        return null;
    }

    private void recompute() {
        t.computePrimal();
        Arrays.fill(t.cost, 0);
        violated = 0;
        for (int i = 0; i < t.rows; i++) {
            t.cost[t.basic[i]] = penalty(i);
            violated += t.cost[t.basic[i]] == 0 ? 0 : 1;
        }
        inFirstPhase = violated > 0;
        if (!inFirstPhase) {
            Vectors.copy(t.program.cost, t.cost);
        }
        t.computeDual();
        for (int j = 0; j < t.variables; j++) {
            list(j);
        }
        objective = t.objective(t.program.cost);
        setAside.noteRebuild();
        isFresh = t.factor.updates() == 0;
    }

    /** The slope of the violation of the basic variable at a position. */
    private double penalty(int position) {
        if (t.primalViolation(position) <= 2 * primalTolerance) {
            return 0;
        }
        return t.basicValue[position] < t.lower[t.basic[position]] ? -1 : 1;
    }

    private void list(int j) {
        candidates.set(j, t.row.isPriced(j) ? t.dualViolation(j) : 0, dualTolerance);
    }

    private @Nullable Ending pivotOn(int entering, Progress progress) {
        double gain = Math.abs(t.reducedCost[entering]);
        double direction = -Math.signum(t.reducedCost[entering]);
        t.computeColumn(entering);
        int stop = chooseStop(direction, gain);
        double range = t.upper[entering] - t.lower[entering];
        double step = stop == RatioTest.NONE ? range : Math.min(range, t.ratios.step());
        if (step == INFINITE) {
            rayVariable = entering;
            if (!isFresh) {
                return rebuild();
            }
            return inFirstPhase ? putOff(entering) : Ending.UNBOUNDED;
        }
        if (step == range) {
            moveBasics(entering, direction * step);
            double reached = t.value[entering] + direction * step;
            t.rest(entering, direction > 0);
            t.value[entering] = reached;
            list(entering);
        } else {
            int position = stop >> 1;
            if (setAside.putsOff(t.column.value[position])) {
                return putOff(entering);
            }
            t.factor.solveLeaving(position, t.rho);
            if (!t.isPivotSound(position, t.columnDot(entering, t.rho.value))) {
                return isFresh ? putOff(entering) : rebuild();
            }
            exchange(position, entering, direction * step, (stop & 1) == 1);
        }
        finishIteration(progress, gain, step);
        return null;
    }

    private @Nullable Ending putOff(int entering) {
        setAside.add();
        candidates.remove(entering);
        return null;
    }

    /** Returns twice the position that stops the step, plus 1 if it stops at its upper bound. */
    private int chooseStop(double direction, double gain) {
        RatioTest ratios = t.ratios;
        double smallest = isFresh ? 1e-9 : 1e-7;
        ratios.begin(gain * (1 - 1e-9), primalTolerance);
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            double change = -direction * t.column.value[i];
            double rate = Math.abs(change);
            if (rate <= smallest) {
                continue;
            }
            int j = t.basic[i];
            int ahead = change > 0 ? 1 : 0;
            double toUpper = t.upper[j] - t.basicValue[i];
            double toLower = t.basicValue[i] - t.lower[j];
            double heading = inFirstPhase ? t.cost[j] * change : 0;
            if (heading < 0) {
                ratios.add(2 * i + 1 - ahead, change > 0 ? -toLower : -toUpper, rate, rate);
            }
            double gap = change > 0 ? toUpper : toLower;
            if (heading <= 0 && gap < INFINITE && ratios.reaches(gap, rate)) {
                ratios.add(2 * i + ahead, gap, rate, inFirstPhase ? rate : INFINITE);
            }
        }
        return ratios.choose();
    }

    private void moveBasics(int entering, double change) {
        double[] cost = t.program.cost;
        double slope = cost[entering];
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            t.basicValue[i] -= change * t.column.value[i];
            slope -= cost[t.basic[i]] * t.column.value[i];
        }
        objective += change * slope;
    }

    private void exchange(int position, int entering, double change, boolean leavesAtUpper) {
        int leaving = t.basic[position];
        moveBasics(entering, change);
        t.row.compute(t.rho);
        boolean weightsHold = edges.update(position, entering);
        double dualStep = t.reducedCost[entering] / t.column.value[position];
        t.stepDual(dualStep);
        t.reducedCost[leaving] = -dualStep;
        if (inFirstPhase && t.cost[leaving] != 0) {
            t.reducedCost[leaving] -= t.cost[leaving];
            t.cost[leaving] = 0;
            violated--;
        }
        double reached = t.basicValue[position];
        t.exchange(position, entering, t.value[entering] + change, leavesAtUpper);
        // A variable that was slightly beyond its bound stays there, so that the equations still hold.
        t.value[leaving] = reached;
        t.rowWeight[position] = 1;
        if (!weightsHold) {
            edges.reset();
        }
        listRow();
        list(leaving);
        if (stalls >= STALL_BEFORE_WIDENING) {
            widen(entering);
        }
    }

    private void listRow() {
        for (int k = 0; k < t.row.count; k++) {
            list(t.row.variable[k]);
        }
    }

    private void finishIteration(Progress progress, double gain, double step) {
        setAside.notePivot();
        isFresh = false;
        if (step < primalTolerance && ++stalls == STALL_BEFORE_WIDENING) {
            for (int j : t.basic) {
                widen(j);
            }
            recompute();
        }
        double violation = inFirstPhase ? updatePenalties() : 0;
        progress.recordPivot(
                objective, violation, gain, step, inFirstPhase ? Progress.FIRST_PHASE : Progress.SECOND_PHASE);
        if (t.isStale() || (inFirstPhase && violated == 0)) {
            rebuild();
        }
    }

    /** Follows the variables that the step took across a bound. Returns the largest violation among those it moved. */
    private double updatePenalties() {
        double worst = 0;
        costChange.clear();
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            double old = t.cost[t.basic[i]];
            double penalty = penalty(i);
            worst = penalty == 0 ? worst : Math.max(worst, t.primalViolation(i));
            if (penalty != old) {
                violated += (int) (Math.abs(penalty) - Math.abs(old));
                t.cost[t.basic[i]] = penalty;
                costChange.append(i, penalty - old);
            }
        }
        if (costChange.count > 0) {
            t.factor.solveTransposed(costChange);
            t.row.compute(costChange);
            t.stepDual(1);
            listRow();
        }
        return worst;
    }

    /** Moves a basic variable's bounds outward, once and by a random amount, so that ratios do not tie. */
    private void widen(int j) {
        if (t.lower[j] == t.program.lower[j] && t.upper[j] == t.program.upper[j] && t.lower[j] < t.upper[j]) {
            t.lower[j] -= WIDENING * (1 + Math.abs(t.lower[j])) * (1 + random.nextDouble());
            t.upper[j] += WIDENING * (1 + Math.abs(t.upper[j])) * (1 + random.nextDouble());
        }
    }
}
