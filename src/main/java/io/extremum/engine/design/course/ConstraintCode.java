package io.extremum.engine.design.course;

import io.extremum.engine.design.information.RowFormulas;
import io.extremum.engine.design.model.Aim;
import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.VariationalModel;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The compiled {@link Requirements} of a procedure, with their robust margins, on the part of the model that they need. */
final class ConstraintCode {
    private static final double TOLERANCE = 1e-9;

    final Procedure procedure;
    final Bounded path;
    final Bounded totals;
    final List<Requirements.Probe> probes;
    final ModelFunction pathFunction;
    final ModelFunction probeFunction;
    final Course plain;
    final Course differentiated;

    /** Whether a path constraint can jump when the controls change. */
    final boolean jumps;

    /** From the probes and then {@link #constants}: the totals, and then each one's gradient by the probes. */
    final Evaluator totalsAndSlopes;

    final double[] constants;

    ConstraintCode(Procedure procedure, Requirements given, Aim aim, Bench bench) {
        this.procedure = procedure;
        Graph graph = procedure.model().graph();
        probes = new ArrayList<>(given.probes());
        DynamicModel part = Bench.partFor(procedure.model(), given.path().nodes(), expressions());
        DynamicModel model = part;
        if (aim.isRobust()) {
            VariationalModel extended = bench.extend(procedure, part);
            RowFormulas formulas = new RowFormulas(graph, aim, procedure.parameters());
            model = extended.model();
            path = formulas.hardened(given.path(), extended::derivatives);
            totals = formulas.hardened(given.totals(), (k, nodes) -> throughProbes(given.probes(), extended, k, nodes));
        } else {
            path = given.path();
            totals = given.totals();
        }
        int[] parameters = model.parameterNodes();
        Set<Integer> chosen = Arrays.stream(procedure.fixed()).boxed().collect(Collectors.toSet());
        Arrays.stream(parameters)
                .filter(chosen::contains)
                .forEach(node -> probes.add(new Requirements.Probe(node, procedure.start(), node)));
        int[] others = IntStream.range(0, parameters.length)
                .filter(k -> !chosen.contains(parameters[k]))
                .toArray();
        constants =
                Arrays.stream(others).mapToDouble(k -> procedure.values()[k]).toArray();
        int[] probed = probes.stream().mapToInt(Requirements.Probe::node).toArray();
        IntStream slopes =
                Arrays.stream(totals.nodes()).flatMap(node -> Arrays.stream(Derivatives.gradient(graph, node, probed)));
        totalsAndSlopes = Evaluator.of(
                graph,
                IntStream.concat(Arrays.stream(probed), Arrays.stream(others).map(k -> parameters[k]))
                        .toArray(),
                IntStream.concat(Arrays.stream(totals.nodes()), slopes).toArray());
        int[] jumping = IntStream.concat(Arrays.stream(procedure.controls()), Arrays.stream(model.algebraicNodes()))
                .toArray();
        jumps = !model.isDiscrete() && Arrays.stream(path.nodes()).anyMatch(node -> graph.dependsOn(node, jumping));
        pathFunction = model.function(path.nodes());
        probeFunction = model.function(expressions());
        IntegratorSettings settings = IntegratorSettings.DEFAULT.withTolerance(TOLERANCE);
        Schedule none = Schedule.of(procedure, new double[0]);
        plain = new Course(procedure, bench.integrator(procedure, model, settings), none, 0, bench);
        Integrator withDirections =
                bench.integrator(procedure, model, settings.withDirections(procedure.settingCount()));
        differentiated = new Course(procedure, withDirections, none, 0, bench);
    }

    private int[] expressions() {
        return probes.stream().mapToInt(Requirements.Probe::expression).toArray();
    }

    /** The derivatives of totals by a parameter, in which each probe's own derivative is a further probe. */
    private int[] throughProbes(List<Requirements.Probe> given, VariationalModel extended, int parameter, int[] nodes) {
        Graph graph = procedure.model().graph();
        int[] variables = new int[given.size() + 1];
        int[] directions = new int[variables.length];
        for (int i = 0; i < given.size(); i++) {
            Requirements.Probe probe = given.get(i);
            int slope = extended.derivatives(parameter, probe.expression())[0];
            variables[i] = probe.node();
            directions[i] = slope == Graph.ZERO ? Graph.ZERO : graph.input();
            if (slope != Graph.ZERO) {
                probes.add(new Requirements.Probe(directions[i], probe.time(), slope));
            }
        }
        variables[given.size()] = procedure.parameters()[parameter];
        directions[given.size()] = Graph.ONE;
        return Derivatives.directional(graph, nodes, variables, directions);
    }
}
