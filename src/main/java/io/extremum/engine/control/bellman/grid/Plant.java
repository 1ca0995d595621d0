package io.extremum.engine.control.bellman.grid;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.HeldInput;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.expression.text.Constraint;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the model one step from any state. Explicit difference equations are evaluated; differential and algebraic ones
 * go through the integrator, with the running cost as one more state. One instance serves one thread.
 */
final class Plant {
    private static final double INTEGRATION_TOLERANCE = 1e-7;
    private static final int MOST_INTEGRATION_STEPS = 5000;
    private static final double ROUNDING = 1e-12;

    private final GridProblem problem;
    private final DynamicModel model;
    private final int stateCount;
    private final int[] controlPlaces;
    private final int[] disturbancePlaces;
    /** Gives the path's rows, and for explicit equations then the running cost and the next state. */
    private final Evaluator stepping;
    /** Gives the end's rows and then the terminal cost. */
    private final Evaluator ending;

    private final @Nullable Integrator integrator;
    private final double[] variables;
    private final double[] outputs;
    /** Rounding in the grid's points must not decide whether a row holds. */
    private final double rowScale;

    static Plant of(GridProblem problem, Budget budget) {
        boolean isExplicit = problem.model().isDiscrete() && problem.model().algebraicCount() == 0;
        DynamicModel model = isExplicit ? problem.model() : withCost(problem);
        int[] inputs = Arrays.copyOf(model.variableNodes(), model.timeIndex() + 1);
        IntList stepped = nodesOf(problem.path());
        if (isExplicit) {
            stepped.add(problem.costs().running());
            stepped.addAll(model.rates());
        }
        IntList ended = nodesOf(problem.end());
        ended.add(problem.costs().terminal());
        return new Plant(
                problem,
                model,
                Evaluator.of(model.graph(), inputs, stepped.toArray()),
                Evaluator.of(model.graph(), inputs, ended.toArray()),
                isExplicit ? null : integratorOf(problem, model, budget));
    }

    private Plant(
            GridProblem problem,
            DynamicModel model,
            Evaluator stepping,
            Evaluator ending,
            @Nullable Integrator integrator) {
        this.problem = problem;
        this.model = model;
        this.stepping = stepping;
        this.ending = ending;
        this.integrator = integrator;
        stateCount = problem.states().dimension();
        controlPlaces =
                Arrays.stream(problem.controls().nodes()).map(model::indexOf).toArray();
        disturbancePlaces = Arrays.stream(problem.disturbances().nodes())
                .map(model::indexOf)
                .toArray();
        variables = integrator == null
                ? new double[model.variableCount()]
                : integrator.initial().values();
        System.arraycopy(problem.parameters(), 0, variables, model.parameterIndex(0), problem.parameters().length);
        outputs = new double[Math.max(stepping.outputCount(), ending.outputCount())];
        rowScale = IntStream.range(0, stateCount)
                .mapToDouble(d -> problem.states().axis(d).magnitude())
                .max()
                .orElse(0);
    }

    Plant fork() {
        return new Plant(problem, model, stepping.fork(), ending.fork(), integrator == null ? null : integrator.fork());
    }

    /** Sets the time and the state from which the next steps are taken. */
    void place(int stage, double[] state) {
        double time = problem.clock().at(stage);
        System.arraycopy(state, 0, variables, 0, stateCount);
        variables[model.timeIndex()] = time;
        if (integrator != null) {
            variables[model.timeIndex() - 1] = time;
        }
        for (int k = 0; k < model.inputs().size(); k++) {
            HeldInput input = model.inputs().get(k);
            variables[model.parameterIndex(input.parameter())] = input.valueAt(time);
        }
    }

