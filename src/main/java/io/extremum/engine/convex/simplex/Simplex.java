package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.simplex.lu.FactorizationInterrupted;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method on the linear part of a minimization whose bounds do not cross. It keeps its basis and factors
 * between runs, so that a run after a change of bounds or costs is short.
 *
 * <p>Either method perturbs the problem. When it ends the perturbation is taken away, and the other method mends
 * what that leaves, until the basis is primal and dual feasible for the problem as given.
 */
public final class Simplex {
    /** The feasibility tolerance of a long run in scaled units; the last pivots work to the final one. */
    private static final double WORKING_TOLERANCE = 1e-7;

    private static final double FINEST_TOLERANCE = 1e-12;
    private static final int MOST_ROUNDS = 12;
    private static final int BYTES_PER_ENTRY = 32;
    private static final int BYTES_PER_VARIABLE = 500;

    private final ScaledProgram program;
    private final Tableau tableau;
    private final DualSimplex dual;
    private final Unscaling unscaling;
    private @Nullable PrimalSimplex primal;
    private double tolerance;
    private double cutoff = Double.POSITIVE_INFINITY;
    private boolean isCold = true;
    private int pivots;
    private Status status = Status.ITERATION_LIMIT;
    private @Nullable Certificate certificate;

    /** The tolerance is that of the answer; the budget is asked for memory, and for the time in factorizations. */
    public Simplex(QuadraticProgram minimization, double tolerance, Budget budget) {
        long variables = (long) minimization.rowCount() + minimization.variableCount();
        budget.admit(
                BYTES_PER_VARIABLE * variables
                        + (long) BYTES_PER_ENTRY * minimization.a().entryCount(),
                "the simplex method");
        this.tolerance = Vectors.clamp(0.1 * tolerance, FINEST_TOLERANCE, WORKING_TOLERANCE);
        program = new ScaledProgram(minimization);
        tableau = new Tableau(program, budget);
        dual = new DualSimplex(tableau);
        unscaling = new Unscaling(tableau);
    }

    /** Takes a basis to start from. It may have too many or too few basic variables, or be singular. */
    public void setBasis(Basis basis) {
        unscaling.install(basis);
        isCold = false;
    }

    public void setBounds(int variable, double lower, double upper) {
        program.setBounds(variable, lower, upper);
    }

    /** Lets the dual method stop once its objective, which is only an estimate of a bound, exceeds this. */
    public void setCutoff(double objective) {
        cutoff = (objective - program.offset) / program.objectiveUnit;
    }

    /** Makes later runs more exact. Returns false if they cannot be. */
    public boolean tighten() {
        boolean possible = tolerance > FINEST_TOLERANCE;
        tolerance = Math.max(FINEST_TOLERANCE, tolerance / 32);
        return possible;
    }

    public Ending solveDual(Budget budget) {
        return solve(true, null, budget);
    }

    public Ending solvePrimal(Budget budget) {
        return solve(false, null, budget);
    }

    /** Whether the basis is feasible but not optimal, as after a change of costs: the primal method's best case. */
    public boolean suitsPrimal() {
        try {
            restore();
        } catch (FactorizationInterrupted interrupted) {
            return false;
        }
        return isOnlyPrimalFeasible();
    }

    private boolean isOnlyPrimalFeasible() {
        return worstPrimal() <= WORKING_TOLERANCE && worstDual() > WORKING_TOLERANCE;
    }

    /** Moves from a nearly optimal point, such as an interior one, to an optimal basis. */
    public Ending crossOver(Point start, Budget budget) {
        return solve(true, start, budget);
    }

    /** The pivots and bound flips of all runs so far. */
    public int pivots() {
        return pivots;
    }

    public Basis basis() {
        return unscaling.basis();
    }

    public Point point() {
        return unscaling.point();
    }

    public @Nullable Certificate certificate() {
        return certificate;
    }

    /** What the last run claims. */
    public Outcome outcome() {
        return new Outcome(status, point(), basis(), certificate);
    }

