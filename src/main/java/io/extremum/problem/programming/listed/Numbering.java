package io.extremum.problem.programming.listed;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers names in the order in which they first appear. */
final class Numbering {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    int add(String name) {
        return numbers.computeIfAbsent(name, unseen -> {
            names.add(unseen);
            return names.size() - 1;
        });
    }

    /** Refuses a name that was never added; {@code what} is a noun such as "state". */
    int require(String name, String what, String pointer) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw InvalidInputException.at(
                    pointer,
                    "there is no " + what + " " + Suggestions.quote(name) + Suggestions.didYouMean(name, names));
        }
        return number;
    }

    String name(int number) {
        return names.get(number);
    }

    int count() {
        return names.size();
    }
}
