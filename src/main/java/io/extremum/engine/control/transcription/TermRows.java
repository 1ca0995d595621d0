package io.extremum.engine.control.transcription;

import static io.extremum.engine.control.program.ProgramBuilder.NO_OWNER;

import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.model.Term;
import io.extremum.engine.control.program.Element;
import io.extremum.engine.control.program.FormulaElement;
import io.extremum.engine.control.program.ProgramBuilder;
import io.extremum.engine.control.program.Use;
import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.SparseNodes;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Adds functions of a problem's terms to rows. A term that enters linearly is added where it arises; any other gets a
 * variable. An integral in a row is summed up step by step, so that no row reaches over the whole horizon.
 */
final class TermRows {
    private final ControlProblem problem;
    private final Graph graph;
    private final ProgramBuilder builder;
    private final int[] parameters;
    private final List<TranscribedStage> stages;
    private final Map<Integer, Integer> variableOfTerm = new HashMap<>();

    TermRows(ControlProblem problem, ProgramBuilder builder, int[] parameters, List<TranscribedStage> stages) {
        this.problem = problem;
        this.builder = builder;
        this.parameters = parameters;
        this.stages = stages;
        graph = problem.graph();
    }

    /** Adds weight · expressions[k] to rows[k]. */
    void add(int[] expressions, int[] rows, double weight, IntFunction<String> labels) {
        int[] termNodes = problem.termNodes();
        SparseNodes slopes = Derivatives.jacobian(graph, expressions, termNodes);
        SparseMatrix pattern = slopes.pattern();
        IntList[] linear = new IntList[expressions.length];
        Arrays.setAll(linear, k -> new IntList());
        for (int m = 0; m < termNodes.length; m++) {
            for (int p = pattern.start()[m]; p < pattern.start()[m + 1]; p++) {
                if (graph.isConstant(slopes.nodes()[p])) {
                    linear[pattern.index()[p]].add(termNodes[m]);
                    addTerm(problem.terms().get(m), rows[pattern.index()[p]], weight * graph.value(slopes.nodes()[p]));
                }
            }
        }
        int[] rests = new int[expressions.length];
        Arrays.setAll(
                rests,
                k -> graph.substitute(new int[] {expressions[k]}, linear[k].toArray(), new int[linear[k].size()])[0]);
        addRests(rests, rows, weight, labels);
    }

    private void addRests(int[] rests, int[] rows, double weight, IntFunction<String> labels) {
        int[] kept = IntStream.range(0, rests.length)
                .filter(k -> rests[k] != Graph.ZERO)
                .toArray();
        if (kept.length == 0) {
            return;
        }
        int[] outputs = Arrays.stream(kept).map(k -> rests[k]).toArray();
        IntList inputs = new IntList();
        IntList variables = new IntList();
        inputs.addAll(problem.parameterNodes());
        variables.addAll(parameters);
        boolean[] isUsed = Subgraph.of(graph, problem.termNodes(), outputs).usedInputs();
        for (int m = 0; m < isUsed.length; m++) {
            if (isUsed[m]) {
                inputs.add(problem.terms().get(m).node());
                variables.add(variableOf(problem.terms().get(m)));
            }
        }
        Element element = FormulaElement.of(graph, inputs.toArray(), new int[0], outputs, k -> labels.apply(kept[k]));
        Use use = builder.use(element, variables.toArray(), new double[0], NO_OWNER);
        for (int k = 0; k < kept.length; k++) {
            builder.link(use, k, rows[kept[k]], weight);
        }
    }

    private void addTerm(Term term, int row, double weight) {
        TranscribedStage stage = stages.get(term.stage());
        if (term.isIntegral() && row == ProgramBuilder.OBJECTIVE) {
            int output = outputOf(term);
            stage.samples.forEach(samples -> linkStep(samples, output, row, weight));
        } else if (term.isIntegral() || stateOf(term) >= 0) {
            builder.addLinear(row, variableOf(term), weight, NO_OWNER);
        } else {
            builder.link(useOf(term), 0, row, weight);
        }
    }

    private int variableOf(Term term) {
        return variableOfTerm.computeIfAbsent(term.node(), unused -> term.isIntegral() ? sumUp(term) : valueOf(term));
    }

    private int valueOf(Term term) {
        StageVariables stage = stages.get(term.stage()).variables;
        int node = stage.mesh.nearestNode(term.position());
        if (stateOf(term) >= 0) {
            return stage.states[node][stateOf(term)];
        }
        int variable = builder.freeVariable(1, stage.block(Math.min(node + 1, stage.mesh.stepCount())));
        builder.link(useOf(term), 0, builder.define(variable, NO_OWNER), -1);
        return variable;
    }

    private int sumUp(Term term) {
        TranscribedStage stage = stages.get(term.stage());
        int output = outputOf(term);
        int sum = -1;
        for (int step = 0; step < stage.samples.size(); step++) {
            int next = builder.freeVariable(1, stage.variables.owner(step));
            int row = builder.define(next, NO_OWNER);
            if (sum >= 0) {
                builder.addLinear(row, sum, -1, NO_OWNER);
            }
            linkStep(stage.samples.get(step), output, row, -1);
            sum = next;
        }
        return sum;
    }

    private void linkStep(List<Sample> samples, int output, int row, double weight) {
        for (Sample sample : samples) {
            builder.link(sample.use(), output, row, weight * sample.weight());
        }
    }

    private int outputOf(Term integral) {
        return stages.get(integral.stage())
                .outputOfIntegral(problem.integrals(integral.stage()).indexOf(integral));
    }

    private Use useOf(Term term) {
        StageVariables stage = stages.get(term.stage()).variables;
        Element element = stage.frame.element(new int[] {term.expression()}, k -> "a value of initial, final or at");
        return stage.use(element, stage.atNode(stage.mesh.nearestNode(term.position())), NO_OWNER);
    }

    /** The state that is the term's whole expression, or −1. */
    private int stateOf(Term term) {
        List<Stage.State> states = problem.stages().get(term.stage()).states();
        return IntStream.range(0, states.size())
                .filter(i -> states.get(i).quantity().node() == term.expression())
                .findFirst()
                .orElse(-1);
    }
}
