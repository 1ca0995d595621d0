package io.extremum.engine.control.model;

/**
 * A number that is read off a trajectory, for use in the objective and the conditions.
 *
 * @param node the input node that stands for it
 * @param expression in the stage's variables, the time and the parameters
 * @param position where a {@link Kind#VALUE} is taken, as a fraction of the stage's duration
 */
public record Term(int node, Kind kind, int stage, int expression, double position) {
    /** How the expression is read. */
    public enum Kind {
        /** Over the stage; in discrete time, the total over all its steps but the last node. */
        INTEGRAL,
        VALUE
    }

    public boolean isIntegral() {
        return kind == Kind.INTEGRAL;
    }

    public Term withExpression(int other) {
        return new Term(node, kind, stage, other, position);
    }
}
