package io.extremum.problem.design;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.formula.Layout;
import java.util.List;
import java.util.stream.IntStream;

/** Finds what a user's name stands for among elements such as {@code k}, {@code b[0]} and {@code b[1]}. */
final class Names {
    private Names() {}

    /** The places of the element of this name, or of all elements of this array. */
    static int[] find(String name, List<String> elements, String what, String pointer) {
        int[] found = IntStream.range(0, elements.size())
                .filter(k -> elements.get(k).equals(name) || elements.get(k).startsWith(name + "["))
                .toArray();
        if (found.length == 0) {
            throw InvalidInputException.at(
                    pointer,
                    "there is no " + what + " " + Suggestions.quote(name) + Suggestions.didYouMean(name, elements));
        }
        return found;
    }

    static List<String> of(Layout layout) {
        return IntStream.range(0, layout.count()).mapToObj(layout::name).toList();
    }
}
