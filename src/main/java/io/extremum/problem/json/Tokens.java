package io.extremum.problem.json;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Strict readers of the value at a parser's current token. A fault's pointer is relative to where the parser stands. */
public final class Tokens {
    private Tokens() {}

    /** A finite number. */
    public static double number(JsonParser parser) {
        if (!parser.currentToken().isNumeric()) {
            throw expected("a number", parser);
        }
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw InvalidInputException.at("", "the number is too large for double precision");
        }
        return value;
    }

    /** A number, or an infinity written as text; NaN for null. */
    public static double extendedNumber(JsonParser parser) {
        if (parser.hasToken(JsonToken.VALUE_NULL)) {
            return Double.NaN;
        }
        if (parser.currentToken().isNumeric()) {
            return parser.getDoubleValue();
        }
        return switch (parser.hasToken(JsonToken.VALUE_STRING)
                ? parser.getString().toLowerCase(Locale.ROOT)
                : "") {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw expected("a number", parser);
        };
    }

    /** A whole number, which may be written as 100.0 or 1e2. */
    public static long wholeNumber(JsonParser parser, long least, long most) {
        if (!parser.currentToken().isNumeric() || parser.getDoubleValue() != Math.rint(parser.getDoubleValue())) {
            throw expected("a whole number", parser);
        }
        boolean exact = parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
        double rounded = parser.getDoubleValue();
        long value = exact ? parser.getLongValue() : (long) rounded;
        if (value < least || value > most || (!exact && Math.abs(rounded) >= 0x1p63)) {
            throw expected("a whole number of magnitude at most " + most, parser);
        }
        return value;
    }

    public static int integer(JsonParser parser) {
        return (int) wholeNumber(parser, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public static double[] numbers(JsonParser parser) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw expected("an array of numbers", parser);
        }
        DoubleStream.Builder values = DoubleStream.builder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            values.add(number(parser));
        }
        return values.build().toArray();
    }

    public static int[] integers(JsonParser parser) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw expected("an array of whole numbers", parser);
        }
        IntStream.Builder values = IntStream.builder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            values.add(integer(parser));
        }
        return values.build().toArray();
    }

    static String text(JsonParser parser) {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            throw expected("a string", parser);
        }
        return parser.getString();
    }

    /** One of an enum's constants by its kebab-case name, in any letter case. */
    static Enum<?> constant(JsonParser parser, Class<?> type) {
        String given = text(parser);
        List<? extends Enum<?>> constants = Arrays.stream(type.getEnumConstants())
                .map(constant -> (Enum<?>) constant)
                .toList();
        for (Enum<?> constant : constants) {
            if (Json.name(constant).equalsIgnoreCase(given)) {
                return constant;
            }
        }
        List<String> names = constants.stream().map(Json::name).toList();
        throw InvalidInputException.at(
                "",
                Suggestions.quote(given) + " is not one of " + String.join(", ", names)
                        + Suggestions.didYouMean(given, names));
    }

    /** The fault of finding the current token in place of {@code what}, such as "a number". */
    public static InvalidInputException expected(String what, JsonParser parser) {
        JsonToken token = parser.currentToken();
        String found = token == null
                ? "nothing"
                : switch (token) {
                    case START_OBJECT, END_OBJECT, PROPERTY_NAME -> "an object";
                    case START_ARRAY, END_ARRAY -> "an array";
                    case VALUE_STRING -> "the string " + Suggestions.quote(parser.getString());
                    default -> parser.getString();
                };
        return InvalidInputException.at("", "expected " + what + ", but found " + found);
    }
}
