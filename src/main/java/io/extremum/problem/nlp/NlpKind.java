package io.extremum.problem.nlp;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.formula.FormulaProgram;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.scenario.FormulaSum;
import io.extremum.engine.solve.Budget;
import io.extremum.format.nl.NlFile;
import io.extremum.format.nl.NlReader;
import io.extremum.problem.Context;
import io.extremum.problem.Limits;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import io.extremum.problem.Result;
import io.extremum.problem.formula.FormulaProblem;
import io.extremum.problem.formula.FormulaProblem.Form;
import io.extremum.problem.formula.Unknowns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Nonlinear programs, written as formulas or posted as an AMPL .nl file. */
public final class NlpKind implements ProblemKind<NlpRequest, NlpOptions, NlpResult> {
    private static final String NO_INTEGERS =
            "'nlp' takes only continuous variables; the kind 'lp' takes whole numbers";

    @Override
    public String name() {
        return "nlp";
    }

    @Override
    public String summary() {
        return "Find a local optimum of a nonlinear objective under nonlinear constraints.";
    }

    @Override
    public Class<NlpRequest> requestType() {
        return NlpRequest.class;
    }

    @Override
    public Class<NlpOptions> optionsType() {
        return NlpOptions.class;
    }

    @Override
    public Class<NlpResult> resultType() {
        return NlpResult.class;
    }

    @Override
    public List<String> fileFormats() {
        return List.of("nl");
    }

    @Override
    public Prepared<NlpResult> prepare(NlpRequest request, Context<NlpOptions> context) {
        if (request.hasScenarios()) {
            return prepared(ScenarioProblem.of(request, context.limits()), context);
        }
        FormulaProblem problem = FormulaProblem.of(request, Form.NONLINEAR, context.limits());
        problem.unknowns().refuseIntegers("/variables", NO_INTEGERS);
        return prepared(NamedModel.of(problem), context);
    }

    @Override
    public Prepared<NlpResult> prepareFile(byte[] content, Context<NlpOptions> context) {
        Limits limits = context.limits();
        NlFile file =
                NlReader.read(content, new NlReader.Caps(limits.variables(), limits.constraints(), limits.terms()));
        if (file.integerCount() > 0) {
            throw InvalidInputException.at(
                    "", "the file marks " + file.integerCount() + " of its variables as integer, but " + NO_INTEGERS);
        }
        if (file.model().variables().count() == 0) {
            throw InvalidInputException.at("", "the file has no variables");
        }
        return prepared(NamedModel.of(file), context);
    }

    @Override
    public List<String> warmUpBodies() {
        return WarmUp.BODIES;
    }

    private static Prepared<NlpResult> prepared(NamedModel named, Context<NlpOptions> context) {
        FormulaModel model = named.model();
        NonlinearOptions options = context.options().toEngine(context.tolerance(), context.seed());
        requireFit(options.method(), model, context.limits());
        List<String> warnings = new ArrayList<>(named.warnings());
        warnings.addAll(MethodOptions.warnings(context.options(), options.method()));
        if (context.warmStart().isPresent()) {
            WarmStart warm = WarmStart.of(context.warmStart().get(), named);
            options = options.withWarmStart(warm.point());
            warnings.addAll(warm.warnings());
        }
        Map<String, Integer> sizes = Map.of(
                "variables",
                model.variables().count(),
                "constraints",
                model.rows().count());
        NonlinearOptions settled = options;
        return new Prepared<>(sizes, warnings, budget -> named.result(solve(model, null, settled, context, budget)));
    }

    private static Prepared<NlpResult> prepared(ScenarioProblem problem, Context<NlpOptions> context) {
        Unknowns unknowns = problem.sharing().unknowns();
        unknowns.refuseIntegers("/variables", NO_INTEGERS);
        JoinedModel joined = new JoinedModel(problem);
        List<String> warnings = problem.warnings();
        List<double[]> starts = context.warmStart()
                .map(job -> WarmStart.ofScenarios(job, problem, warnings))
                .orElseGet(() -> Collections.nCopies(problem.cases().size(), unknowns.start()));
        FormulaModel model = joined.sum.whole(joined.start(starts));
        NonlinearOptions options = context.options().toEngine(context.tolerance(), context.seed());
        requireFit(options.method(), model, context.limits());
        warnings.addAll(MethodOptions.warnings(context.options(), options.method()));
        Map<String, Integer> sizes = Map.of(
                "variables",
                model.variables().count(),
                "constraints",
                model.rows().count(),
                "scenarios",
                problem.cases().size());
        return new Prepared<>(sizes, warnings, budget -> {
            Result<Found> solved = solve(model, joined.sum, options, context, budget);
            return new ScenarioReport(problem, joined, solved, options.tolerance(), budget).result();
        });
    }

    private static Result<Found> solve(
            FormulaModel model,
            @Nullable FormulaSum pieces,
            NonlinearOptions options,
            Context<NlpOptions> context,
            Budget budget) {
        boolean testsSecondOrder = Boolean.TRUE.equals(context.options().secondOrder());
        Result<Found> result = NlpSolve.run(model, pieces, options, !testsSecondOrder, budget);
        return testsSecondOrder ? SecondOrderReport.addTo(result, model, options.tolerance(), budget) : result;
    }

    private static void requireFit(NonlinearMethod method, FormulaModel model, Limits limits) {
        if (method == NonlinearMethod.AUTO) {
            return;
        }
        Budget memoryOnly =
                new Budget(Double.POSITIVE_INFINITY, Budget.NO_CAP, limits.memoryBytes(), () -> false, line -> {});
        FormulaProgram program = FormulaProgram.of(model, memoryOnly);
        NonlinearSolver.objection(method, program).ifPresent(objection -> {
            String others = Arrays.stream(NonlinearMethod.values())
                    .filter(other -> NonlinearSolver.objection(other, program).isEmpty())
                    .map(NonlinearMethod::label)
                    .collect(Collectors.joining(", "));
            throw InvalidInputException.at(
                    "/options/method",
                    "'" + method.label() + "' cannot take this problem: " + objection + "; these can: " + others);
        });
    }
}
