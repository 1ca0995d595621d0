package io.extremum.problem.programming;

import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import io.extremum.problem.programming.gridded.GridJob;
import io.extremum.problem.programming.listed.PathJob;
import io.extremum.problem.programming.listed.ProcessJob;
import io.extremum.problem.programming.model.ArcGraph;
import io.extremum.problem.programming.model.DynamicProgrammingOptions;
import io.extremum.problem.programming.model.DynamicProgrammingRequest;
import io.extremum.problem.programming.model.DynamicProgrammingResult;
import io.extremum.problem.programming.model.MarkovProcess;
import io.extremum.problem.table.TableSource;
import java.util.ArrayList;
import java.util.List;

/** Shortest paths, Markov decision processes, and dynamic models on a grid. */
public final class DynamicProgrammingKind
        implements ProblemKind<DynamicProgrammingRequest, DynamicProgrammingOptions, DynamicProgrammingResult> {

    @Override
    public String name() {
        return "dynamic-programming";
    }

    @Override
    public String summary() {
        return "Find the best decision for every state: of a graph, a Markov decision process, or a dynamic model on a grid.";
    }

    @Override
    public Class<DynamicProgrammingRequest> requestType() {
        return DynamicProgrammingRequest.class;
    }

    @Override
    public Class<DynamicProgrammingOptions> optionsType() {
        return DynamicProgrammingOptions.class;
    }

    @Override
    public Class<DynamicProgrammingResult> resultType() {
        return DynamicProgrammingResult.class;
    }

    @Override
    public List<String> fileParts() {
        return List.of("data");
    }

    @Override
    public List<String> warmUpBodies() {
        return List.of("""
                {"states": {"x": {"next": "0.9*x + u + w", "initial": 1, "lower": -2, "upper": 2}},
                 "controls": {"u": {"lower": -1, "upper": 1}}, "grid": {"x": {"spacing": 0.25}, "u": {"spacing": 0.5}},
                 "disturbances": {"w": {"values": [-0.1, 0.1], "probabilities": [0.5, 0.5]}},
                 "horizon": {"steps": 5}, "minimize": "total(x^2 + u^2)"}""", """
                {"graph": {"from": "a", "to": "c",
                           "arcs": [{"from": "a", "to": "b", "cost": 1}, {"from": "b", "to": "c", "cost": 2}]}}""");
    }

    @Override
    public Prepared<DynamicProgrammingResult> prepare(
            DynamicProgrammingRequest request, Context<DynamicProgrammingOptions> context) {
        Form form = Form.of(request, context);
        ArcGraph graph = request.graph();
        MarkovProcess process = request.process();
        TableSource table =
                new TableSource("", request.data(), context.part("data"), request.columns(), request.dataFormat());
        Prepared<DynamicProgrammingResult> prepared;
        if (graph != null) {
            prepared = PathJob.prepare(graph, table, context);
        } else if (process != null) {
            prepared = ProcessJob.prepare(process, request, table, context);
        } else {
            prepared = GridJob.prepare(request, context);
        }
        List<String> warnings = new ArrayList<>(prepared.warnings());
        warnings.addAll(form.idleOptions(context));
        return new Prepared<>(prepared.sizes(), warnings, prepared.solver());
    }
}
