package io.extremum.problem.simulation;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.dynamic.TranslatedModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The variables that a request's {@code sensitivities} name. An array's name stands for all its elements. */
final class Directions {
    private Directions() {}

    /** The declared name in {@code k} or {@code k[2]}. */
    static String declaredName(String name) {
        int bracket = name.indexOf('[');
        return bracket < 0 ? name : name.substring(0, bracket);
    }

    static int[] of(List<String> asked, TranslatedModel translated, Set<String> constants) {
        if (asked.isEmpty()) {
            return new int[0];
        }
        Map<String, List<Integer>> candidates = candidates(translated.model());
        Set<Integer> variables = new LinkedHashSet<>();
        for (int k = 0; k < asked.size(); k++) {
            String name = asked.get(k);
            List<Integer> found = candidates.get(name);
            if (found == null) {
                String why = constants.contains(name)
                        ? " serves as an index or a range, so nothing has a derivative by it"
                        : " is no parameter, constant or state"
                                + Suggestions.didYouMean(
                                        name,
                                        Stream.concat(candidates.keySet().stream(), constants.stream())
                                                .toList());
                throw InvalidInputException.at("/sensitivities/" + k, Suggestions.quote(name) + why);
            }
            variables.addAll(found);
        }
        return variables.stream().mapToInt(variable -> variable).toArray();
    }

    private static Map<String, List<Integer>> candidates(DynamicModel model) {
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        IntStream parameters = IntStream.range(0, model.parameterCount())
                .filter(k -> model.parameters().get(k).isDifferentiated())
                .map(model::parameterIndex);
        IntStream.concat(parameters, IntStream.range(0, model.stateCount())).forEach(variable -> {
            String name = model.nameOf(variable);
            byName.computeIfAbsent(declaredName(name), declared -> new ArrayList<>())
                    .add(variable);
            byName.putIfAbsent(name, List.of(variable));
        });
        return byName;
    }
}
