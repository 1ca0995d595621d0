package io.extremum.engine.control.check;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.NodeValues;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.model.Term;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** H = λᵀf + Σ wₖLₖ, where wₖ is the rate of change of the problem's Lagrangian with the integral of Lₖ. */
final class Hamiltonian {
    private Hamiltonian() {}

    /** For each stage, a value at each node. In discrete time λ is that of the next node, and the last value repeats. */
    static double[][] of(Inspection inspection) {
        ControlProblem problem = inspection.problem();
        Graph graph = problem.graph();
        int lagrangian = problem.objective();
        double[] duals = inspection.trajectory().duals();
        for (int c = 0; c < problem.conditions().size(); c++) {
            lagrangian = graph.subtract(
                    lagrangian,
                    graph.scale(duals[c], problem.conditions().get(c).node()));
        }
        double[][] values = new double[problem.stages().size()][];
        for (int stage = 0; stage < values.length; stage++) {
            int[] integrals =
                    problem.integrals(stage).stream().mapToInt(Term::node).toArray();
            double[] weights = inspection.terms().of(Derivatives.gradient(graph, lagrangian, integrals));
            values[stage] = along(problem, stage, inspection.trajectory(), weights);
        }
        return values;
    }

    private static double[] along(ControlProblem problem, int index, Trajectory trajectory, double[] weights) {
        Stage stage = problem.stages().get(index);
        Arc arc = trajectory.arcs().get(index);
        int[] parts = IntStream.concat(Arrays.stream(stage.rates()), Arrays.stream(problem.integrands(index)))
                .toArray();
        NodeValues motion = new NodeValues(problem, stage, parts);
        int states = stage.states().size();
        int ahead = problem.isDiscrete() ? 1 : 0;
        double[] values = new double[arc.states().length];
        for (int node = 0; node < values.length; node++) {
            int at = Math.min(node, values.length - 1 - ahead);
            double[] here = motion.at(arc, at, trajectory.parameters());
            for (int k = 0; k < here.length; k++) {
                values[node] += here[k] * (k < states ? arc.costates()[at + ahead][k] : weights[k - states]);
            }
        }
        return values;
    }
}
