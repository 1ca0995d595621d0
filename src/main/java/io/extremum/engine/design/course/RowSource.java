package io.extremum.engine.design.course;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.dynamics.model.ModelStructure;

/** The {@link Aim rows} of a procedure's measurements, and their derivatives by its settings; see {@link Experiment}. */
public interface RowSource {
    boolean observe(double[] settings, double[] rows);

    boolean pullBack(double[] settings, double[] weights, double[] gradient);

    /** The same code with a memory of its own, for another experiment of the plan. */
    RowSource fork();

    /** The faster for a search. Variational equations miss the jump at a switch whose time moves. */
    static RowSource forSearch(Procedure procedure, Aim aim, double tolerance, Bench bench) {
        return ModelStructure.hasMovingJumps(procedure.model(), procedure.parameters())
                ? new TangentRows(procedure, aim, tolerance, bench)
                : VariationalRows.of(procedure, aim, tolerance, bench);
    }

    /** For values alone: the other way to the same rows, where the aim allows it. */
    static RowSource forCheck(Procedure procedure, Aim aim, double tolerance, Bench bench) {
        return aim.isRobust()
                ? VariationalRows.of(procedure, aim, tolerance, bench)
                : new TangentRows(procedure, aim, tolerance, bench);
    }
}
