package io.extremum.problem;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.problem.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Checks acceptance cases without the service. A case is a JSON file with {@code kind}, a {@code request} or a file's
 * text as {@code body}, optional {@code methods}, and either {@code expect} (dotted path to check) or {@code refused}
 * (an HTTP status) with {@code mentions}.
 *
 * <p>As a program it takes files and folders, and the properties {@code method} and {@code timeLimit}.
 */
public final class Cases {
    private Cases() {}

    /** One case under one method; {@code faults} is empty if it passed. */
    public record Verdict(String name, String method, List<String> faults, String summary) {}

    public static void main(String[] arguments) {
        String only = System.getProperty("method");
        double timeLimit = Double.parseDouble(System.getProperty("timeLimit", "20"));
        int runs = 0;
        int failed = 0;
        for (String argument : arguments) {
            for (Path file : in(Path.of(argument))) {
                for (String method : only == null ? methods(file) : List.of(only)) {
                    Verdict verdict = run(file, method, timeLimit);
                    runs++;
                    failed += verdict.faults().isEmpty() ? 0 : 1;
                    System.out.printf(
                            "%s %s [%s] %s %s%n",
                            verdict.faults().isEmpty() ? "ok  " : "FAIL",
                            verdict.name(),
                            method,
                            verdict.summary(),
                            String.join("; ", verdict.faults()));
                }
            }
        }
        System.out.printf("%d passed, %d failed%n", runs - failed, failed);
    }

    /** The case files in a folder, by name; or the file itself. */
    public static List<Path> in(Path place) {
        try (Stream<Path> files = Files.walk(place)) {
            return files.filter(file ->
                            file.toString().endsWith(".json") && read(file).has("kind"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What is wrong under each of the case's methods; empty if it passes. */
    public static List<String> faults(Path file) {
        return methods(file).stream()
                .flatMap(method -> run(file, method, 60).faults().stream().map(fault -> "[" + method + "] " + fault))
                .toList();
    }

    public static Verdict run(Path file, String method, double timeLimit) {
        JsonNode spec = read(file);
        String name = file.getFileName().toString().replace(".json", "");
        Solving solving = Solving.of(
                spec.get("kind").stringValue(),
                spec.has("body")
                        ? spec.get("body").stringValue()
                        : spec.get("request").toString());
        if (!method.equals("auto")) {
            solving.option("method", method);
        }
        if (spec.at("/request/options/timeLimit").isMissingNode()) {
            solving.option("timeLimit", timeLimit);
        }
        try {
            if (spec.has("refused")) {
                solving.prepare();
                return new Verdict(name, method, List.of("was not refused"), "");
            }
            JsonNode result = solving.solve().result();
            String summary = "%s, %s iterations, %.3f s"
                    .formatted(
                            result.get("status").stringValue(),
                            result.get("iterations"),
                            result.get("solveSeconds").doubleValue());
            return new Verdict(name, method, misses(result, spec.get("expect")), summary);
        } catch (InvalidInputException | LimitException refusal) {
            return new Verdict(name, method, refusalMisses(spec, refusal), "refused");
        } catch (RuntimeException crash) {
            return new Verdict(
                    name,
                    method,
                    List.of(crash + " at "
                            + Stream.of(crash.getStackTrace()).limit(3).toList()),
                    "crashed");
        }
    }

    /** The checks of {@code expect} that a result does not meet. */
    public static List<String> misses(JsonNode result, JsonNode expect) {
        return expect.propertyStream()
                .filter(check -> !holds(lookUp(result, check.getKey()), check.getValue()))
                .map(check -> "%s = %.200s, want %.200s"
                        .formatted(check.getKey(), lookUp(result, check.getKey()), check.getValue()))
                .toList();
    }

    static JsonNode lookUp(JsonNode root, String path) {
        JsonNode node = root;
        for (String step : path.split("\\.", -1)) {
            if (node.isArray() && step.matches("-?\\d+")) {
                int index = Integer.parseInt(step);
                node = node.path(index < 0 ? node.size() + index : index);
            } else {
                node = node.path(step);
            }
        }
        return node;
    }

    private static List<String> refusalMisses(JsonNode spec, RuntimeException refusal) {
        List<String> misses = new ArrayList<>();
        if (spec.path("refused").asInt(0) != (refusal instanceof LimitException ? 413 : 400)) {
            misses.add(refusal.getMessage());
        }
        for (JsonNode word : spec.path("mentions")) {
            if (!refusal.getMessage()
                    .toLowerCase(Locale.ROOT)
                    .contains(word.stringValue().toLowerCase(Locale.ROOT))) {
                misses.add("the refusal lacks " + word + ": " + refusal.getMessage());
            }
        }
        return misses;
    }

    private static boolean holds(JsonNode got, JsonNode check) {
        if (!check.isObject()) {
            return same(got, check);
        }
        return check.propertyStream().allMatch(test -> {
            JsonNode want = test.getValue();
            return switch (test.getKey()) {
                case "near" ->
                    check.has("relative")
                            ? isNear(got, want, check.get("relative").doubleValue(), 0)
                            : isNear(got, want, check.get("within").doubleValue(), 1);
                case "within", "relative" -> true;
                case "atMost" -> got.isNumber() && got.doubleValue() <= want.doubleValue();
                case "atLeast" -> got.isNumber() && got.doubleValue() >= want.doubleValue();
                case "oneOf" -> want.valueStream().anyMatch(choice -> same(got, choice));
                case "contains" ->
                    got.isString()
                            ? got.stringValue().contains(want.stringValue())
                            : got.valueStream().anyMatch(item -> same(item, want));
                case "length" -> got.isArray() && got.size() == want.intValue();
                default -> throw new IllegalArgumentException("unknown check " + test.getKey());
            };
        });
    }

    private static boolean same(JsonNode got, JsonNode want) {
        return got.equals(want) || isNear(got, want, 0, 0);
    }

    private static boolean isNear(JsonNode got, JsonNode want, double tolerance, double floor) {
        if (want.isArray()) {
            return got.isArray()
                    && got.size() == want.size()
                    && IntStream.range(0, want.size()).allMatch(i -> isNear(got.get(i), want.get(i), tolerance, floor));
        }
        return got.isNumber()
                && want.isNumber()
                && Math.abs(got.doubleValue() - want.doubleValue())
                        <= tolerance * Math.max(floor, Math.abs(want.doubleValue()));
    }

    private static List<String> methods(Path file) {
        JsonNode spec = read(file);
        return spec.has("methods")
                ? spec.get("methods").valueStream().map(JsonNode::stringValue).toList()
                : List.of("auto");
    }

    private static JsonNode read(Path file) {
        return Json.mapper().readTree(file);
    }
}
