package io.extremum.engine.control.direct;

import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.program.ProgramBuilder;
import io.extremum.engine.control.transcription.Transcription;
import java.util.List;

/** Problems that are solved as one program, such as the scenarios of one design. Usually there is only one. */
public interface Ensemble {
    /** Each has a graph of its own, since they are worked on in parallel. */
    List<ControlProblem> members();

    /** Whether all members have the same values for the parameter or control of this name. Shared controls need equal grids. */
    boolean shares(String name);

    /**
     * Adds the objective, negated if the members maximize, and whatever else joins them. It must not get better as a
     * member's objective gets worse. Returns the rows whose duals are wanted.
     */
    int[] join(ProgramBuilder builder, List<Transcription> transcriptions);

    static Ensemble of(ControlProblem problem) {
        return new Ensemble() {
            @Override
            public List<ControlProblem> members() {
                return List.of(problem);
            }

            @Override
            public boolean shares(String name) {
                return false;
            }

            @Override
            public int[] join(ProgramBuilder builder, List<Transcription> transcriptions) {
                transcriptions.get(0).addObjective(ProgramBuilder.OBJECTIVE, problem.maximize() ? -1 : 1);
                return new int[0];
            }
        };
    }
}
