package io.extremum.problem.leastsquares;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.text.Family;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One member of a {@code fit} or of {@code residuals}, as nodes.
 *
 * @param observed 0 for a plain residual
 * @param name such as {@code /residuals/0[3]}, for messages
 */
record Term(int observed, int model, int sigma, String pointer, String sigmaPointer, Supplier<String> name) {

    /** Writes out the request's formulas. A {@code sigma} with a number for each row is left to the caller, as 1. */
    static List<Term> all(LeastSquaresRequest request, Scope scope, int[] parameters, Limits limits) {
        FormulaList formulas = Objects.requireNonNull(request.fit() == null ? request.residuals() : request.fit());
        FormulaList sigma = request.sigma();
        boolean byFormula = sigma != null && (sigma.size() == 1 || sigma.size() == formulas.size());
        List<Term> terms = new ArrayList<>();
        Faults faults = new Faults();
        for (int k = 0; k < formulas.size(); k++) {
            String text = formulas.texts().get(k);
            String pointer = formulas.pointer(request.fit() == null ? "/residuals" : "/fit", k);
            int which = sigma == null ? 0 : k % sigma.size();
            String sigmaPointer = sigma == null ? "/sigma" : sigma.pointer("/sigma", which);
            faults.attempt(() -> {
                Scope.Fit sides = request.fit() == null ? null : scope.fit(text, pointer);
                Family model = sides == null ? scope.family(text, pointer) : sides.model();
                int deviation = sigma != null && byFormula
                        ? scope.expression(sigma.texts().get(which), sigmaPointer)
                        : Graph.ONE;
                if (!scope.graph().isConstant(deviation) && scope.graph().dependsOn(deviation, parameters)) {
                    throw InvalidInputException.at(
                            sigmaPointer, "must not depend on a parameter, or the fit would gain by raising it");
                }
                limits.checkConstraints((double) terms.size() + model.size(), pointer);
                IntStream.range(0, model.size())
                        .forEach(member -> terms.add(new Term(
                                sides == null ? Graph.ZERO : sides.observed().nodes()[member],
                                model.nodes()[member],
                                deviation,
                                pointer,
                                sigmaPointer,
                                () -> pointer + model.label(member))));
            });
        }
        faults.throwIfAny();
        if (terms.isEmpty()) {
            throw InvalidInputException.at(
                    request.fit() == null ? "/residuals" : "/fit", "its ranges are empty, so there is nothing to fit");
        }
        return terms;
    }

    int residual(Graph graph, int weight) {
        return graph.multiply(graph.subtract(model, observed), weight);
    }
}
