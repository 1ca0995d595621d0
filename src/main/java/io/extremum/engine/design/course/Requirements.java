package io.extremum.engine.design.course;

import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import java.util.List;

/**
 * The constraints on a run.
 *
 * @param path hold at all times
 * @param totals hold once, and are written in the probes, the factors and the parameters
 */
public record Requirements(Bounded path, Bounded totals, List<Probe> probes) {
    /** An input node that stands for an expression's value at a time. */
    public record Probe(int node, double time, int expression) {}

    public boolean isEmpty() {
        return path.count() + totals.count() == 0;
    }
}
