package io.extremum.engine.control.reformulation;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.Condition;
import io.extremum.engine.control.model.Interpolation;
import io.extremum.engine.control.model.Mesh;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.expression.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/**
 * The combinations of levels that a stage's controls can take, and the stage with a weight for each in their place. Every
 * expression becomes the weighted mean of its values in the modes, which is right even where it is not linear in the
 * controls (Sager, "Numerical methods for mixed-integer optimal control problems").
 */
final class Modes {
    private final Graph graph;
    private final Stage stage;
    private final int[] nodes;

    /** For each mode, the value of each control with levels. */
    private final List<double[]> values = new ArrayList<>();

    /** Of all modes but the first, which gets what they leave of 1. */
    private final int[] weights;

    Modes(Graph graph, Stage stage) {
        this.graph = graph;
        this.stage = stage;
        List<Stage.Control> stepped =
                stage.controls().stream().filter(Stage.Control::hasLevels).toList();
        nodes = stepped.stream().mapToInt(control -> control.quantity().node()).toArray();
        List<double[]> all = List.of(new double[0]);
        for (Stage.Control control : stepped) {
            all = all.stream()
                    .flatMap(mode -> Arrays.stream(control.levels())
                            .mapToObj(level -> DoubleStream.concat(Arrays.stream(mode), DoubleStream.of(level))
                                    .toArray()))
                    .toList();
        }
        all.stream().filter(this::isAllowed).forEach(values::add);
        if (values.isEmpty()) {
            // The relaxation then keeps the broken constraint, and so proves infeasible.
            values.add(all.get(0));
        }
        weights = graph.inputs(values.size() - 1);
    }

    /** The other controls come first, and then the weights. */
    Stage relaxed() {
        List<Stage.Control> controls = new ArrayList<>(stage.controls());
        controls.removeIf(Stage.Control::hasLevels);
        OptionalInt even = OptionalInt.of(graph.constant(1.0 / values.size()));
        for (int weight : weights) {
            controls.add(
                    new Stage.Control(new Quantity("weight " + weight, weight, 0, 1, even), Interpolation.CONSTANT));
        }
        List<Condition> path = new ArrayList<>();
        stage.path().forEach(each -> path.add(each.withNode(mean(each.node()))));
        if (weights.length > 1) {
            path.add(new Condition("levels", graph.sum(weights), Double.NEGATIVE_INFINITY, 1));
        }
        return stage.withControls(controls, path)
                .withEquations(
                        stage.states().stream()
                                .map(x -> new Stage.State(x.quantity(), mean(x.rate()), x.initial(), x.finalValue()))
                                .toList(),
                        stage.algebraics().stream()
                                .map(z -> new Stage.Algebraic(z.quantity(), mean(z.residual())))
                                .toList());
    }

    int mean(int expression) {
        int first = in(values.get(0), expression);
        int mean = first;
        for (int k = 0; k < weights.length; k++) {
            mean = graph.add(
                    mean, graph.multiply(weights[k], graph.subtract(in(values.get(k + 1), expression), first)));
        }
        return mean;
    }

    /** Sum-up rounding: each interval gets the mode that is furthest behind its weight's integral. */
    Arc round(Arc relaxed) {
        Mesh mesh = relaxed.mesh();
        int firstWeight = relaxed.controls()[0].length - weights.length;
        double[] owed = new double[values.size()];
        double[][] controls = new double[mesh.intervalCount() + 1][];
        int chosen = 0;
        for (int i = 0; i < mesh.intervalCount(); i++) {
            double length = mesh.gridPosition(i + 1) - mesh.gridPosition(i);
            owed[0] += length;
            for (int k = 0; k < weights.length; k++) {
                owed[k + 1] += length * relaxed.controls()[i][firstWeight + k];
                owed[0] -= length * relaxed.controls()[i][firstWeight + k];
            }
            for (int mode = 0; mode < owed.length; mode++) {
                chosen = owed[mode] > owed[chosen] ? mode : chosen;
            }
            owed[chosen] -= length;
            controls[i] = merge(relaxed.controls()[i], values.get(chosen));
        }
        controls[mesh.intervalCount()] = merge(relaxed.controls()[mesh.intervalCount()], values.get(chosen));
        return relaxed.withControls(controls, stage.interpolations());
    }

    private double[] merge(double[] others, double[] levels) {
        double[] row = new double[stage.controls().size()];
        for (int j = 0, other = 0; j < row.length; j++) {
            row[j] = stage.controls().get(j).hasLevels() ? levels[j - other] : others[other++];
        }
        return row;
    }

    private boolean isAllowed(double[] mode) {
        return stage.path().stream().allMatch(each -> {
            int node = in(mode, each.node());
            return !graph.isConstant(node) || each.violation(graph.value(node)) <= 1e-12;
        });
    }

    private int in(double[] mode, int expression) {
        return graph.substitute(
                        new int[] {expression},
                        nodes,
                        Arrays.stream(mode).mapToInt(graph::constant).toArray())[0];
    }
}
