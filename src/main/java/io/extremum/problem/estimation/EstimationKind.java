package io.extremum.problem.estimation;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.estimation.fitting.Estimator;
import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationOptions;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import io.extremum.problem.estimation.reading.EstimationReader;
import io.extremum.problem.estimation.request.EstimationRequest;
import io.extremum.problem.json.Json;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The kind {@code parameter-estimation}. */
public final class EstimationKind implements ProblemKind<EstimationRequest, EstimationSettings, EstimationResult> {
    @Override
    public String name() {
        return "parameter-estimation";
    }

    @Override
    public String summary() {
        return "Fits the parameters and initial values of a dynamic model to one or many experiments, with their uncertainty.";
    }

    @Override
    public Class<EstimationRequest> requestType() {
        return EstimationRequest.class;
    }

    @Override
    public Class<EstimationSettings> optionsType() {
        return EstimationSettings.class;
    }

    @Override
    public Class<EstimationResult> resultType() {
        return EstimationResult.class;
    }

    @Override
    public List<String> fileParts() {
        return List.of("data");
    }

    @Override
    public List<String> warmUpBodies() {
        return List.of("""
                {"states": {"a": {"rate": "-k*a^2", "initial": 1}, "b": {"rate": "k*a^2 - m*b"}},
                 "parameters": {"k": {"start": 1, "lower": 0}, "m": {"start": 1}},
                 "data": "t,a,b\\n0.5,0.51,0.43\\n1,0.33,0.5\\n2,0.21,0.39\\n4,0.1,0.2"}""");
    }

    @Override
    public Prepared<EstimationResult> prepare(EstimationRequest request, Context<EstimationSettings> context) {
        EstimationReader reader = new EstimationReader(request, context);
        EstimationProblem problem = reader.problem();
        EstimationOptions options = context.options().forEngine(context.tolerance(), context.seed());
        if (!problem.loss().kind().isSmooth()
                && (problem.hasTies() || reader.trials().get(0).constraints().count() > 0)) {
            throw InvalidInputException.at(
                    "/loss",
                    "'" + Json.name(problem.loss().kind())
                            + "' takes neither constraints nor final values; use 'huber' with a small 'lossScale'");
        }
        Estimator.objection(options.method(), problem).ifPresent(reason -> {
            String others = Arrays.stream(EstimationMethod.values())
                    .filter(method -> Estimator.objection(method, problem).isEmpty())
                    .map(Json::name)
                    .collect(Collectors.joining(", "));
            throw InvalidInputException.at(
                    "/options/method",
                    "'%s' %s; this fit can use %s".formatted(Json.name(options.method()), reason, others));
        });
        int states = problem.runs().get(0).model().stateCount();
        context.limits()
                .checkEntries((double) options.intervals() * problem.runs().size() * states, "/options/intervals");
        Extras extras = Extras.of(request, reader, context.limits());
        Map<String, Integer> sizes = new LinkedHashMap<>();
        sizes.put("states", states);
        sizes.put("parameters", reader.catalogue().parameters().count());
        sizes.put("initialValues", (int) problem.unknowns().stream()
                .filter(unknown -> unknown.role() == Unknown.Role.INITIAL_VALUE)
                .count());
        sizes.put("experiments", problem.runs().size());
        sizes.put("measurements", problem.measurementCount());
        boolean includeFitted = requireNonNullElse(context.options().includeFitted(), true);
        return new Prepared<>(sizes, reader.warnings(), budget -> {
            Estimator estimator = Estimator.solve(problem, options, budget);
            return new EstimationReport(reader, estimator, extras).result(includeFitted, budget.iterations());
        });
    }
}
