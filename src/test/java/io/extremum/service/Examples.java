package io.extremum.service;

import io.extremum.problem.Solving;
import io.extremum.web.openapi.Example;
import java.util.Comparator;
import java.util.List;

/** Every request in examples/. */
public final class Examples {
    private Examples() {}

    public static List<Example> all() {
        return Solving.KINDS.names().stream()
                .flatMap(kind -> Example.of(kind).stream())
                .toList();
    }

    /** The kind's shortest example. */
    public static Example smallest(String kind) {
        return Example.of(kind).stream()
                .min(Comparator.comparingLong(example -> example.submission().bytes()))
                .orElseThrow();
    }
}
