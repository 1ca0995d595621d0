package io.extremum.engine.estimation.fitting.shooting;

import org.jspecify.annotations.Nullable;

/**
 * What following a {@link Leg} gave. A row of slopes has the derivatives by the node's states, which a first leg lacks,
 * and then by the run's unknowns. There are no rows unless they were asked for.
 *
 * @param start the states and the consistent algebraics at the beginning
 * @param end the same at the end
 * @param values the outputs that were noted
 * @param failure why the leg could not be followed; the rest is then empty
 */
public record Segment(
        double[] start,
        double[] end,
        double[][] endSlopes,
        double[] values,
        double[][] slopes,
        double[] peaks,
        Stages stages,
        @Nullable String failure) {

    /**
     * The inner points of a collocation polynomial, stage after stage.
     *
     * @param defect the sum of the collocation equations' misses, each over the size of its terms
     * @param steps for each, a row of slopes and then the change that meets the linearized equations
     */
    public record Stages(double defect, double[][] steps) {
        static final Stages NONE = new Stages(0, new double[0][]);
    }

    static Segment failed(String why) {
        double[] none = {};
        return new Segment(none, none, new double[0][], none, new double[0][], none, Stages.NONE, why);
    }

    public boolean hasFailed() {
        return failure != null;
    }

    /** By how much the end of a state moves when the linearized collocation equations are met. */
    public double endShift(int state) {
        double[][] steps = stages.steps();
        return steps.length == 0 ? 0 : steps[steps.length - endSlopes.length + state][steps[0].length - 1];
    }
}
