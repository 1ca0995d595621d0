package io.extremum.problem;

import io.extremum.engine.solve.Budget;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A checked problem, ready to be solved.
 *
 * @param sizes counts by camelCase name, such as {@code variables}
 * @param warnings about the request; they are put before the result's own
 * @param solver called at most once, perhaps on another thread; its time is the result's {@code solveSeconds}
 */
public record Prepared<R extends Record>(
        Map<String, ? extends Number> sizes, List<String> warnings, Function<Budget, Result<R>> solver) {}
