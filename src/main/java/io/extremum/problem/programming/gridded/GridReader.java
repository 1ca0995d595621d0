package io.extremum.problem.programming.gridded;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.control.bellman.grid.Axis;
import io.extremum.engine.control.bellman.grid.GridProblem;
import io.extremum.engine.control.bellman.grid.Interpolation;
import io.extremum.engine.control.bellman.grid.Lattice;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.expression.text.Constraint;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.Limits;
import io.extremum.problem.dynamic.Control;
import io.extremum.problem.dynamic.ModelDescription;
import io.extremum.problem.dynamic.ModelReader;
import io.extremum.problem.dynamic.Signal;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.programming.model.DynamicProgrammingOptions;
import io.extremum.problem.programming.model.DynamicProgrammingRequest;
import io.extremum.problem.programming.model.GridAxis;
import io.extremum.problem.programming.model.Probabilities;
import io.extremum.problem.programming.model.RandomDisturbance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a request with a dynamic model and puts it on its grid. */
final class GridReader {
    final TranslatedModel model;
    final Goals goals;
    final GridProblem problem;
    /** NaN where it is free. */
    final double[] initial;

    final List<String> warnings = new ArrayList<>();

    private final DynamicProgrammingRequest request;

    private final Limits limits;
    private final Map<String, RandomDisturbance> disturbances;

    GridReader(DynamicProgrammingRequest request, DynamicProgrammingOptions options, Limits limits) {
        this.request = request;

        this.limits = limits;
        disturbances = requireNonNullElse(request.disturbances(), Map.of());
        model = readModel();
        Stepping stepping = new Stepping(request, model, options, warnings);
        Stages stages = stepping.stages;
        GridProblem.Clock clock = stepping.clock;
        boolean isEndless = stages.isEndless();
        model.requireInputsFrom(clock.start());
        goals = new Goals(request, model, isEndless, limits);
        Map<String, GridAxis> grid = gridByName();
        Axes stateAxes = new Axes(model.states(), grid, "/states");
        Axes controlAxes = new Axes(model.freeControls(), grid, "/controls");
        Interpolation interpolation = requireNonNullElse(options.interpolation(), Interpolation.LINEAR);
        GridLimits.check(stateAxes, controlAxes, disturbances, stages, interpolation, limits);
        Lattice states = stateAxes.toLattice();
        initial = new double[states.dimension()];
        readBoundaries(states, isEndless);
        List<double[]> probabilities = new ArrayList<>();
        GridProblem.Inputs drawn = new GridProblem.Inputs(model.factors().nodes(), outcomes(probabilities));
        GridProblem.Inputs controls = new GridProblem.Inputs(
                model.freeControls().stream().mapToInt(Signal::node).toArray(), controlAxes.toLattice());
        problem = new GridProblem(
                model.model(),
                model.values(),
                states,
                controls,
                drawn,
                probabilities,
                goals.costs,
                goals.path,
                goals.end,
                clock,
                stages,
                interpolation);
        if (isEndless && !problem.isStationary()) {
            throw InvalidInputException.at(
                    "/horizon",
                    "an endless horizon needs a model, costs and constraints that do not depend on t; give a 'horizon'");
        }
    }

