package io.extremum.engine.control.check;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Mesh;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.HeldInput;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Integrates stretches of one stage adaptively and in real time, with the integrals as further states. */
public final class Replay {
    private static final long MOST_STEPS = 20_000;

    private final Stage stage;
    private final DynamicModel model;
    private final Integrator run;
    private final int[] controls;
    private final int[] lines;

    /** The parameters of the model are the controls, their slopes, the time at which these count from, the problem's, and the tables. */
    public Replay(
            ControlProblem problem, int index, double[] parameters, double tolerance, double[] scales, Budget budget) {
        stage = problem.stages().get(index);
        Graph graph = problem.graph();
        controls = Quantity.nodesOf(stage.controlQuantities());
        int[] slopes = graph.inputs(controls.length);
        int since = graph.input();
        int elapsed = graph.subtract(problem.time(), since);
        lines = new int[controls.length];
        Arrays.setAll(
                lines,
                j -> stage.controls().get(j).isLinear()
                        ? graph.add(controls[j], graph.multiply(slopes[j], elapsed))
                        : controls[j]);
        List<DynamicModel.Parameter> given = Stream.of(
                        controls, slopes, new int[] {since}, problem.parameterNodes(), stage.tableNodes())
                .flatMapToInt(Arrays::stream)
                .mapToObj(node -> new DynamicModel.Parameter("a control or parameter", node, false))
                .toList();
        model = DerivedModels.withIntegrals(equations(problem, given), withLines(graph, problem.integrands(index)));
        double[] allScales = Arrays.copyOf(scales, model.stateCount());
        run = Integrator.of(
                model,
                IntegratorSettings.DEFAULT
                        .withTolerance(tolerance)
                        .withScales(allScales)
                        .withMaxSteps(MOST_STEPS),
                budget);
        System.arraycopy(
                parameters,
                0,
                run.initial().values(),
                model.parameterIndex(2 * controls.length + 1),
                parameters.length);
    }

    /** Starts at a node with the arc's controls and the given unknowns; the algebraics are only a first guess. */
    public boolean start(Arc arc, int node, double[] states, double[] algebraics) {
        double[] values = run.initial().values();
        System.arraycopy(states, 0, values, 0, states.length);
        System.arraycopy(algebraics, 0, values, model.stateCount(), algebraics.length);
        Mesh mesh = arc.mesh();
        int interval = mesh.intervalOf(node);
        double from = arc.time(mesh.gridNode(interval));
        double length = arc.time(mesh.gridNode(interval + 1)) - from;
        for (int j = 0; j < controls.length; j++) {
            double left = arc.controls()[interval][j];
            values[model.parameterIndex(j)] = left;
            values[model.parameterIndex(controls.length + j)] =
                    length > 0 ? (arc.controls()[interval + 1][j] - left) / length : 0;
        }
        values[model.parameterIndex(2 * controls.length)] = from;
        return run.start(arc.time(node));
    }

    public boolean advanceTo(double time) {
        return run.advanceTo(Math.max(time, run.point().time()));
    }

    boolean sample(double[] times, Integrator.Observer observer) {
        return run.sample(times, observer);
    }

    public double state(int i) {
        return run.point().values()[i];
    }

    public double algebraic(int j) {
        return run.point().values()[model.stateCount() + j];
    }

    /** Since the start. */
    double integral(int k) {
        return state(stage.states().size() + k);
    }

    /** Expressions of the stage, for the points that {@link #sample} shows. */
    ModelFunction function(int[] expressions) {
        return model.function(withLines(model.graph(), expressions));
    }

    String failure() {
        return run.failure().message();
    }

    private int[] withLines(Graph graph, int[] expressions) {
        return graph.substitute(expressions, controls, lines);
    }

    private DynamicModel equations(ControlProblem problem, List<DynamicModel.Parameter> parameters) {
        Graph graph = problem.graph();
        int[] rates = withLines(graph, stage.rates());
        int[] residuals = withLines(graph, stage.residuals());
        List<DynamicModel.State> states = new ArrayList<>();
        for (Quantity each : stage.stateQuantities()) {
            states.add(new DynamicModel.State(each.name(), each.node(), rates[states.size()], OptionalInt.empty()));
        }
        List<DynamicModel.Algebraic> algebraics = new ArrayList<>();
        for (Quantity each : stage.algebraicQuantities()) {
            algebraics.add(
                    new DynamicModel.Algebraic(each.name(), each.node(), residuals[algebraics.size()], Graph.ZERO));
        }
        List<HeldInput> tables = new ArrayList<>();
        for (Stage.Table table : stage.tables()) {
            int place = parameters.size() - stage.tables().size() + tables.size();
            tables.add(new HeldInput(place, table.input().times(), table.input().values()));
        }
        DynamicModel.Flow flow = problem.isDiscrete() ? DynamicModel.Flow.DISCRETE : DynamicModel.Flow.CONTINUOUS;
        return new DynamicModel(graph, flow, problem.time(), states, algebraics, parameters, tables);
    }
}
