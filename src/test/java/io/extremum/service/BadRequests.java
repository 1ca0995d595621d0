package io.extremum.service;

import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import io.extremum.web.openapi.Example;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Bad requests made from every example, and what counts as surviving one. */
public final class BadRequests {
    private static final int HANG_SECONDS = 30;
    private static final Pattern RANGE_END = Pattern.compile("\\.\\.[^\\s)]+");

    public record Bad(String name, Submission submission) {}

    private BadRequests() {}

    /** Each example's first so many mutants, which do not depend on the other examples. */
    public static Stream<Bad> mutants(List<Example> examples, int each) {
        return IntStream.range(0, each)
                .boxed()
                .flatMap(round -> examples.stream()
                        .map(example -> new Bad(
                                example + "#" + round,
                                Mutations.of(
                                        example.submission(),
                                        ((long) example.toString().hashCode() << 32) + round))));
    }

    /** For each kind, every field that holds a whole number set to two billion, and a range taken to 10¹⁸. */
    public static List<Bad> oversized(List<Example> examples) {
        List<Bad> all = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Example example : examples.stream().filter(Example::isJson).toList()) {
            Submission good = example.submission();
            JsonNode root = Json.mapper().readTree(good.body());
            for (JsonPointer place : Mutations.places(root, JsonPointer.empty())) {
                JsonNode old = root.at(place);
                String[] steps = place.toString().replaceAll("/\\d+", "").split("/", -1);
                String field = good.kind() + " " + steps[1]
                        + (steps[1].equals("constants") || old.isString() ? "" : " " + steps[steps.length - 1]);
                boolean range =
                        old.isString() && RANGE_END.matcher(old.stringValue()).find();
                if ((range || old.isIntegralNumber()) && seen.add(field)) {
                    JsonNode changed = root.deepCopy();
                    Mutations.set(
                            changed,
                            place,
                            range
                                    ? JsonNodeFactory.instance.stringNode(
                                            RANGE_END.matcher(old.stringValue()).replaceFirst("..1000000000000000000"))
                                    : JsonNodeFactory.instance.numberNode(2_000_000_000));
                    all.add(new Bad(
                            example + " at " + place,
                            new Submission(good.kind(), Json.write(changed), good.parts(), good.query())));
                }
            }
        }
        return all;
    }

    /** Sends the request to be solved. It may be solved or refused; anything else is reported, and its body kept. */
    public static Optional<String> harm(Api api, Bad bad) {
        String outcome;
        try {
            Api.Reply reply = CompletableFuture.supplyAsync(() ->
                            api.post("/v1/solve/" + bad.submission().kind() + "?timeLimit=0.03", bad.submission()))
                    .orTimeout(HANG_SECONDS, TimeUnit.SECONDS)
                    .join();
            // A request past a limit must be refused by a check, before the memory is taken.
            if (Set.of(200, 400, 413).contains(reply.code())
                    && !reply.body().contains("memory that is free")
                    && reply.at("").isObject()) {
                return Optional.empty();
            }
            outcome = reply.code() + " " + reply.text("/detail");
        } catch (CompletionException noAnswer) {
            outcome = "no answer: " + noAnswer.getCause();
        }
        return Optional.of(bad.name() + ": " + outcome + "; see " + keep(bad));
    }

    private static Path keep(Bad bad) {
        try {
            Path file = Files.createDirectories(Path.of("target", "bad-requests"))
                    .resolve(bad.name().replaceAll("\\W+", "-"));
            for (var part : bad.submission().parts().entrySet()) {
                Files.write(Path.of(file + "." + part.getKey()), part.getValue());
            }
            return Files.write(file, bad.submission().body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
