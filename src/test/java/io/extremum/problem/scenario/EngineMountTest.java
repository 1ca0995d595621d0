package io.extremum.problem.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.Solving.Solved;
import io.extremum.problem.json.Json;
import org.junit.jupiter.api.Test;

class EngineMountTest {

    @Test
    void theExampleHasEightSetpointsAndThirteenDegreesOfFreedom() {
        assertThat(new Car().solving().prepare().prepared().sizes().toString())
                .contains("states=26", "parameters=18", "scenarios=8");
    }

    @Test
    void twoOfItsSetpointsOnACoarseGridAgreeWithTheFrequencyResponse() {
        Car car = new Car()
                .withMostTwist(13)
                .withScenarios(Car.road("[11]"), Car.engine("[11]"))
                .withSweep(Car.engine("[17]"));
        Solved solved = car.solving()
                .option("intervals", 6)
                .option("simulationTolerance", 1e-2)
                .solve();
        assertThat(solved.status()).isEqualTo("optimal");
        FrequencyResponse after = new FrequencyResponse(car.constants(), solved.at("parameters"));
        assertThat(solved.number("scenarios.road-0.objective")).isCloseTo(after.cost(11, 1, 0), withinPercentage(1));
        assertThat(solved.number("scenarios.engine-0.objective"))
                .isCloseTo(after.cost(11, 0, 100), withinPercentage(1));
        assertThat(solved.number("sweep.engine.objective.0")).isCloseTo(after.cost(17, 0, 100), withinPercentage(1));
        assertThat(Vectors.maxNorm(solved.numbers("scenarios.engine-0.trajectory.twist[1]")))
                .isBetween(12.99, 13 + 1e-6);

        FrequencyResponse before =
                new FrequencyResponse(car.constants(), Json.mapper().readTree("""
                {"stiffness": [[250, 250, 250], [250, 250, 250], [250, 250, 250]], "shift": [[0, 0, 0], [0, 0, 0], [0, 0, 0]]}"""));
        assertThat(solved.number("objective")).isLessThan(0.2 * (before.cost(11, 1, 0) + before.cost(11, 0, 100)));
    }
}
