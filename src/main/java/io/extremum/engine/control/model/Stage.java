package io.extremum.engine.control.model;

import io.extremum.engine.dynamics.model.HeldInput;
import io.extremum.engine.expression.Graph;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * One phase of a control problem. All stages have the same states and algebraics, with the same nodes.
 *
 * @param start a node in the parameters, as {@code end} is; in discrete time both are whole constants
 * @param path what must hold at every time
 * @param grid the nodes of the controls, as fractions of the duration, from 0 to 1
 */
public record Stage(
        String name,
        int start,
        int end,
        List<State> states,
        List<Algebraic> algebraics,
        List<Control> controls,
        List<Table> tables,
        List<Condition> path,
        double[] grid) {

    /**
     * A state's part in a stage.
     *
     * @param rate in discrete time, the next value
     * @param initial in the first stage a node in the parameters, or empty where it is free; in a later one the jump, a
     *     node in the parameters, the time and the states as the stage before leaves them
     * @param finalValue a node in the parameters
     */
    public record State(Quantity quantity, int rate, OptionalInt initial, OptionalInt finalValue) {}

    /** An algebraic, and the residual of the equation that was declared with it. */
    public record Algebraic(Quantity quantity, int residual) {}

    /** A control that is to be chosen; if it has {@code levels}, from among those. */
    public record Control(Quantity quantity, Interpolation interpolation, double[] levels) {
        public Control(Quantity quantity, Interpolation interpolation) {
            this(quantity, interpolation, new double[0]);
        }

        public boolean isLinear() {
            return interpolation == Interpolation.LINEAR;
        }

        public boolean hasLevels() {
            return levels.length > 0;
        }
    }

    /** An input node that follows a table. */
    public record Table(int node, HeldInput input) {}

    public List<Quantity> stateQuantities() {
        return states.stream().map(State::quantity).toList();
    }

    public List<Quantity> algebraicQuantities() {
        return algebraics.stream().map(Algebraic::quantity).toList();
    }

    public List<Quantity> controlQuantities() {
        return controls.stream().map(Control::quantity).toList();
    }

    /** The states, the algebraics and the controls. */
    public List<Quantity> quantities() {
        return Stream.of(stateQuantities(), algebraicQuantities(), controlQuantities())
                .flatMap(List::stream)
                .toList();
    }

    public int[] tableNodes() {
        return tables.stream().mapToInt(Table::node).toArray();
    }

    public int[] rates() {
        return states.stream().mapToInt(State::rate).toArray();
    }

    public int[] residuals() {
        return algebraics.stream().mapToInt(Algebraic::residual).toArray();
    }

    public Interpolation[] interpolations() {
        return controls.stream().map(Control::interpolation).toArray(Interpolation[]::new);
    }

    /** Whether it begins and ends at known times. */
    public boolean isFixed(Graph graph) {
        return graph.isConstant(start) && graph.isConstant(end);
    }

    public Stage withControls(List<Control> otherControls, List<Condition> otherPath) {
        return new Stage(name, start, end, states, algebraics, otherControls, tables, otherPath, grid);
    }

    public Stage withEquations(List<State> otherStates, List<Algebraic> otherAlgebraics) {
        return new Stage(name, start, end, otherStates, otherAlgebraics, controls, tables, path, grid);
    }
}
