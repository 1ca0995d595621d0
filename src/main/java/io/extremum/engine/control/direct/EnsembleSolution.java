package io.extremum.engine.control.direct;

import io.extremum.engine.control.model.ControlSolution;
import io.extremum.engine.solve.Status;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The answer for an {@link Ensemble}. Each member's status is the program's, unless its own replay lowers it.
 *
 * @param objective of the program, in the user's sense
 * @param duals of the rows that {@link Ensemble#join} named
 */
public record EnsembleSolution(List<ControlSolution> members, double objective, double[] duals) {
    /** The first member that is not optimal, or else the first: its status and message stand for all. */
    public ControlSolution weakest() {
        return Collections.min(
                members,
                Comparator.comparingInt(member ->
                        member.status() == Status.OPTIMAL ? 2 : member.status() == Status.INACCURATE ? 1 : 0));
    }
}
