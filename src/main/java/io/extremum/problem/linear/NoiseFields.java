package io.extremum.problem.linear;

import org.jspecify.annotations.Nullable;

/** The fields with which a request describes white noise. The constants are their OpenAPI descriptions. */
public interface NoiseFields {
    String ENTRY = "The matrix through which the process noise enters the states. Default: the identity.";
    String PROCESS = "The covariance of the process noise w; in continuous time its intensity.";
    String MEASUREMENT =
            "The covariance of the measurement noise v; in continuous time its intensity, which must be positive definite.";
    String CROSS = "The mean of w vᵀ, for the noises of one time. Default: 0.";

    @Nullable
    VaryingMatrix noiseEntry();

    @Nullable
    VaryingMatrix processNoise();

    @Nullable
    VaryingMatrix measurementNoise();

    @Nullable
    VaryingMatrix crossNoise();
}
