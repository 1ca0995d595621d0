package io.extremum.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Spoils a good request in the ways that people and programs do. Most changes keep it readable, so that they reach far. */
public final class Mutations {
    private static final List<String> NUMBERS = List.of(
            "0", "-1", "1", "2", "0.5", "-1e-300", "1e-300", "1e300", "-1e300", "1e20", "1e9", "2147483647", "1e18");
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "[[1], [2, 3]]",
            "\"\"",
            "\"inf\"",
            "\"-inf\"",
            "\"0/0\"",
            "\"t\"",
            "\"\\u0000\"");
    private static final List<String> SIGNS = List.of(
            "", "(", ")", "[", "]", "^", "/", "-", "*", ",", ";", "<=", "==", "..", "\"", "\n", "\t", " ", "nan",
            "log(", "sum(", "\0", "\u00ff");
    private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d+)?|\\w+|\\S");

    private final SplittableRandom random;

    private Mutations(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The same seed gives the same mutant. */
    public static Submission of(Submission good, long seed) {
        Mutations mutations = new Mutations(seed);
        if (!good.parts().isEmpty() && mutations.random.nextBoolean()) {
            Map<String, byte[]> parts = new TreeMap<>(good.parts());
            parts.replaceAll((name, content) -> mutations.file(content));
            return new Submission(good.kind(), good.body(), parts, good.query());
        }
        boolean keepJson = Json.isJson(good.body()) && mutations.random.nextInt(8) > 0;
        return new Submission(
                good.kind(),
                keepJson ? mutations.json(good.body()) : mutations.file(good.body()),
                good.parts(),
                good.query());
    }

    /** The pointers to all that a document holds; of a long array, to its first entries. */
    public static List<JsonPointer> places(JsonNode node, JsonPointer at) {
        List<JsonPointer> places = new ArrayList<>();
        List<JsonPointer> children = new ArrayList<>();
        node.propertyNames().forEach(name -> children.add(JsonPointer.empty().appendProperty(name)));
        for (int i = 0; node.isArray() && i < Math.min(3, node.size()); i++) {
            children.add(JsonPointer.empty().appendIndex(i));
        }
        for (JsonPointer child : children) {
            places.add(at.append(child));
            places.addAll(places(node.at(child), at.append(child)));
        }
        return places;
    }

    public static void set(JsonNode root, JsonPointer place, JsonNode value) {
        if (root.at(place.head()) instanceof ArrayNode array) {
            array.set(place.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) root.at(place.head())).set(place.last().getMatchingProperty(), value);
        }
    }

    private byte[] json(byte[] body) {
        JsonNode root = Json.mapper().readTree(body);
        for (int changes = 1 + random.nextInt(2); changes > 0 && !root.isEmpty(); changes--) {
            List<JsonPointer> places = places(root, JsonPointer.empty());
            JsonPointer place = any(places);
            JsonNode old = root.at(place);
            switch (random.nextInt(8)) {
                case 0 -> remove(root, place);
                case 1 -> set(root, place, Json.mapper().readTree(any(VALUES)));
                case 2 -> set(root, place, root.at(any(places)).deepCopy());
                default -> set(root, place, alike(old));
            }
        }
        return Json.write(root);
    }

    /** A value of the same type. */
    private JsonNode alike(JsonNode old) {
        if (old.isString()) {
            return JsonNodeFactory.instance.stringNode(token(old.stringValue()));
        }
        if (old instanceof ArrayNode array && !array.isEmpty()) {
            return random.nextBoolean()
                    ? array.add(array.get(0).deepCopy())
                    : JsonNodeFactory.instance.arrayNode().add(array.get(0));
        }
        return old.isObject()
                ? JsonNodeFactory.instance.objectNode()
                : Json.mapper().readTree(any(NUMBERS));
    }

    private static void remove(JsonNode root, JsonPointer place) {
        if (root.at(place.head()) instanceof ArrayNode array) {
            array.remove(place.last().getMatchingIndex());
        } else {
            ((ObjectNode) root.at(place.head())).remove(place.last().getMatchingProperty());
        }
    }

    private byte[] file(byte[] content) {
        String text = new String(content, ISO_8859_1);
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int line = random.nextInt(lines.size());
        switch (random.nextInt(8)) {
            case 0 -> lines = List.of(text.substring(0, random.nextInt(text.length() + 1)));
            case 1 -> lines.remove(line);
            case 2 -> lines.add(line, any(lines));
            case 3 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            default -> lines = List.of(token(text));
        }
        return String.join("\n", lines).getBytes(ISO_8859_1);
    }

    /** Replaces one number, word or sign. */
    private String token(String text) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return any(SIGNS);
        }
        MatchResult old = any(tokens);
        String replacement = switch (random.nextInt(4)) {
            case 0 -> any(SIGNS);
            case 1 -> any(tokens).group();
            default -> any(NUMBERS);
        };
        return text.substring(0, old.start()) + replacement + text.substring(old.end());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
