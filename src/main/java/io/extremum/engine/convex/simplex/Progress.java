package io.extremum.engine.convex.simplex;

import io.extremum.engine.solve.Budget;
import java.util.Map;

/** Counts the pivots of one run against its budget and writes its history. */
final class Progress {
    static final Map<String, Double> FIRST_PHASE = Map.of("phase", 1.0);
    static final Map<String, Double> SECOND_PHASE = Map.of("phase", 2.0);
    static final Map<String, Double> CROSSOVER = Map.of("crossover", 1.0);

    /** Without a cap from the caller, a run may take this many pivots for each row and column. */
    private static final int PIVOTS_PER_VARIABLE = 50;

    private static final int LEAST_CAP = 10_000;

    private final Budget budget;
    private final ScaledProgram program;
    private final long cap;
    private int pivots;

    Progress(Budget budget, ScaledProgram program) {
        this.budget = budget;
        this.program = program;
        cap = budget.hasIterationCap()
                ? Long.MAX_VALUE
                : LEAST_CAP + (long) PIVOTS_PER_VARIABLE * (program.rows + program.columns);
    }

    boolean isSpent() {
        return pivots >= cap || budget.isSpent();
    }

    int pivots() {
        return pivots;
    }

    /** Writes the line of the starting point, unless an earlier method of the same run has written lines. */
    void recordStart(double objective, double primal, double dual) {
        if (budget.iterations() == 0) {
            budget.record(inOriginalUnits(objective), primal, dual, 0, Map.of());
        }
    }

    void recordPivot(double objective, double primal, double dual, double step, Map<String, Double> phase) {
        pivots++;
        budget.record(inOriginalUnits(objective), primal, dual, step, phase);
    }

    private double inOriginalUnits(double objective) {
        return objective * program.objectiveUnit + program.offset;
    }
}
