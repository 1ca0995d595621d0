package io.extremum.engine.control.transcription;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.Condition;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.control.program.ProgramBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One problem as it stands in a program, which may hold others too. */
public final class Transcription {
    private final ControlProblem problem;
    private final int[] parameters;
    private final List<TranscribedStage> stages;
    private final TermRows terms;
    private final int[] conditionRows;

    Transcription(ControlProblem problem, ProgramBuilder builder, int[] parameters, List<TranscribedStage> stages) {
        this.problem = problem;
        this.parameters = parameters;
        this.stages = stages;
        terms = new TermRows(problem, builder, parameters, stages);
        List<Condition> conditions = problem.conditions();
        conditionRows = conditions.stream()
                .mapToInt(condition -> builder.row(condition.lower(), condition.upper(), 1))
                .toArray();
        terms.add(
                Condition.nodesOf(conditions),
                conditionRows,
                1,
                k -> "the constraint '" + conditions.get(k).name() + "'");
    }

    /** Adds weight · objective, in the user's sense, to a row or to {@link ProgramBuilder#OBJECTIVE}. */
    public void addObjective(int row, double weight) {
        add(problem.objective(), row, weight, "the objective");
    }

    /** Adds weight · expression, a node in the terms and the parameters. The label names it in messages. */
    public void add(int expression, int row, double weight, String label) {
        terms.add(new int[] {expression}, new int[] {row}, weight, k -> label);
    }

    public Trajectory read(Answer answer) {
        double[] values = answer.values(parameters);
        List<Arc> arcs = new ArrayList<>();
        for (TranscribedStage transcribed : stages) {
            Stage stage = transcribed.variables.frame.stage;
            double[] times = problem.evaluate(values, stage.start(), stage.end());
            arcs.add(transcribed.read(answer, times[0], times[1]));
        }
        return new Trajectory(
                values,
                arcs,
                Arrays.stream(conditionRows).mapToDouble(answer::dual).toArray());
    }
}
