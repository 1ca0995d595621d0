package io.extremum.engine.control.bellman;

import io.extremum.engine.control.bellman.model.BellmanOptions;
import io.extremum.engine.control.bellman.model.DecisionProcess;
import io.extremum.engine.control.bellman.model.Estimate;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Map;

/** Bellman's recursion over a finite horizon, from the last stage to the first. */
final class BackwardInduction {
    private BackwardInduction() {}

    static Estimate solve(DecisionProcess process, Stages stages, BellmanOptions options, Budget budget) {
        int count = process.stateCount();
        int last = stages.count();
        budget.admit((last + 1L) * (count + 4L) * (Double.BYTES + Integer.BYTES), "the value and policy tables");
        double[][] values = new double[last + 1][count];
        int[][] policy = new int[last][count];
        Arrays.setAll(values[last], process::terminalCost);
        budget.record(options.headline().applyAsDouble(values[last]), 0, 0, 0, Map.of());
        Backup backup = new Backup(process, stages.discount(), budget);
        for (int stage = last - 1; stage >= 0; stage--) {
            if (budget.isSpent() || !backup.sweep(stage, values[stage + 1], values[stage], policy[stage])) {
                return Estimate.of(budget.reason(), null);
            }
            budget.record(options.headline().applyAsDouble(values[stage]), 0, 0, 0, Map.of());
        }
        return Estimate.of(Status.COMPLETED, new ValueTables(values, policy));
    }
}
