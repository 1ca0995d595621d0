package io.extremum.problem.design;

import static io.extremum.problem.design.Requests.designing;
import static io.extremum.problem.design.Requests.json;
import static io.extremum.problem.design.Requests.with;

import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The sequential loop on the urethane reaction, with a simulation at the true parameters in place of the laboratory. */
public final class UrethaneLab {
    /** The design of two experiments at the true parameters. */
    public static final ObjectNode STUDY = Requests.read("docs/urethane.json");

    public static final List<String> PARAMETERS =
            List.copyOf(STUDY.get("parameters").propertyNames());
    private static final List<String> OBSERVABLES =
            List.copyOf(STUDY.get("observables").propertyNames());

    /** The first fit begins this share away from the truth. */
    private static final double FIRST_ERROR = 0.05;

    private final Random noise;
    private final ObjectNode fit = with(STUDY, """
            "sampling": null, "newExperiments": null, "criterion": null, "scaling": null, "options": null""");

    /** It begins with three isothermal batches, in which everything is measured at three times. */
    public UrethaneLab(long seed) {
        noise = new Random(seed);
        for (int k = 0; k < PARAMETERS.size(); k++) {
            String name = PARAMETERS.get(k);
            ((ObjectNode) fit.get("parameters").get(name))
                    .put("value", truth(name) * (1 + (k % 2 == 0 ? FIRST_ERROR : -FIRST_ERROR)));
        }
        for (double temperature : new double[] {323.16, 423.16, 473.16}) {
            run(batch(temperature, 0.3, 0.1, OBSERVABLES, "[2, 20, 80]"));
        }
    }

    public static double truth(String parameter) {
        return STUDY.get("parameters").get(parameter).get("value").asDouble();
    }

    /** An experiment without heating or feed. */
    public static ObjectNode batch(double temperature, double a0, double b0, List<String> measured, String times) {
        String samples =
                measured.stream().map(name -> "\"" + name + "\": " + times).collect(Collectors.joining(", "));
        return json("""
                {"factors": {"T0": %s, "a0": %s, "b0": %s}, "samples": {%s},
                 "controls": {"heating": {"value": 0}, "feed1": {"value": 0}, "feed2": {"value": 0}}}""".formatted(temperature, a0, b0, samples));
    }

    /** Fits all experiments so far; the next fit will begin at these estimates. */
    public Solved fit() {
        Solved solved = Solving.of("parameter-estimation", fit.toString()).solve();

        PARAMETERS.forEach(name ->
                ((ObjectNode) fit.get("parameters").get(name)).put("value", solved.number("parameters." + name)));
        return solved;
    }

    /** The request repeats nothing of the model. */
    public static Solved planNext(Solved fitted, int intervals, int starts) {
        ObjectNode request = STUDY.deepCopy().retain("sampling", "criterion", "scaling");
        return designing(request)
                .option("intervals", intervals)
                .option("starts", starts)
                .warmStart(fitted)
                .solve();
    }

    /** Carries out a planned experiment, and adds it as it stands, with its data, to the next fit. */
    public void run(JsonNode planned) {
        ObjectNode simulation = STUDY.deepCopy()
                .retain("states", "algebraics", "parameters", "constants", "definitions", "observables");
        ((ObjectNode) simulation.get("constants")).setAll((ObjectNode) planned.get("factors"));
        simulation.set("controls", planned.get("controls"));
        simulation.set("times", STUDY.get("sampling").get("times"));
        Solved course = Solving.of("simulation", simulation.toString()).solve();
        double[] times = course.numbers("trajectory.t");
        ObjectNode experiment = (ObjectNode) planned.deepCopy();
        ArrayNode rows = experiment.putArray("data");
        for (String name : OBSERVABLES) {
            double sigma = STUDY.get("observables").get(name).get("sigma").asDouble();
            for (JsonNode time : planned.get("samples").path(name)) {
                double exact = course.numbers("trajectory." + name)[Arrays.binarySearch(times, time.asDouble())];
                rows.addObject().put("t", time.asDouble()).put(name, exact + sigma * noise.nextGaussian());
            }
        }
        fit.withArrayProperty("experiments").add(experiment);
    }
}
