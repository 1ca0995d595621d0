package io.extremum.engine.expression.text;

import io.extremum.engine.expression.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The indices of the ranges that are being counted through, outermost first. */
final class Indices {
    private final List<String> names = new ArrayList<>();
    private final IntList values = new IntList();

    void push(String name, int value) {
        names.add(name);
        values.add(value);
    }

    void pop() {
        names.remove(names.size() - 1);
        values.pop();
    }

    int size() {
        return names.size();
    }

    /** The place of the innermost index of this name, or −1. */
    int find(String name) {
        return names.lastIndexOf(name);
    }

    int value(int place) {
        return values.get(place);
    }

    List<String> names() {
        return names;
    }

    /** For a message: " (where i = 3, j = 0)", or nothing outside all ranges. */
    String describe() {
        StringJoiner text = new StringJoiner(", ", " (where ", ")").setEmptyValue("");
        for (int place = 0; place < size(); place++) {
            text.add(names.get(place) + " = " + values.get(place));
        }
        return text.toString();
    }
}
