package io.extremum.web.openapi;

import java.util.Comparator;
import java.util.List;

/** The order in which a new user meets the kinds. */
public final class KindOrder {
    private static final List<String> FIRST = List.of(
            "lp",
            "qp",
            "nlp",
            "least-squares",
            "simulation",
            "optimal-control",
            "parameter-estimation",
            "experiment-design");

    public static final Comparator<String> SIMPLEST_FIRST = Comparator.<String>comparingInt(
                    kind -> FIRST.contains(kind) ? FIRST.indexOf(kind) : FIRST.size())
            .thenComparing(Comparator.naturalOrder());

    private KindOrder() {}
}
