package io.extremum.engine.control.transcription;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.CollocationRule;
import io.extremum.engine.control.model.ControlMethod;
import io.extremum.engine.control.model.ControlSettings;
import io.extremum.engine.control.program.Element;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** One stage in a program: its variables, the equations of its steps and its path constraints. */
final class TranscribedStage {
    /** The pilot of shooting aims this far below the tolerance of the check. */
    private static final double PILOT_MARGIN = 0.1;

    final StageVariables variables;

    /** For each step, what its integrals are sums of. */
    final List<List<Sample>> samples = new ArrayList<>();

    private final PathRows path;
    private final Site[] nodes;

    TranscribedStage(StageVariables variables, ControlSettings settings, Budget budget) {
        this.variables = variables;
        IntFunction<List<Sample>> join = joiner(settings, budget);
        for (int step = 0; step < variables.mesh.stepCount(); step++) {
            samples.add(join.apply(step));
        }
        path = new PathRows(variables);
        nodes = new Site[samples.size() + 1];
        Arrays.setAll(nodes, variables::atNode);
    }

    /** The output of a sample that holds the k-th integral. */
    int outputOfIntegral(int k) {
        return variables.stateScales.length + k;
    }

    Arc read(Answer answer, double start, double end) {
        return new Arc(
                variables.mesh,
                start,
                end,
                Arrays.stream(variables.states).map(answer::values).toArray(double[][]::new),
                Arrays.stream(nodes)
                        .map(site -> answer.values(site.algebraics()))
                        .toArray(double[][]::new),
                Arrays.stream(variables.controls).map(answer::values).toArray(double[][]::new),
                variables.frame.stage.interpolations(),
                integrals(answer),
                costates(answer),
                path.duals(answer::dual));
    }

    private IntFunction<List<Sample>> joiner(ControlSettings settings, Budget budget) {
        Frame frame = variables.frame;
        if (frame.problem.isDiscrete()) {
            Element next = frame.motionElement();
            return step -> Shooting.join(variables, next, variables.start(step).data(), step);
        }
        if (settings.method() == ControlMethod.COLLOCATION) {
            Element motion = frame.motionElement();
            return step -> Collocation.join(CollocationRule.of(settings.scheme()), variables, motion, step);
        }
        ShootingElement flow = frame.flowElement(budget);
        double tolerance = PILOT_MARGIN * settings.simulationTolerance();
        return step -> Shooting.join(variables, flow, Shooting.plan(variables, flow, step, tolerance), step);
    }

    private double[][] integrals(Answer answer) {
        double[][] integrals = new double[samples.size()][variables.frame.integrands.length];
        for (int step = 0; step < integrals.length; step++) {
            for (Sample sample : samples.get(step)) {
                for (int k = 0; k < integrals[step].length; k++) {
                    integrals[step][k] += sample.weight() * answer.output(sample.use(), outputOfIntegral(k));
                }
            }
        }
        return integrals;
    }

    /** At the first node, the pull of the first step on its start; at any other, against that of the step that ends there. */
    private double[][] costates(Answer answer) {
        double[][] costates = new double[nodes.length][variables.stateScales.length];
        for (int node = 0; node < costates.length; node++) {
            double[] pull = answer.pullOf(variables.owner(Math.max(0, node - 1)));
            for (int i = 0; i < costates[node].length; i++) {
                double slope = pull[variables.states[node][i]];
                costates[node][i] = node == 0 ? slope : 0 - slope;
            }
        }
        return costates;
    }
}
