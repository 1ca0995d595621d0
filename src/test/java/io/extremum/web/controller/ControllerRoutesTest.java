package io.extremum.web.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.controller.Loop;
import io.extremum.problem.controller.Plant;
import io.extremum.problem.controller.StepRequest;
import io.extremum.problem.json.Json;
import io.extremum.problem.json.Numbers;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import io.extremum.service.Service;
import io.extremum.web.openapi.Example;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControllerRoutesTest {
    private static final String AT_REST = "{\"state\": {\"x\": 0, \"v\": 0}}";

    private final Api api = Service.shared().api();

    /** The model's mass is too small, so it hovers a little low, until it is told the true one. */
    @Test
    void theQuadrotorSettlesAgainstAHeavierPlant() {
        String controller = create("quadrotor");
        Plant plant = Plant.quadrotor(1.1);
        run(controller, plant, Map.of("target", Numbers.of(new double[] {1, -1, 2})), 100);
        assertThat(Arrays.copyOf(plant.state(), 6)).containsExactly(new double[] {1, -1, 1.94, 0, 0, 0}, within(5e-3));
        run(controller, plant, Map.of("mass", Numbers.of(1.1)), 40);
        assertThat(plant.at("z")).isCloseTo(2, within(1e-3));
    }

    @Test
    void theCartPoleSettlesAgainstAHeavierPlant() {
        Plant plant = Plant.cartPole(1.1, 0.2);
        run(create("cart-pole"), plant, Map.of("target", Numbers.of(0.5)), 160);
        assertThat(plant.state()).containsExactly(new double[] {0.5, 0, 0, 0}, within(1e-3));
    }

    @Test
    void everyExampleTakesItsStep() {
        assertThat(Example.of("controllers/steps"))
                .hasSameSizeAs(Example.of("controllers"))
                .isNotEmpty()
                .allSatisfy(step -> {
                    Reply reply = api.post(create(step.fileName().replace(".json", "")) + "/step", step.submission());
                    assertThat(reply.text("/status")).isEqualTo("converged");
                    assertThat(reply.at("/warnings")).isEmpty();
                });
    }

    @Test
    void aControllerIsListedReadAndDeleted() {
        String controller = create("docking");
        Reply described = api.get(controller);
        assertThat(described.text("/mode")).isEqualTo("shrinking");
        assertThat(api.get("/v1/controllers").at("/controllers").findValuesAsString("id"))
                .contains(described.text("/id"));
        assertThat(api.post(controller + "/step", "{\"state\": {\"x\": NaN, \"v\": 0}}")
                        .code())
                .isEqualTo(400);
        assertThat(api.post(controller + "/step", "").code()).isEqualTo(400);
        assertThat(api.post(controller + "/step", "{\"state\": {\"x\": 0, \"v\": 0}, \"time\": 10}")
                        .code())
                .isEqualTo(409);
        Reply step = api.post(controller + "/step", AT_REST);
        assertThat(step.at("/feedbackSeconds").doubleValue()).isPositive();
        assertThat(step.at("/preparationSeconds").doubleValue()).isPositive();
        assertThat(api.delete(controller).code()).isEqualTo(204);
        assertThat(api.post(controller + "/step", AT_REST).code()).isEqualTo(404);
        assertThat(api.delete(controller).code()).isEqualTo(404);
    }

    @Test
    void stepsThatComeTogetherTakeTurns() {
        String controller = create("docking");
        ExecutorService clients = Executors.newFixedThreadPool(8);
        try {
            List<CompletableFuture<Reply>> replies = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> api.post(controller + "/step", AT_REST), clients))
                    .limit(16)
                    .toList();
            assertThat(replies.stream()
                            .mapToDouble(reply -> reply.join().at("/time").doubleValue())
                            .sorted()
                            .toArray())
                    .containsExactly(
                            IntStream.range(0, 16).mapToDouble(k -> 0.4 * k).toArray(), within(1e-12));
        } finally {
            clients.shutdown();
        }
    }

    private String create(String example) {
        Reply created = api.post("/v1/controllers", Loop.example(example));
        assertThat(created.code()).as("%s", created).isEqualTo(201);
        assertThat(created.at("/warnings")).isEmpty();
        assertThat(created.header("Location")).isEqualTo("/v1/controllers/" + created.text("/id"));
        return created.header("Location");
    }

    private void run(String controller, Plant plant, Map<String, Numbers> constants, int samples) {
        for (int k = 0; k < samples; k++) {
            StepRequest step = new StepRequest(plant.measure(), k == 0 ? constants : null, null, null, null);
            Reply reply = api.post(controller + "/step", Json.write(step));
            assertThat(k == 0 || reply.text("/status").equals("completed"))
                    .as("%s", reply)
                    .isTrue();
            plant.run(
                    plant.controls().stream()
                            .mapToDouble(name -> reply.at("/control/" + name).doubleValue())
                            .toArray(),
                    0.05);
        }
    }
}
