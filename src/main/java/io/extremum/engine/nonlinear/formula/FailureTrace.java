package io.extremum.engine.nonlinear.formula;

import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.expression.Diagnosis.Finding;
import io.extremum.engine.input.Suggestions;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;

/** Puts into words why a model cannot be evaluated or differentiated at a point. */
record FailureTrace(FormulaModel model, double[] x) {
    private static final int MOST_VARIABLES_SHOWN = 5;

    /** Such as "in the constraint 'flow[2]', log(-1) is undefined at h[2] = -1". */
    Optional<String> explain() {
        return Diagnosis.find(model.graph(), model.roots(), model.variables().nodes(), x)
                .map(finding -> "in " + place(finding) + ", " + finding.cause() + values(finding.inputs()));
    }

    private String place(Finding finding) {
        int row = finding.root() - 1;
        return row < 0
                ? "the objective"
                : "the constraint " + Suggestions.quote(model.rows().name(row));
    }

    private String values(int[] variables) {
        StringJoiner list = new StringJoiner(", ", " at ", variables.length > MOST_VARIABLES_SHOWN ? ", …" : "");
        Arrays.stream(variables)
                .limit(MOST_VARIABLES_SHOWN)
                .forEach(j -> list.add(model.variables().name(j) + " = " + Diagnosis.show(x[j])));
        return list.setEmptyValue("").toString();
    }
}
