package io.extremum.engine.control.transcription;

import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.program.Element;
import io.extremum.engine.control.transcription.Shot.Order;
import io.extremum.engine.dynamics.Adjoint;
import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The states at the end of a step and the integrals over it, from a frame's inputs at its start. Algebraics start from
 * the inputs as they are, in the relaxed form. The uses are integrated in parallel where they are dear enough.
 */
final class ShootingElement implements Element {
    private static final double NEWTON_TOLERANCE = 1e-11;
    private static final long MOST_STEPS = 2000;
    private static final int USES_PER_PIECE = 8;

    /** In uses × states × directions, the least work that repays waking another thread. */
    private static final int PARALLEL_WORK = 4000;

    @FunctionalInterface
    private interface Task {
        boolean run(Shot shot, int use);
    }

    private final Shot.Plan plan;
    private final SparseMatrix jacobian;
    private final SparseMatrix hessian;
    private final Shot[] shots;

    private ShootingElement(Shot.Plan plan, SparseMatrix jacobian, SparseMatrix hessian) {
        this.plan = plan;
        this.jacobian = jacobian;
        this.hessian = hessian;
        shots = new Shot[Parallel.workers()];
        Arrays.setAll(shots, worker -> new Shot(plan));
    }

    static ShootingElement of(Frame frame, Budget budget) {
        int[] motion = frame.motion();
        int[] residuals = frame.localize(frame.stage.residuals());
        int states = frame.stage.states().size();
        int unknowns = states + residuals.length;
        int[] equations = IntStream.concat(Arrays.stream(motion), Arrays.stream(residuals))
                .toArray();
        boolean[] isUsed = Subgraph.of(frame.graph, frame.inputs, equations).usedInputs();
        int[] active = IntStream.range(0, frame.inputs.length)
                .filter(c -> c < unknowns || isUsed[c])
                .toArray();
        DynamicModel plain = model(frame, motion, residuals);
        DynamicModel model = residuals.length == 0 ? plain : DerivedModels.relaxed(plain);
        int[] variables = IntStream.concat(Arrays.stream(frame.inputs), Arrays.stream(frame.data))
                .map(node -> node == model.timeNode() ? -1 : model.indexOf(node))
                .toArray();
        int firstAnchor = plain.timeIndex();
        int[] anchors = IntStream.range(0, residuals.length == 0 ? 0 : unknowns)
                .map(c -> firstAnchor + variables[c])
                .toArray();
        IntegratorSettings settings =
                IntegratorSettings.DEFAULT.withTolerance(NEWTON_TOLERANCE).withMaxSteps(MOST_STEPS);
        Triplets slopes = new Triplets();
        Triplets curvatures = new Triplets();
        for (int d = 0; d < active.length; d++) {
            for (int output = 0; output < motion.length; output++) {
                slopes.add(output, active[d], 0);
            }
            for (int e = 0; e <= d; e++) {
                curvatures.add(active[e], active[d], 0);
            }
        }
        return new ShootingElement(
                new Shot.Plan(Integrator.of(model, settings, budget), budget, variables, anchors, active, states),
                slopes.toMatrix(motion.length, frame.inputs.length),
                curvatures.toMatrix(frame.inputs.length, frame.inputs.length));
    }

    private static DynamicModel model(Frame frame, int[] motion, int[] residuals) {
        Stage stage = frame.stage;
        List<DynamicModel.State> states = new ArrayList<>();
        for (Quantity state : stage.stateQuantities()) {
            states.add(new DynamicModel.State(state.name(), state.node(), motion[states.size()], OptionalInt.empty()));
        }
        List<DynamicModel.Algebraic> algebraics = new ArrayList<>();
        for (Quantity each : stage.algebraicQuantities()) {
            algebraics.add(
                    new DynamicModel.Algebraic(each.name(), each.node(), residuals[algebraics.size()], Graph.ZERO));
        }
        List<DynamicModel.Parameter> parameters = new ArrayList<>();
        for (int c = states.size() + algebraics.size(); c < frame.inputs.length; c++) {
            parameters.add(new DynamicModel.Parameter("a control or parameter", frame.inputs[c], true));
        }
        for (int c = 1; c < frame.data.length; c++) {
            parameters.add(new DynamicModel.Parameter("an input", frame.data[c], false));
        }
        return DerivedModels.withIntegrals(
                new DynamicModel(
                        frame.graph,
                        DynamicModel.Flow.CONTINUOUS,
                        frame.data[0],
                        states,
                        algebraics,
                        parameters,
                        List.of()),
                Arrays.copyOfRange(motion, states.size(), motion.length));
    }

    @Override
    public int dataCount() {
        return plan.variables().length - jacobian.columns() + Shot.EXTRA_DATA;
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return jacobian;
    }

    @Override
    public SparseMatrix hessianPattern() {
        return hessian;
    }

    @Override
    public void values(double[][] in, int from, int to, double[][] out) {
        forEachUse(from, to, 1, out, (shot, use) -> {
            if (!shot.run(in, use, Order.VALUES)) {
                return false;
            }
            for (int i = 0; i < out.length; i++) {
                out[i][use] = shot.end().values()[i];
            }
            return true;
        });
    }

    @Override
    public void jacobian(double[][] in, int count, double[][] out) {
        forEachUse(0, count, plan.active().length, out, (shot, use) -> {
            if (!shot.run(in, use, Order.SLOPES)) {
                return false;
            }
            for (int entry = 0; entry < out.length; entry++) {
                out[entry][use] = shot.end().derivative(entry % jacobian.rows(), entry / jacobian.rows());
            }
            return true;
        });
    }

    @Override
    public void hessian(double[][] in, int count, double[][] out) {
        int directions = plan.active().length;
        forEachUse(0, count, 3 * directions, out, (shot, use) -> {
            if (!shot.run(in, use, Order.CURVATURES)) {
                return false;
            }
            Adjoint sweep = shot.reverse();
            for (int i = 0; i < jacobian.rows(); i++) {
                sweep.add(i, in[in.length - jacobian.rows() + i][use]);
            }
            boolean isRegular = sweep.finish();
            for (int d = 0, entry = 0; d < directions; d++) {
                for (int e = 0; e <= d; e++) {
                    out[entry++][use] = sweep.hessian()[e * directions + d];
                }
            }
            return isRegular;
        });
    }

    @Override
    public boolean isLinear(int output) {
        return false;
    }

    @Override
    public Optional<String> explainFailure(double[][] in, int use) {
        return shots[0].run(in, use, Order.SLOPES)
                ? Optional.empty()
                : Optional.of("the integration fails, where t counts fractions of the duration: " + shots[0].failure());
    }

    @Override
    public Element fork() {
        return new ShootingElement(plan, jacobian, hessian);
    }

    private void forEachUse(int from, int to, int width, double[][] out, Task task) {
        if ((long) (to - from) * jacobian.rows() * width < PARALLEL_WORK) {
            run(shots[0], from, to, out, task);
            return;
        }
        Parallel.forEach((to - from + USES_PER_PIECE - 1) / USES_PER_PIECE, (worker, piece) -> {
            int first = from + piece * USES_PER_PIECE;
            run(shots[worker], first, Math.min(to, first + USES_PER_PIECE), out, task);
        });
    }

    private static void run(Shot shot, int from, int to, double[][] out, Task task) {
        for (int use = from; use < to; use++) {
            if (!task.run(shot, use)) {
                for (double[] column : out) {
                    column[use] = Double.NaN;
                }
            }
        }
    }
}
