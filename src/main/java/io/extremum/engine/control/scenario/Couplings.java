package io.extremum.engine.control.scenario;

import io.extremum.engine.control.model.Condition;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.SparseNodes;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.List;

/**
 * Conditions over all scenarios, in the graph of the first.
 *
 * @param sums input nodes, each of which stands for the sum of one {@link Scenario#summands summand} over the scenarios
 * @param conditions nodes in the sums and the shared parameters
 */
public record Couplings(int[] sums, List<Condition> conditions) {

    /** For each sum, 1 if every condition is easier to meet as it falls, −1 if as it rises, and else 0. */
    int[] signs(Graph graph) {
        SparseNodes slopes = Derivatives.jacobian(graph, Condition.nodesOf(conditions), sums);
        SparseMatrix pattern = slopes.pattern();
        int[] signs = new int[sums.length];
        for (int s = 0; s < signs.length; s++) {
            for (int p = pattern.start()[s]; p < pattern.start()[s + 1]; p++) {
                Condition condition = conditions.get(pattern.index()[p]);
                int side = (Double.isFinite(condition.upper()) ? 1 : 0) - (Double.isFinite(condition.lower()) ? 1 : 0);
                int slope = slopes.nodes()[p];
                int sign = graph.isConstant(slope) ? side * (int) Math.signum(graph.value(slope)) : 0;
                signs[s] = p == pattern.start()[s] || signs[s] == sign ? sign : 0;
            }
        }
        return signs;
    }
}
