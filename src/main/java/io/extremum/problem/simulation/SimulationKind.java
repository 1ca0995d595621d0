package io.extremum.problem.simulation;

import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import java.util.List;

/** The kind {@code simulation}. */
public final class SimulationKind implements ProblemKind<SimulationRequest, SimulationOptions, SimulationResult> {

    @Override
    public String name() {
        return "simulation";
    }

    @Override
    public String summary() {
        return "Integrates differential, differential-algebraic or difference equations, with sensitivities on request.";
    }

    @Override
    public Class<SimulationRequest> requestType() {
        return SimulationRequest.class;
    }

    @Override
    public Class<SimulationOptions> optionsType() {
        return SimulationOptions.class;
    }

    @Override
    public Class<SimulationResult> resultType() {
        return SimulationResult.class;
    }

    @Override
    public Prepared<SimulationResult> prepare(SimulationRequest request, Context<SimulationOptions> context) {
        return new SimulationProblem(request, context).prepared();
    }

    @Override
    public List<String> warmUpBodies() {
        return List.of("""
                {"states": {"x": {"rate": "v", "initial": 1}, "v": {"rate": "-k*x - if(v > 0, 0.1, 0.2)*v", "initial": 0}},
                 "parameters": {"k": {"value": 2}}, "times": [0, 1, 2, 5], "sensitivities": ["k", "x"]}""", """
                {"states": {"a": {"rate": "-k*a + 1e4*b*c", "initial": 1}, "b": {"rate": "k*a - 1e4*b*c - 3e7*b^2", "initial": 0}},
                 "algebraics": {"c": {"equation": "a + b + c == 1"}}, "parameters": {"k": {"value": 0.04}},
                 "times": [0, 1, 10], "sensitivities": ["k"], "options": {"tolerance": 1e-6}}""");
    }
}
