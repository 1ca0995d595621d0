package io.extremum.problem.pareto;

import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;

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
    public Prepared<ParetoResult> prepare(ParetoRequest request, Context<ParetoOptions> context) {
        return new ParetoJob(request, context).prepared();
    }
}