    /** To the dynamic model, a disturbance is a factor: a quantity that is set from outside. */
    private TranslatedModel readModel() {
        Map<String, Variable> factors = new LinkedHashMap<>();
        disturbances.keySet().forEach(name -> factors.put(name, new Variable(null, null, null, null, null)));
        ModelDescription description = new ModelDescription(
                request.states(),
                request.algebraics(),
                request.parameters(),
                request.controls(),
                request.constants(),
                request.definitions(),
                request.horizon(),
                request.observables());
        try {
            TranslatedModel read =
                    new ModelReader(description, limits).withFactors(factors).read();
            Formulas.checkDefinitions(read.scope(), request.definitions());
            return read;
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> Fault.at(
                            requireNonNullElse(fault.pointer(), "").replaceFirst("^/factors", "/disturbances"),
                            fault.message().replace("at /factors", "at /disturbances")))
                    .toList());
        }
    }

    /** A control's own {@code levels} serve as its points. */
    private Map<String, GridAxis> gridByName() {
        Map<String, GridAxis> grid = new LinkedHashMap<>(requireNonNullElse(request.grid(), Map.of()));
        Set<String> known = new LinkedHashSet<>();
        Stream.concat(model.states().stream(), model.freeControls().stream()).forEach(signal -> {
            known.add(signal.declaredAs());
            known.add(signal.name());
        });
        for (String name : grid.keySet()) {
            if (!known.contains(name)) {
                throw InvalidInputException.at(
                        Fault.pointer("/grid", name),
                        Suggestions.quote(name) + " is neither a state nor a control that is to be chosen"
                                + Suggestions.didYouMean(name, known));
            }
        }
        requireNonNullElse(request.controls(), Map.<String, Control>of()).forEach((name, control) -> {
            double[] levels = control.levels();
            if (levels != null && grid.containsKey(name)) {
                throw InvalidInputException.at(
                        Fault.pointer("/grid", name), "the control's 'levels' are its points; give one of the two");
            }
            if (levels != null) {
                grid.put(
                        name,
                        new GridAxis(
                                null,
                                null,
                                Arrays.stream(levels)
                                        .map(level -> level + 0.0)
                                        .sorted()
                                        .distinct()
                                        .toArray(),
                                null,
                                null,
                                null));
            }
        });

        return grid;
    }

    private void readBoundaries(Lattice states, boolean isEndless) {
        for (int d = 0; d < initial.length; d++) {
            Signal state = model.states().get(d);
            String pointer = Fault.pointer("/states", state.declaredAs());
            Axis axis = states.axis(d);
            OptionalInt first = model.model().states().get(d).initial();
            initial[d] = first.isPresent() ? valueOf(first.getAsInt(), pointer + "/initial") : Double.NaN;
            if (first.isPresent() && Double.isNaN(axis.place(initial[d]))) {
                throw InvalidInputException.at(
                        pointer + "/initial",
                        Diagnosis.show(initial[d]) + " lies outside the grid of " + Suggestions.quote(state.name()));
            }
            if (state.finalValue().isEmpty()) {
                continue;
            }
            if (isEndless) {
                throw InvalidInputException.at(pointer + "/final", "a final value needs a finite 'horizon'");
            }
            double last = valueOf(state.finalValue().getAsInt(), pointer + "/final");
            double place = axis.place(last);
            if (place != Math.rint(place)) {
                throw InvalidInputException.at(
                        pointer + "/final",
                        Diagnosis.show(last) + " is not a point of the grid of " + Suggestions.quote(state.name()));
            }
            goals.end.add(new Constraint.Row(0, state.node(), axis.points()[(int) place], axis.points()[(int) place]));
        }
    }

    private double valueOf(int node, String pointer) {
        Graph graph = model.model().graph();
        if (graph.dependsOn(node, model.factors().nodes())) {
            throw InvalidInputException.at(pointer, "must not depend on a disturbance");
        }
        double value = Evaluator.of(graph, model.parameters().nodes(), node)
                .at(model.parameters().start())[0];
        if (!Double.isFinite(value)) {
            throw InvalidInputException.at(pointer, "must be a finite number");
        }
        return value;
    }

    /** Values that cannot occur are left out, so that they bar no control. */
    private Lattice outcomes(List<double[]> probabilities) {
        List<Axis> axes = new ArrayList<>();
        for (RandomDisturbance each : disturbances.values()) {
            int count = each.values().length;
            double[] chances = Probabilities.normalized(
                    requireNonNullElse(each.probabilities(), Vectors.filled(count, 1.0 / count)), "/disturbances");
            int[] possible =
                    IntStream.range(0, count).filter(k -> chances[k] > 0).toArray();
            axes.add(new Axis(
                    Arrays.stream(possible).mapToDouble(k -> each.values()[k]).toArray(), false));
            probabilities.add(
                    Arrays.stream(possible).mapToDouble(k -> chances[k]).toArray());
        }
        return new Lattice(axes);
    }
}