    /** The rows and columns of the tableau, after a run that was not stopped. */
    public TableauView view() {
        return unscaling;
    }

    private Ending solve(boolean dualFirst, @Nullable Point start, Budget budget) {
        Progress progress = new Progress(budget, program);
        certificate = null;
        Ending ending;
        try {
            tableau.restoreBounds();
            if (start != null) {
                isCold = false;
                new Crossover(tableau, progress).run(start);
            } else if (isCold) {
                Crash.run(tableau, dualFirst);
            }
            restore();
            progress.recordStart(tableau.objective(program.cost), worstPrimal(), worstDual());
            ending = alternate(dualFirst && (start == null || !isOnlyPrimalFeasible()), progress);
        } catch (FactorizationInterrupted interrupted) {
            ending = Ending.STOPPED;
        }
        isCold = false;
        pivots += progress.pivots();
        status = switch (ending) {
            case OPTIMAL -> Status.OPTIMAL;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
            case CUT_OFF, STOPPED -> budget.reason();
            case FAILED -> Status.NUMERICAL_FAILURE;
        };
        return ending;
    }

    private Ending alternate(boolean dualFirst, Progress progress) {
        boolean useDual = dualFirst;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double working = round == 0 ? WORKING_TOLERANCE : tolerance;
            Ending ending = useDual ? runDual(progress, working, isCold && round == 0) : runPrimal(progress, working);
            restore();
            if (ending == Ending.OPTIMAL) {
                refine();
                if (worstPrimal() <= 2 * tolerance && worstDual() <= 2 * tolerance) {
                    return ending;
                }
                useDual = worstPrimal() > 2 * tolerance;
            } else if (ending == Ending.FAILED || (ending == Ending.UNBOUNDED && worstPrimal() > 2 * tolerance)) {
                useDual = !useDual;
            } else {
                return ending;
            }
            certificate = null;
        }
        return Ending.FAILED;
    }

    private Ending runDual(Progress progress, double working, boolean perturb) {
        Ending ending = dual.run(progress, working, perturb, cutoff);
        if (ending == Ending.INFEASIBLE) {
            certificate = unscaling.infeasibility(Vectors.scaled(dual.proofSign(), tableau.rho.value));
        }
        return ending;
    }

    private Ending runPrimal(Progress progress, double working) {
        if (primal == null) {
            primal = new PrimalSimplex(tableau);
        }
        Ending ending = primal.run(progress, working, working);
        if (ending == Ending.INFEASIBLE) {
            tableau.refineDual();
            certificate = unscaling.infeasibility(tableau.rowDual);
        } else if (ending == Ending.UNBOUNDED) {
            certificate = unscaling.unboundedness(primal.rayVariable());
        }
        return ending;
    }

    /** Returns to the program's own costs and bounds. */
    private void restore() {
        Vectors.copy(program.cost, tableau.cost);
        tableau.restoreBounds();
        tableau.ensureFactored();
        tableau.computeDual();
        tableau.computePrimal();
    }

    /** Refines the solution, on new factors if the old ones prove inexact. */
    private void refine() {
        double correction = Math.max(tableau.refinePrimal(), tableau.refineDual());
        if (!(correction < WORKING_TOLERANCE) && tableau.factor.updates() > 0) {
            tableau.refactor(Tableau.SINGULAR_PIVOT);
            restore();
            tableau.refinePrimal();
            tableau.refineDual();
        }
    }

    private double worstPrimal() {
        double worst = 0;
        for (int i = 0; i < tableau.rows; i++) {
            worst = Math.max(worst, tableau.primalViolation(i));
        }
        return worst;
    }

    private double worstDual() {
        double worst = 0;
        for (int j = 0; j < tableau.variables; j++) {
            if (tableau.row.isPriced(j)) {
                worst = Math.max(worst, tableau.dualViolation(j));
            }
        }
        return worst;
    }
}
