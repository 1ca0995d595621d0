package io.extremum.problem.simulation;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How a simulation steps. */
public record SimulationOptions(
        @Schema(
                description =
                        "The integrator. Default: auto, which begins with dormand-prince and changes to radau if the model is stiff.")
        @Nullable
        SimulationMethod method,

        @Schema(
                description =
                        "The longest step; rk4 and euler take even steps of at most this length. Default: a 50th of the time simulated; for rk4 and euler a 1000th.")
        @Nullable
        Double step,

        @Schema(
                description =
                        "The error allowed in a step on top of the relative 'tolerance'. Default: found from the states' sizes.")
        @Nullable
        Double absoluteTolerance,

        @Schema(
                description =
                        "Whether steps end at the switches of if, abs, sign, min and max. Without, sensitivities miss their jumps. Default: true.")
        @Nullable
        Boolean locateSwitches) {

    public SimulationOptions {
        if (step != null && !(step > 0)) {
            throw InvalidInputException.at("/step", "must be above 0");
        }
        if (absoluteTolerance != null && !(absoluteTolerance > 0)) {
            throw InvalidInputException.at("/absoluteTolerance", "must be above 0");
        }
    }
}
