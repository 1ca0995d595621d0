package io.extremum.engine.dynamics.model;

import io.extremum.engine.expression.Branches;
import io.extremum.engine.expression.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * x′ = f(t, x, z, q) and 0 = g(t, x, z, q), with ∂g/∂z regular; in discrete time x(t + 1) takes the place of x′. The
 * parameters q are all that an integrator is told and does not compute: controls, unknowns and changeable constants.
 *
 * <p>Variables are numbered: the states x, the algebraics z, the parameters q, the time, and last the sides of the
 * switches, which only the integrator reads. The model never changes, and integrators only read its graph: do not add
 * to that while they run on other threads.
 */
public final class DynamicModel {

    /** A state's input node, the node of its rate or next value, and that of its initial value, in the parameters. */
    public record State(String name, int node, int rate, OptionalInt initial) {}

    /** An algebraic's input node, the residual of the equation declared with it, and the node of its first guess. */
    public record Algebraic(String name, int node, int residual, int guess) {}

    /** A parameter's input node. One that is not differentiated costs no derivatives, and has the derivative 0. */
    public record Parameter(String name, int node, boolean isDifferentiated) {}

    /** The kind of time, and how an integrator meets an if, abs, sign, min or max. */
    public enum Flow {
        /** Continuous time, with every switch located. */
        CONTINUOUS,
        /** Continuous time, with switches stepped over: for steps that must take a fixed effort. */
        UNLOCATED,
        DISCRETE
    }

    private final Graph graph;
    private final Flow flow;
    private final int time;
    private final List<State> states;
    private final List<Algebraic> algebraics;
    private final List<Parameter> parameters;
    private final List<HeldInput> inputs;
    private final Branches branches;
    private final int[] jumpFunctions;
    private final int[] variables;

    public DynamicModel(
            Graph graph,
            Flow flow,
            int time,
            List<State> states,
            List<Algebraic> algebraics,
            List<Parameter> parameters,
            List<HeldInput> inputs) {
        this.graph = graph;
        this.flow = flow;
        this.time = time;
        this.states = List.copyOf(states);
        this.algebraics = List.copyOf(algebraics);
        this.parameters = List.copyOf(parameters);
        this.inputs = List.copyOf(inputs);
        int[] equations = join(rates(), residuals());
        Branches frozen = flow == Flow.CONTINUOUS
                ? Branches.freeze(graph, join(equations, ModelStructure.jumpFunctions(graph, equations)))
                : new Branches(new int[0], new int[0], equations);
        branches = new Branches(frozen.switches(), frozen.sides(), Arrays.copyOf(frozen.roots(), equations.length));
        jumpFunctions =
                Arrays.stream(frozen.roots()).skip(equations.length).sorted().toArray();
        variables = join(stateNodes(), algebraicNodes(), parameterNodes(), new int[] {time}, branches.sides());
    }

    public Graph graph() {
        return graph;
    }

    public Flow flow() {
        return flow;
    }

    public boolean isDiscrete() {
        return flow == Flow.DISCRETE;
    }

    public List<State> states() {
        return states;
    }

    public List<Algebraic> algebraics() {
        return algebraics;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The parameters that follow tables. */
    public List<HeldInput> inputs() {
        return inputs;
    }

    public int timeNode() {
        return time;
    }

    public int[] stateNodes() {
        return states.stream().mapToInt(State::node).toArray();
    }

    public int[] algebraicNodes() {
        return algebraics.stream().mapToInt(Algebraic::node).toArray();
    }

    public int[] parameterNodes() {
        return parameters.stream().mapToInt(Parameter::node).toArray();
    }

    /** The nodes of f. */
    public int[] rates() {
        return states.stream().mapToInt(State::rate).toArray();
    }

    /** The nodes of g. */
    public int[] residuals() {
        return algebraics.stream().mapToInt(Algebraic::residual).toArray();
    }

    /** The input nodes of all variables, by their numbers. */
    public int[] variableNodes() {
        return variables.clone();
    }

    /** f and then g, each held on the sides of its switches. */
    public Branches branches() {
        return branches;
    }

    /** Whether the equations are continuous across this switch, since only an abs, a min or a max uses it. */
    public boolean isKink(int which) {
        return Arrays.binarySearch(jumpFunctions, branches.switches()[which]) < 0;
    }

    public int stateCount() {
        return states.size();
    }

    public int algebraicCount() {
        return algebraics.size();
    }

    /** States and algebraics. */
    public int unknownCount() {
        return states.size() + algebraics.size();
    }

    public int parameterCount() {
        return parameters.size();
    }

    public int switchCount() {
        return branches.sides().length;
    }

    public int variableCount() {
        return variables.length;
    }

    /** The variable number of the k-th parameter. That of the i-th state is i. */
    public int parameterIndex(int parameter) {
        return unknownCount() + parameter;
    }

    public int timeIndex() {
        return unknownCount() + parameters.size();
    }

    /** The number of the variable with this input node, by a linear search. */
    public int indexOf(int node) {
        return IntStream.range(0, variables.length)
                .filter(variable -> variables[variable] == node)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("node " + node + " is no variable of the model"));
    }

    /** The name of a state, an algebraic or a parameter. */
    public String nameOf(int variable) {
        if (variable < stateCount()) {
            return states.get(variable).name();
        }
        return variable < unknownCount()
                ? algebraics.get(variable - stateCount()).name()
                : parameters.get(variable - unknownCount()).name();
    }

    /** Whether the two have the same equations in the same variables. */
    public boolean hasEquationsOf(DynamicModel other) {
        return graph.equals(other.graph)
                && flow == other.flow
                && parameters.equals(other.parameters)
                && Arrays.equals(variables, 0, timeIndex() + 1, other.variables, 0, other.timeIndex() + 1)
                && Arrays.equals(rates(), other.rates())
                && Arrays.equals(residuals(), other.residuals());
    }

    /** Expressions in the model's variables, such as observables, ready to evaluate and differentiate at a point. */
    public ModelFunction function(int... nodes) {
        return new ModelFunction(new Compilation(this, nodes, false));
    }

    /** As {@link #function}, for expressions from {@link #branches}, which read a point's sides. */
    public ModelFunction frozenFunction(int... nodes) {
        return new ModelFunction(new Compilation(this, nodes, switchCount() > 0));
    }

    static int[] join(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
    }
}
