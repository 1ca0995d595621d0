package io.extremum.web.controller;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.job.controller.ControllerList;
import io.extremum.job.controller.Controllers;
import io.extremum.job.model.Caller;
import io.extremum.job.model.Refusal;
import io.extremum.problem.controller.Controller;
import io.extremum.problem.controller.ControllerDescription;
import io.extremum.problem.controller.StepRequest;
import io.extremum.problem.controller.StepResult;
import io.extremum.problem.json.Json;
import io.extremum.web.ApiRoutes;
import io.extremum.web.http.Bodies;
import io.extremum.web.http.Query;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Creating, stepping, reading and deleting controllers. The OpenAPI document gets their types from the records. */
@Hidden
@ApiRoutes
final class ControllerRoutes {
    private final Controllers<Controller> controllers;
    private final Bodies bodies;

    ControllerRoutes(Controllers<Controller> controllers, Bodies bodies) {
        this.controllers = controllers;
        this.bodies = bodies;
    }

    @PostMapping(path = "/v1/controllers", produces = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<ControllerDescription> create(Caller caller, HttpServletRequest request) {
        String id = read(request, definition -> controllers.create(caller, definition));
        return ResponseEntity.created(URI.create(request.getContextPath() + "/v1/controllers/" + id))
                .body(describe(caller, id, request));
    }

    /** The answer is whole and sent before the next step is prepared. */
    @PostMapping("/v1/controllers/{id}/step")
    void step(Caller caller, @PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        StepRequest step = read(request, body -> Json.read(body, StepRequest.class));
        byte[] answer = Json.write(controllers.step(caller, id, controller -> take(step, controller)));
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setContentLength(answer.length);
        response.getOutputStream().write(answer);
        response.flushBuffer();
        controllers.prepare(id);
    }

    @GetMapping(path = "/v1/controllers", produces = MediaType.APPLICATION_JSON_VALUE)
    ControllerList list(Caller caller, HttpServletRequest request) {
        new Query(request).refuseRest();
        return controllers.list(caller);
    }

    @GetMapping(path = "/v1/controllers/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    ControllerDescription describe(Caller caller, @PathVariable String id, HttpServletRequest request) {
        new Query(request).refuseRest();
        return controllers.read(caller, id, controller -> controller.describe(id));
    }

    @DeleteMapping("/v1/controllers/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PathVariable String id, HttpServletRequest request) {
        new Query(request).refuseRest();
        controllers.delete(caller, id);
    }

    private static StepResult take(StepRequest step, Controller controller) {
        if (controller.isOverFor(step)) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "the shrinking horizon has ended; a step with an earlier 'time' starts it again");
        }
        return controller.step(step);
    }

    private <T> T read(HttpServletRequest request, Function<byte[], T> use) {
        new Query(request).refuseRest();
        return bodies.read(request, "controller", Map.of(), submission -> {
            if (!submission.parts().isEmpty() || !Json.isJson(submission.body())) {
                throw InvalidInputException.at("", "the body must be a JSON object, without files");
            }
            return use.apply(submission.body());
        });
    }
}
