package io.extremum.problem.nlp;

import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.format.nl.NlFile;
import io.extremum.problem.Result;
import io.extremum.problem.formula.FormulaProblem;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.nlp.NlpResult.LocalOptimum;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A model from a request or a file, with the names under which its results are given and read back.
 *
 * @param dualsByName takes a multiplier for each row
 * @param dualsByRow its reverse, with 0 for what is missing
 */
record NamedModel(
        FormulaModel model,
        Layout variables,
        Function<double[], Map<String, Numbers>> dualsByName,
        Function<Map<String, Numbers>, double[]> dualsByRow,
        List<String> warnings) {

    static NamedModel of(FormulaProblem problem) {
        return new NamedModel(
                problem.model(),
                problem.unknowns().layout(),
                problem.rows()::byName,
                duals -> problem.rows().fromNames(duals, problem.model().maximize()),
                problem.warnings());
    }

    static NamedModel of(NlFile file) {
        Layout variables = new Layout();
        variables.add("x", List.of(file.model().variables().count()));
        Layout rows = new Layout();
        rows.add("rows", List.of(file.model().rows().count()));
        return new NamedModel(file.model(), variables, rows::byName, rows::toVector, file.warnings());
    }

    Result<NlpResult> result(Result<Found> solved) {
        NonlinearPoint point = solved.details().point();
        List<LocalOptimum> named = solved.details().optima().stream()
                .map(optimum -> new LocalOptimum(optimum.objective(), variables.byName(optimum.x()), optimum.starts()))
                .toList();
        NlpResult details = new NlpResult(
                variables.byName(point.x()),
                dualsByName.apply(point.rowDuals()),
                variables.byName(point.reducedCosts()),
                named.isEmpty() ? null : named,
                solved.details().secondOrder(),
                null,
                null);
        return new Result<>(
                solved.status(),
                solved.message(),
                solved.method(),
                solved.objective(),
                solved.residuals(),
                solved.iterations(),
                solved.warnings(),
                details);
    }
}
