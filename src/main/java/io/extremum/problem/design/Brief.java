package io.extremum.problem.design;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Context;
import io.extremum.problem.Limits;
import io.extremum.problem.design.DesignOptions.DesignMethod;
import io.extremum.problem.design.request.DesignRequest;
import io.extremum.problem.dynamic.DynamicRequest;
import io.extremum.problem.dynamic.ModelDescription;
import io.extremum.problem.dynamic.Observable;
import io.extremum.problem.estimation.request.Experiment;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A request in which an earlier fit and the defaults have filled the gaps, and whose fields suit its kind of model. */
record Brief(DesignRequest request, Optional<EarlierFit> fit, Context<DesignOptions> context, List<String> warnings) {
    static Brief of(DesignRequest given, Optional<EarlierFit> fit, Context<DesignOptions> context) {
        if (orNone(given.parameters()).isEmpty()) {
            throw InvalidInputException.at(
                    "/parameters", "at least one parameter is needed, or a fit named in 'options.warmStart'");
        }
        if (orNone(given.observables()).isEmpty()) {
            throw InvalidInputException.at("/observables", "at least one observable is needed");
        }
        List<String> warnings = new ArrayList<>();
        List<String> valueless = lacking(given.parameters(), parameter -> parameter.start() == null);
        if (!valueless.isEmpty()) {
            warnings.add("no 'value' is given for " + Layout.list(valueless)
                    + ", so the design assumes 0 or the nearest bound");
        }
        List<String> noiseless = lacking(given.observables(), observable -> observable.sigma() == null);
        if (given.sigma() == null && !noiseless.isEmpty()) {
            warnings.add("no 'sigma' is given for " + Layout.list(noiseless) + ", so the design assumes 1");
        }
        ModelDescription model = withSigma(given, requireNonNullElse(given.sigma(), new Formula("1")));
        Brief brief = new Brief(given.with(model, given.sigma(), orNone(given.factors())), fit, context, warnings);
        brief.refuseMisplacedFields();
        return brief;
    }

    /** The model with this standard deviation for the observables that have none. */
    static ModelDescription withSigma(DynamicRequest model, Formula sigma) {
        Map<String, Observable> observables = new LinkedHashMap<>();
        orNone(model.observables())
                .forEach((name, given) -> observables.put(
                        name, new Observable(given.expression(), requireNonNullElse(given.sigma(), sigma))));
        return new ModelDescription(
                model.states(),
                model.algebraics(),
                model.parameters(),
                model.controls(),
                model.constants(),
                model.definitions(),
                model.horizon(),
                observables);
    }

    static <T> Map<String, T> orNone(@Nullable Map<String, T> given) {
        return requireNonNullElse(given, Map.of());
    }

    boolean isDynamic() {
        return !orNone(request.states()).isEmpty();
    }

    DesignMethod method() {
        return isDynamic() ? DesignMethod.RELAX_AND_ROUND : DesignMethod.COLUMN_GENERATION;
    }

    Limits limits() {
        return context.limits();
    }

    List<Experiment> previous() {
        return requireNonNullElse(request.previous(), List.of());
    }

    boolean hasEarlierKnowledge() {
        return fit.isPresent() || request.prior() != null || !previous().isEmpty();
    }

    private static <T> List<String> lacking(@Nullable Map<String, T> given, Predicate<T> lacks) {
        return orNone(given).entrySet().stream()
                .filter(entry -> lacks.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void refuseMisplacedFields() {
        Map<String, Boolean> isGiven = new LinkedHashMap<>();
        if (isDynamic()) {
            isGiven.put("/runs", request.runs() != null);
            isGiven.put("/candidates", request.candidates() != null);
        } else {
            isGiven.put("/algebraics", !orNone(request.algebraics()).isEmpty());
            isGiven.put("/controls", !orNone(request.controls()).isEmpty());
            isGiven.put("/horizon", request.horizon() != null);
            isGiven.put("/sampling", request.sampling() != null);
            isGiven.put("/costs", request.costs() != null);
            isGiven.put("/pauses", request.pauses() != null);
            isGiven.put("/newExperiments", request.newExperiments() != null);
            isGiven.put("/options/intervals", context.options().intervals() != null);
            isGiven.put("/options/starts", context.options().starts() != null);
        }
        String rule = isDynamic()
                ? "is for a model without states; with them, use 'newExperiments', 'sampling' and the factors' 'levels'"
                : "needs a model with 'states'";
        InvalidInputException.throwIfAny(lacking(isGiven, given -> given).stream()
                .map(pointer -> Fault.at(pointer, rule))
                .toList());
        DesignMethod asked = requireNonNullElse(context.options().method(), DesignMethod.AUTO);
        if (asked != DesignMethod.AUTO && asked != method()) {
            throw InvalidInputException.at(
                    "/options/method",
                    "a model " + (isDynamic() ? "with" : "without") + " states takes 'auto' or '" + Json.name(method())
                            + "'");
        }
    }
}
