package io.extremum.engine.control.model;

import io.extremum.engine.linalg.Vectors;
import java.util.List;

/** lower ≤ node ≤ upper, where an absent side is infinite. */
public record Condition(String name, int node, double lower, double upper) {
    public static int[] nodesOf(List<Condition> conditions) {
        return conditions.stream().mapToInt(Condition::node).toArray();
    }

    public boolean isEquation() {
        return lower == upper;
    }

    public Condition withNode(int other) {
        return new Condition(name, other, lower, upper);
    }

    /** How far the value lies outside the sides; NaN if it is NaN. */
    public double violation(double value) {
        return Math.abs(value - Vectors.clamp(value, lower, upper));
    }
}
