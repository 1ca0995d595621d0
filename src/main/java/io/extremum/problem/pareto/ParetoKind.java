package io.extremum.problem.pareto;

import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import java.util.List;

/** Nonlinear programs with two objectives or more. */
public final class ParetoKind implements ProblemKind<ParetoRequest, ParetoOptions, ParetoResult> {

    @Override
    public String name() {
        return "pareto";
    }

    @Override
    public String summary() {
        return "Trace the best compromises between several objectives, with their trade-off rates.";
    }

    @Override
    public Class<ParetoRequest> requestType() {
        return ParetoRequest.class;
    }

    @Override
    public Class<ParetoOptions> optionsType() {
        return ParetoOptions.class;
    }

    @Override
    public Class<ParetoResult> resultType() {
        return ParetoResult.class;
    }

    @Override
    public List<String> warmUpBodies() {
        return List.of("""
                {"variables": {"x": {"lower": 0, "upper": 2}, "y": {"start": 1}}, "constraints": ["x + y <= 2"],
                 "objectives": {"cost": {"minimize": "x^2 + y^2"}, "gain": {"maximize": "x - exp(-y)"}}, "options": {"points": 4}}""");
    }

    @Override
    public Prepared<ParetoResult> prepare(ParetoRequest request, Context<ParetoOptions> context) {
        return new ParetoJob(request, context).prepared();
    }
}
