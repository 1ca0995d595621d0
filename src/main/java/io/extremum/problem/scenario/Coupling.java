package io.extremum.problem.scenario;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Constraints;
import io.extremum.problem.formula.Rows;
import java.util.function.IntFunction;

/**
 * The coupling constraints as one scenario sees them. Each use of across(e) is an unknown in the rows, and the scenario
 * adds its own e to it. Every scenario reads the same uses in the same order.
 *
 * @param sums for each use, the input node that stands for it
 * @param summands for each use, e in the scenario's names
 */
public record Coupling(Rows rows, int[] sums, int[] summands) {

    /**
     * Writes the coupling out for one scenario.
     *
     * @param common the request's names, without any scenario's changes
     * @param own the scenario's, over the same graph
     * @param unfit nodes that a summand may not use bare, because they change with time
     */
    public static Coupling read(Constraints coupling, Scope common, Scope own, int[] unfit, Limits limits) {
        IntList sums = new IntList();
        IntList summands = new IntList();
        Scope scope = common.child();
        scope.function("across", 1, 1, call -> {
            summands.add(call.argument(0, own));
            if (scope.graph().dependsOn(summands.last(), unfit)) {
                throw call.fault(
                        "changes with time; put t, states and controls inside integral, total, initial, final or at");
            }
            sums.add(scope.graph().input());
            return sums.last();
        });
        return new Coupling(Rows.of(scope, coupling, "/coupling", limits), sums.toArray(), summands.toArray());
    }

    /** Refuses a row that uses, outside across, one of these nodes, which have a value in each scenario. */
    public void refuseOutside(Scope scope, int[] nodes, IntFunction<String> names) {
        int[] roots = rows.bounded().nodes();
        boolean[] isUsed = Subgraph.of(scope.graph(), nodes, roots).usedInputs();
        for (int j = 0; j < nodes.length; j++) {
            for (int row = 0; isUsed[j] && row < roots.length; row++) {
                if (scope.graph().dependsOn(roots[row], nodes[j])) {
                    throw InvalidInputException.at(
                            rows.pointer(row),
                            Suggestions.quote(names.apply(j))
                                    + " differs from scenario to scenario, so it must stand inside across(…)");
                }
            }
        }
    }
}
