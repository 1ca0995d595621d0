package io.extremum.engine.control.transcription;

import io.extremum.engine.control.program.StagedProgram;
import io.extremum.engine.control.program.Use;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import java.util.Arrays;

/** A program's solution in the problem's own units. The program must not be evaluated elsewhere while it is read. */
public final class Answer {
    private final StagedProgram program;
    private final NonlinearPoint point;

    /** The Lagrangian's gradient from the even and from the odd steps. No two of either kind have a state in common. */
    private final double[][] pulls;

    public Answer(StagedProgram program, NonlinearPoint point) {
        this.program = program;
        this.point = point;
        pulls = new double[2][];
        Arrays.setAll(pulls, parity -> program.lagrangianGradient(point, owner -> owner >= 0 && owner % 2 == parity));
        program.objective(point.x());
    }

    public double[] values(int[] variables) {
        double[] values = new double[variables.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = program.valueOf(variables[k], point.x());
        }
        return values;
    }

    /** In the user's sense. */
    public double dual(int row) {
        return program.dualOf(row, point.rowDuals());
    }

    double output(Use use, int output) {
        return program.lastOutput(use, output);
    }

    /** Right for the states at both ends of this owner's step. */
    double[] pullOf(int owner) {
        return pulls[owner % 2];
    }
}