    /** Writes the next state and returns the cost: infinite if a row is broken, and NaN if the model fails. */
    double step(int control, int disturbance, double[] next) {
        for (int d = 0; d < controlPlaces.length; d++) {
            variables[controlPlaces[d]] = problem.controls().values().coordinate(d, control);
        }
        for (int d = 0; d < disturbancePlaces.length; d++) {
            variables[disturbancePlaces[d]] = problem.disturbances().values().coordinate(d, disturbance);
        }
        if (integrator != null) {
            return integrate(integrator, next);
        }
        stepping.evaluate(variables, outputs);
        int rows = problem.path().size();
        System.arraycopy(outputs, rows + 1, next, 0, stateCount);
        return holds(problem.path()) ? outputs[rows] : Double.POSITIVE_INFINITY;
    }

    /** The terminal cost where the plant is placed, whether or not it {@link #mayEnd} there. */
    double terminalCost() {
        ending.evaluate(variables, outputs);
        return outputs[problem.end().size()];
    }

    boolean mayEnd() {
        ending.evaluate(variables, outputs);
        return holds(problem.end());
    }

    private double integrate(Integrator run, double[] next) {
        double time = variables[model.timeIndex()];
        if (!run.start(time)) {
            return Double.NaN;
        }
        stepping.evaluate(run.point().values(), outputs);
        if (!holds(problem.path())) {
            return Double.POSITIVE_INFINITY;
        }
        if (!run.advanceTo(time + problem.clock().step())) {
            return Double.NaN;
        }
        System.arraycopy(run.point().values(), 0, next, 0, stateCount);
        return run.point().values()[stateCount];
    }

    private boolean holds(List<Constraint.Row> rows) {
        for (int i = 0; i < rows.size(); i++) {
            double side =
                    Vectors.clamp(outputs[i], rows.get(i).lower(), rows.get(i).upper());
            if (outputs[i] != side
                    && !(Math.abs(outputs[i] - side) <= ROUNDING * (Math.abs(side) + Math.min(1, rowScale)))) {
                return false;
            }
        }
        return true;
    }

    /** The last parameter is the time at which the step began, from which the discount runs on within the step. */
    private static DynamicModel withCost(GridProblem problem) {
        DynamicModel model = problem.model();
        Graph graph = model.graph();
        int began = graph.input();
        double decay = model.isDiscrete()
                ? 0
                : Math.log(problem.stages().discount()) / problem.clock().step();
        int weight = decay == 0
                ? Graph.ONE
                : graph.apply(Op.EXP, graph.scale(decay, graph.subtract(model.timeNode(), began)));
        return DerivedModels.withIntegrals(
                DerivedModels.withParameters(model, List.of(new DynamicModel.Parameter("start of step", began, false))),
                graph.multiply(weight, problem.costs().running()));
    }

    private static Integrator integratorOf(GridProblem problem, DynamicModel model, Budget budget) {
        double[] scales = new double[model.stateCount()];
        for (int d = 0; d < problem.states().dimension(); d++) {
            scales[d] = 1e-2 * problem.states().axis(d).magnitude();
        }
        Integrator run = Integrator.of(
                model,
                IntegratorSettings.DEFAULT
                        .withTolerance(INTEGRATION_TOLERANCE)
                        .withMaxSteps(MOST_INTEGRATION_STEPS)
                        .withScales(scales),
                budget);
        double[] values = run.initial().values();
        System.arraycopy(problem.parameters(), 0, values, model.parameterIndex(0), problem.parameters().length);
        values[model.timeIndex()] = problem.clock().start();
        int[] guesses = model.algebraics().stream()
                .mapToInt(DynamicModel.Algebraic::guess)
                .toArray();
        double[] guessed =
                Evaluator.of(model.graph(), model.variableNodes(), guesses).at(values);
        System.arraycopy(guessed, 0, values, model.stateCount(), guessed.length);
        return run;
    }

    private static IntList nodesOf(List<Constraint.Row> rows) {
        IntList nodes = new IntList();
        rows.forEach(row -> nodes.add(row.node()));
        return nodes;
    }
}
