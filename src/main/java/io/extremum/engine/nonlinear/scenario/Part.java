package io.extremum.engine.nonlinear.scenario;

import io.extremum.engine.nonlinear.model.NonlinearProgram;

/**
 * A program and its place in a {@link JoinedProgram}.
 *
 * @param name for messages, such as "the scenario 'night'"
 * @param variables for each of its variables, the one of the whole that it stands for; none twice
 * @param rows for each of its rows, the one of the whole that it is added to
 */
public record Part(String name, NonlinearProgram program, int[] variables, int[] rows) {

    public Part {
        if (variables.length != program.variableCount() || rows.length != program.rowCount()) {
            throw new IllegalArgumentException("a part needs a place for each of its %d variables and %d rows"
                    .formatted(program.variableCount(), program.rowCount()));
        }
    }

    Part fork() {
        return new Part(name, program.fork(), variables, rows);
    }
}
