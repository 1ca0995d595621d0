package io.extremum.problem.regulator;

import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import java.util.List;

/** The kind {@code regulator}. */
public final class RegulatorKind implements ProblemKind<RegulatorRequest, RegulatorOptions, RegulatorResult> {
    @Override
    public String name() {
        return "regulator";
    }

    @Override
    public String summary() {
        return "Designs linear-quadratic regulators, with feed-forward, integral action, output feedback or a filter (LQG).";
    }

    @Override
    public Class<RegulatorRequest> requestType() {
        return RegulatorRequest.class;
    }

    @Override
    public Class<RegulatorOptions> optionsType() {
        return RegulatorOptions.class;
    }

    @Override
    public Class<RegulatorResult> resultType() {
        return RegulatorResult.class;
    }

    @Override
    public Prepared<RegulatorResult> prepare(RegulatorRequest request, Context<RegulatorOptions> context) {
        if (request.horizon() != null) {
            return new FiniteDesign(request, context).prepared();
        }
        return request.outputFeedback() != null
                ? new OutputDesign(request, context).prepared()
                : new SteadyDesign(request, context).prepared();
    }

    @Override
    public List<String> warmUpBodies() {
        return List.of("""
                {"time": "continuous", "A": [[0, 1, 0], [-2, 0.5, 1], [1, 0, -1]], "B": [[0], [1], [0.5]],
                 "Q": [[4, 1, 0], [1, 2, 0], [0, 0, 1]], "R": [[2]]}""");
    }
}
