package io.extremum.problem.linear;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.formula.Variable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For kinds that take a dynamic model's parameters as given. */
public final class ParameterValues {
    private ParameterValues() {}

    /** Refuses a parameter without a value; {@code user} is who needs it. */
    public static void require(@Nullable Map<String, Variable> parameters, String user) {
        requireNonNullElse(parameters, Map.<String, Variable>of()).forEach((name, parameter) -> {
            if (parameter.start() == null) {
                throw InvalidInputException.at(Fault.pointer("/parameters", name), user + " needs its 'value'");
            }
        });
    }
}
