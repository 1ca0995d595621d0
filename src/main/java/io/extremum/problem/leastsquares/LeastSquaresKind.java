package io.extremum.problem.leastsquares;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.leastsquares.LeastSquaresSolver;
import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitOptions;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.FitSolution;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import io.extremum.problem.json.Json;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Fits a formula to measurements. */
public final class LeastSquaresKind
        implements ProblemKind<LeastSquaresRequest, LeastSquaresOptions, LeastSquaresResult> {

    @Override
    public String name() {
        return "least-squares";
    }

    @Override
    public String summary() {
        return "Fit a linear or nonlinear model to measurements, with the uncertainty of its parameters.";
    }

    @Override
    public Class<LeastSquaresRequest> requestType() {
        return LeastSquaresRequest.class;
    }

    @Override
    public Class<LeastSquaresOptions> optionsType() {
        return LeastSquaresOptions.class;
    }

    @Override
    public Class<LeastSquaresResult> resultType() {
        return LeastSquaresResult.class;
    }

    @Override
    public List<String> fileParts() {
        return List.of("data");
    }

    @Override
    public List<String> warmUpBodies() {
        return WarmUp.bodies();
    }

    @Override
    public Prepared<LeastSquaresResult> prepare(LeastSquaresRequest request, Context<LeastSquaresOptions> context) {
        FitModel model = FitModel.of(request, context);
        FitProblem problem = model.problem();
        FitOptions options = context.options().forEngine(context.tolerance(), context.seed());
        objection(options.method(), request, model).ifPresent(reason -> {
            String others = Arrays.stream(FitMethod.values())
                    .filter(method -> objection(method, request, model).isEmpty())
                    .map(Json::name)
                    .collect(Collectors.joining(", "));
            throw InvalidInputException.at(
                    "/options/method",
                    "'%s' %s; this fit can use %s".formatted(Json.name(options.method()), reason, others));
        });
        Map<String, Integer> sizes = new LinkedHashMap<>();
        sizes.put("parameters", problem.parameterCount());
        sizes.put("measurements", problem.residuals().rowCount());
        sizes.put("constraints", problem.constraints().count());
        boolean includeFitted = Objects.requireNonNullElse(context.options().includeFitted(), true);
        return new Prepared<>(sizes, model.warnings(), budget -> {
            FitSolution solution = LeastSquaresSolver.solve(problem, options, budget);
            return new FitReport(request, model, options, solution, budget).result(includeFitted);
        });
    }

    private static Optional<String> objection(FitMethod method, LeastSquaresRequest request, FitModel model) {
        boolean isOneRun = model.series().size() == 1;
        if (method == FitMethod.RECURSIVE && (!isOneRun || request.measurementCovariance() != null)) {
            return Optional.of("takes one formula over the table, with independent measurements");
        }
        return LeastSquaresSolver.objection(method, model.problem());
    }
}
