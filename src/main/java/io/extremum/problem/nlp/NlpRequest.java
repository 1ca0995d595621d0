package io.extremum.problem.nlp;

import io.extremum.problem.formula.Constraints;
import io.extremum.problem.formula.FormulaRequest;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A nonlinear program in formulas. */
public record NlpRequest(
        @Schema(description = FormulaRequest.VARIABLES) Map<String, Variable> variables,
        @Schema(description = Formulas.CONSTANTS) @Nullable Map<String, Numbers> constants,

        @Schema(description = Formulas.DEFINITIONS) @Nullable
        Map<String, Formula> definitions,

        @Schema(description = FormulaRequest.MINIMIZE) @Nullable
        Formula minimize,

        @Schema(description = FormulaRequest.MAXIMIZE) @Nullable
        Formula maximize,

        @Schema(description = Formulas.CONSTRAINTS) @Nullable
        Constraints constraints)
        implements FormulaRequest {}
