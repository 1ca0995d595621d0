package io.extremum.problem.design;

import io.extremum.engine.design.dynamic.Campaign;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.EarlierJob;
import io.extremum.problem.Limits;
import io.extremum.problem.design.request.DesignRequest;
import io.extremum.problem.design.request.Factor;
import io.extremum.problem.dynamic.Horizon;
import io.extremum.problem.dynamic.ModelDescription;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A finished fit, from which a design takes its model, its estimates and what its data have told.
 *
 * @param model with the estimates as the parameters' values; parameters that the fit held are constants
 * @param sigma for observables without one: as the fit stated it, or as its residuals show it
 * @param covariance of the model's parameters; absent unless the fit determined all
 * @param runs reads the fit's experiments at given parameter values; empty if only the covariance can stand for them
 */
record EarlierFit(
        ModelDescription model,
        Map<String, Variable> factors,
        @Nullable Formula sigma,
        double @Nullable [][] covariance,
        Function<Map<String, Variable>, Optional<List<Campaign.Earlier>>> runs) {
    static final String POINTER = "/options/warmStart";

    static EarlierFit of(EarlierJob job, Limits limits) {
        return switch (job.kind()) {
            case "parameter-estimation" -> new FitReader(job, limits).ofEstimation();
            case "least-squares" -> new FitReader(job, limits).ofLeastSquares();
            default ->
                throw InvalidInputException.at(
                        POINTER,
                        "a design builds on a job of the kind parameter-estimation or least-squares, not "
                                + job.kind());
        };
    }

    /** The request, with all that it leaves out taken from the fit, name by name. A factor takes a constant's place. */
    DesignRequest complete(DesignRequest given) {
        List<String> estimated = List.copyOf(Brief.orNone(model.parameters()).keySet());
        Brief.orNone(given.parameters())
                .keySet()
                .forEach(
                        name -> Names.find(name, estimated, "estimated parameter", Fault.pointer("/parameters", name)));
        Map<String, Factor> allFactors = new LinkedHashMap<>();
        factors.forEach((name, variable) -> allFactors.put(name, Factor.of(variable)));
        allFactors.keySet().removeAll(Brief.orNone(given.constants()).keySet());
        allFactors.putAll(Brief.orNone(given.factors()));
        Map<String, Numbers> constants = new LinkedHashMap<>(Brief.orNone(model.constants()));
        constants.keySet().removeAll(allFactors.keySet());
        ModelDescription merged = new ModelDescription(
                merged(model.states(), given.states()),
                merged(model.algebraics(), given.algebraics()),
                merged(model.parameters(), given.parameters()),
                merged(model.controls(), given.controls()),
                merged(constants, given.constants()),
                merged(model.definitions(), given.definitions()),
                horizon(given.horizon()),
                merged(model.observables(), given.observables()));
        return given.with(merged, given.sigma() == null ? sigma : given.sigma(), allFactors);
    }

    Optional<double[][]> covariance(int parameters) {
        return Optional.ofNullable(covariance).filter(matrix -> matrix.length == parameters);
    }

    Optional<List<Campaign.Earlier>> experiments(Map<String, Variable> parameters) {
        return runs.apply(parameters);
    }

    private @Nullable Horizon horizon(@Nullable Horizon given) {
        Horizon fitted = model.horizon();
        if (given == null || fitted == null) {
            return given == null ? fitted : given;
        }
        return new Horizon(given.start() == null ? fitted.start() : given.start(), given.end(), given.steps());
    }

    private static <T> Map<String, T> merged(@Nullable Map<String, T> fitted, @Nullable Map<String, T> given) {
        Map<String, T> merged = new LinkedHashMap<>(Brief.orNone(fitted));
        merged.putAll(Brief.orNone(given));
        return merged;
    }
}
