package io.extremum.engine.design.dynamic;

import io.extremum.engine.design.course.Procedure;
import io.extremum.engine.design.course.Requirements;
import io.extremum.engine.design.model.Allowance;
import io.extremum.engine.design.model.Region;
import java.util.List;

/**
 * The new experiments to plan, which all follow one procedure, and what is known before them.
 *
 * @param allowance over the measurements of all new experiments, one experiment after the other
 * @param prior see {@link RowFormulas#prior}
 */
public record Campaign(
        Procedure procedure,
        Region region,
        Requirements requirements,
        int experiments,
        Allowance allowance,
        List<Earlier> previous,
        double[][] prior) {
    /** An experiment that was made: a procedure without settings, and how often each measurement was taken. */
    public record Earlier(String name, Procedure procedure, double[] counts) {}
}
