package io.extremum.engine.control.direct;

import io.extremum.engine.control.check.Replay;
import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Mesh;
import io.extremum.engine.control.model.NodeValues;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.model.Term;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A trajectory to begin with. A state follows its guess if it has one, and else the line to its final value; the others
 * are simulated along those, or stay put if that runs away.
 */
public final class FirstGuess {
    private static final double TOLERANCE = 1e-3;

    /** A simulation whose second half outgrows its first by more than this is taken to be unstable. */
    private static final double LARGEST_GROWTH = 30;

    private final ControlProblem problem;
    private final int index;
    private final Stage stage;
    private final double[] parameters;
    private final double tilt;
    private final Arc arc;

    private FirstGuess(ControlProblem problem, int index, double[] parameters, double tilt) {
        this.tilt = tilt;
        this.problem = problem;
        this.index = index;
        this.parameters = parameters;
        stage = problem.stages().get(index);
        double[] times = problem.evaluate(parameters, stage.start(), stage.end());
        Mesh mesh = mesh(times[0], times[1]);
        arc = Arc.guess(
                mesh,
                times[0],
                times[1],
                new double[mesh.stepCount() + 1][stage.states().size()],
                new double[mesh.stepCount() + 1][stage.algebraics().size()],
                new double[mesh.intervalCount() + 1][stage.controls().size()],
                stage.interpolations());
    }

    /** On each stage's grid, with further nodes where a term is read or a table changes. */
    public static Trajectory of(ControlProblem problem, Budget budget) {
        return tilted(problem, 0, budget);
    }

    /** Another guess: each control is moved by this share of the way to a bound, and the states follow the controls. */
    public static Trajectory tilted(ControlProblem problem, double tilt, Budget budget) {
        double[] parameters = problem.parameterStarts();
        List<Arc> arcs = new ArrayList<>();
        for (int index = 0; index < problem.stages().size(); index++) {
            FirstGuess guess = new FirstGuess(problem, index, parameters, tilt);
            guess.fill(index == 0 ? guess.arc : arcs.get(index - 1), budget);
            arcs.add(guess.arc);
        }
        return new Trajectory(parameters, arcs, new double[0]);
    }

    private Mesh mesh(double start, double end) {
        DoubleStream read = problem.terms().stream()
                .filter(term -> !term.isIntegral() && term.stage() == index)
                .mapToDouble(Term::position);
        DoubleStream changes = stage.tables().stream()
                .filter(table -> stage.isFixed(problem.graph()) && !problem.isDiscrete())
                .flatMapToDouble(table -> Arrays.stream(table.input().times()))
                .map(time -> (time - start) / (end - start));
        return Mesh.of(stage.grid())
                .withNodes(DoubleStream.concat(read, changes).toArray());
    }

    private void fill(Arc before, Budget budget) {
        Mesh mesh = arc.mesh();
        follow(stage.controlQuantities(), arc.controls(), i -> arc.time(mesh.gridNode(i)));
        tiltControls();
        follow(stage.algebraicQuantities(), arc.algebraics(), arc::time);
        follow(stage.stateQuantities(), arc.states(), arc::time);
        List<Stage.State> states = stage.states();
        int[] ends = states.stream()
                .flatMapToInt(state -> IntStream.of(
                        state.initial().orElse(Graph.ZERO), state.finalValue().orElse(Graph.ZERO)))
                .toArray();
        double[] values = new NodeValues(problem, problem.stages().get(Math.max(0, index - 1)), ends)
                .at(before, before.mesh().stepCount(), parameters);
        IntList open = new IntList();
        for (int i = 0; i < states.size(); i++) {
            Stage.State state = states.get(i);
            double last = state.finalValue().isPresent() ? values[2 * i + 1] : Double.NaN;
            double first = state.initial().isPresent() ? values[2 * i] : last;
            if (state.quantity().guess().isEmpty()) {
                drawLine(i, Double.isFinite(first) ? first : arc.states()[0][i], last);
                if (Double.isNaN(last) || tilt != 0) {
                    open.add(i);
                }
            } else if (state.initial().isPresent() && Double.isFinite(first)) {
                arc.states()[0][i] = first;
            }
        }
        if (!open.isEmpty() || !stage.algebraics().isEmpty()) {
            simulate(open.toArray(), budget);
        }
    }

    /** Without a guess that is defined, 0 if that lies inside the bounds, and else their middle or the nearer one. */
    private void follow(List<Quantity> quantities, double[][] rows, IntToDoubleFunction timeOfRow) {
        int[] inputs = IntStream.concat(Arrays.stream(problem.parameterNodes()), IntStream.of(problem.time()))
                .toArray();
        Evaluator guesses = Evaluator.of(
                problem.graph(),
                inputs,
                quantities.stream()
                        .mapToInt(each -> each.guess().orElse(Graph.ZERO))
                        .toArray());
        double[] in = Arrays.copyOf(parameters, inputs.length);
        for (int row = 0; row < rows.length; row++) {
            in[parameters.length] = timeOfRow.applyAsDouble(row);
            guesses.evaluate(in, rows[row]);
            for (int k = 0; k < quantities.size(); k++) {
                Quantity each = quantities.get(k);
                double middle = (each.lower() + each.upper()) / 2;
                boolean isZeroInside = each.lower() < 0 && each.upper() > 0;
                double usual = isZeroInside || !Double.isFinite(middle) ? 0 : middle;
                rows[row][k] =
                        each.clamp(each.guess().isPresent() && Double.isFinite(rows[row][k]) ? rows[row][k] : usual);
            }
        }
    }

    private void tiltControls() {
        for (int k = 0; k < stage.controls().size() && tilt != 0; k++) {
            Quantity control = stage.controlQuantities().get(k);
            for (double[] row : arc.controls()) {
                double room = tilt > 0 ? control.upper() - row[k] : row[k] - control.lower();
                row[k] += tilt * (Double.isFinite(room) ? room : 1 + Math.abs(row[k]));
            }
        }
    }

    private void drawLine(int state, double first, double last) {
        for (int node = 0; node < arc.states().length; node++) {
            double value = Double.isFinite(last) ? first + arc.mesh().position(node) * (last - first) : first;
            arc.states()[node][state] = stage.states().get(state).quantity().clamp(value);
        }
    }

    private void simulate(int[] open, Budget budget) {
        Replay replay = new Replay(problem, index, parameters, TOLERANCE, new double[0], budget);
        double[][] states = Arrays.stream(arc.states()).map(double[]::clone).toArray(double[][]::new);
        double[][] algebraics =
                Arrays.stream(arc.algebraics()).map(double[]::clone).toArray(double[][]::new);
        for (int step = 0; step + 1 < states.length; step++) {
            if (!replay.start(arc, step, states[step], algebraics[step])) {
                return;
            }
            Arrays.setAll(algebraics[step], replay::algebraic);
            if (!replay.advanceTo(arc.time(step + 1))) {
                return;
            }
            Arrays.setAll(algebraics[step + 1], replay::algebraic);
            for (int i : open) {
                states[step + 1][i] = stage.states().get(i).quantity().clamp(replay.state(i));
            }
        }
        double early = Vectors.maxNorm(Arc.peaks(Arrays.copyOf(states, states.length / 2 + 1)));
        if (Vectors.maxNorm(Arc.peaks(states)) <= LARGEST_GROWTH * early) {
            System.arraycopy(states, 0, arc.states(), 0, states.length);
            System.arraycopy(algebraics, 0, arc.algebraics(), 0, algebraics.length);
        }
    }
}
