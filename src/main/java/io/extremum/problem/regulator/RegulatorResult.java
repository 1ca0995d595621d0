package io.extremum.problem.regulator;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The law u = feedForward − gain · x − disturbanceGain · z at time 0, and what follows from it. */
public record RegulatorResult(
        @Schema(
                description =
                        "K at time 0: a column for each state and then each integral, or with output feedback for each output.")
        double @Nullable [][] gain,

        @Schema(description = "P at time 0, where xᵀPx is the cost to go; with a margin, that of the shifted plant.")
        double @Nullable [][] riccati,

        @Schema(description = "The eigenvalues of A − BK as [re, im], ascending by re, then im.")
        double @Nullable [][] poles,

        @Schema(description = "As [re, im], the mode that rules out a stabilising optimum.")
        double @Nullable [] mode,

        @Schema(description = "The gain on a measured or modelled disturbance, at time 0.")
        double @Nullable [][] disturbanceGain,

        @Schema(description = "The part of u that comes from references and a known disturbance, at time 0.")
        double @Nullable [] feedForward,

        @Schema(description = "The law over time, where it varies.") @Nullable
        LawSchedule schedule,

        @Schema(description = "Where the linear loop settles under constant references and disturbances.") @Nullable
        RestPoint restPoint,

        @Schema(description = "The simulated closed loop.") @Nullable
        Motion trajectory,

        @Schema(description = "The margins at each input, with the other inputs' loops closed.") @Nullable
        List<Margins> margins,

        @Schema(description = "In LQG, the steady filter.") @Nullable
        Filter filter,

        @Schema(description = "In LQG, the controller from y to u; its states are the integrals and then the estimate.")
        @Nullable
        StateSpace controller,

        @Schema(description = "The linear plant that stood in for a dynamic model.") @Nullable
        Linearized linearization) {

    /** The law by time. */
    @Schema(name = "RegulatorSchedule")
    public record LawSchedule(
            @Schema(description = "The times. In discrete time the last step's law is repeated at the horizon's end.")
            double[] t,

            @Schema(description = "K at each time of a finite horizon.") @Nullable
            List<double[][]> gain,

            @Schema(description = "P at each time of a finite horizon.") @Nullable
            List<double[][]> riccati,

            @Schema(description = "The gain on the disturbance at each time of a finite horizon.") @Nullable
            List<double[][]> disturbanceGain,

            @Schema(description = "The feed-forward at each time.") @Nullable
            List<double[]> feedForward) {}

    /** A state of rest. */
    @Schema(name = "RegulatorRestPoint")
    public record RestPoint(
            @Schema(description = "The states and then the integrals.")
            double[] x,

            @Schema(description = "The inputs.") double[] u) {}

    /** A motion of the closed loop. */
    @Schema(name = "RegulatorTrajectory")
    public record Motion(
            @Schema(description = "The times.") double[] t,

            @Schema(description = "For each time, the states and then the integrals.")
            List<double[]> x,

            @Schema(description = "For each time, the inputs.")
            List<double[]> u) {}

    /** Stability margins at one input; null where there is no limit. */
    @Schema(name = "RegulatorMargins")
    public record Margins(
            @Schema(
                    description =
                            "The loop stays stable if the input is multiplied by a factor above this and below 'highestGain'.")
            double lowestGain,

            @Schema(description = "The upper limit of that factor; null if there is none.")
            double highestGain,

            @Schema(description = "The phase margin in degrees; null if the loop's gain never is 1.")
            double phase,

            @Schema(description = "The frequency of the phase margin, in radians per unit of time or per step.")
            double crossover,

            @Schema(description = "The shortest delay that makes the loop unstable, in units of time or steps.")
            double delay,

            @Schema(description = "The least distance of the loop's frequency response from −1.")
            double modulus) {}

    /** A steady filter. */
    @Schema(name = "RegulatorFilter")
    public record Filter(
            @Schema(description = "Its gain; in discrete time that of the measurement update.")
            double[][] gain,

            @Schema(description = "Its error's covariance; in discrete time before the update.")
            double[][] covariance,

            @Schema(description = "Its poles as [re, im].") double[][] poles) {}

    /** ξ′ or ξ⁺ = Aξ + By, and u = Cξ + Dy. */
    @Schema(name = "RegulatorController")
    public record StateSpace(
            @Schema(description = "The system matrix.") @JsonProperty("A")
            double[][] a,

            @Schema(description = "The matrix by which y enters.") @JsonProperty("B")
            double[][] b,

            @Schema(description = "The matrix from the controller's states to u.") @JsonProperty("C")
            double[][] c,

            @Schema(description = "The matrix from y to u.") @JsonProperty("D")
            double[][] d) {}

    /** A model's linearisation. The law acts on the differences from the operating point. */
    @Schema(name = "RegulatorLinearization")
    public record Linearized(
            @Schema(description = "The states at the operating point, in the order of the matrices.")
            Map<String, Double> states,

            @Schema(description = "The controls at the operating point, in the order of the matrices.")
            Map<String, Double> controls,

            @Schema(description = "The derivative of the rates or next values by the states.") @JsonProperty("A")
            double[][] a,

            @Schema(description = "Their derivative by the controls.") @JsonProperty("B")
            double[][] b,

            @Schema(description = "The observables' derivative by the states.") @JsonProperty("C")
            double @Nullable [][] c) {}
}
