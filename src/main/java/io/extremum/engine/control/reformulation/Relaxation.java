package io.extremum.engine.control.reformulation;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.Condition;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.expression.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A problem whose controls with levels may be mixed at every instant, and the way back to levels. */
public final class Relaxation {
    /** The most combinations of levels in one stage. */
    public static final int MOST_MODES = 64;

    private final ControlProblem original;
    private final List<Modes> modes;

    public Relaxation(ControlProblem original) {
        this.original = original;
        modes = original.stages().stream()
                .map(stage -> new Modes(original.graph(), stage))
                .toList();
    }

    public static boolean isNeededBy(ControlProblem problem) {
        return problem.stages().stream()
                .flatMap(stage -> stage.controls().stream())
                .anyMatch(Stage.Control::hasLevels);
    }

    public ControlProblem relaxed() {
        return original.withStages(
                modes.stream().map(Modes::relaxed).toList(),
                original.terms().stream()
                        .map(term -> term.withExpression(modes.get(term.stage()).mean(term.expression())))
                        .toList());
    }

    /** A guess for the original problem, whose controls are on their levels. */
    public Trajectory round(Trajectory relaxed) {
        List<Arc> arcs = IntStream.range(0, modes.size())
                .mapToObj(s -> modes.get(s).round(relaxed.arcs().get(s)))
                .toList();
        return new Trajectory(relaxed.parameters(), arcs, relaxed.duals());
    }

    /**
     * The problem whose only solution is the simulation of a rounded trajectory's controls, parameters and initial
     * states. Its constraints are still there, without sides.
     */
    public ControlProblem simulating(Trajectory rounded) {
        Graph graph = original.graph();
        List<Stage> stages = new ArrayList<>();
        for (Stage stage : original.stages()) {
            List<Stage.State> states = new ArrayList<>();
            for (Stage.State x : stage.states()) {
                int initial =
                        x.initial().orElse(graph.constant(rounded.arcs().get(0).states()[0][states.size()]));
                states.add(
                        new Stage.State(freed(x.quantity()), x.rate(), OptionalInt.of(initial), OptionalInt.empty()));
            }
            List<Stage.Algebraic> algebraics = stage.algebraics().stream()
                    .map(z -> new Stage.Algebraic(freed(z.quantity()), z.residual()))
                    .toList();
            // Any level marks a control as one that is held at its guess.
            List<Stage.Control> controls = stage.controls().stream()
                    .map(u -> new Stage.Control(u.quantity(), u.interpolation(), new double[1]))
                    .toList();
            stages.add(stage.withEquations(states, algebraics).withControls(controls, freed(stage.path())));
        }
        List<Quantity> parameters = IntStream.range(0, rounded.parameters().length)
                .mapToObj(
                        p -> original.parameters().get(p).withBounds(rounded.parameters()[p], rounded.parameters()[p]))
                .toList();
        return original.withStages(stages, original.terms())
                .withGoal(parameters, original.objective(), freed(original.conditions()));
    }

    private static Quantity freed(Quantity quantity) {
        return quantity.withBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static List<Condition> freed(List<Condition> conditions) {
        return conditions.stream()
                .map(each ->
                        new Condition(each.name(), each.node(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
    }
}
