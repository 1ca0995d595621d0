package io.extremum.engine.estimation.fitting.model;

import java.util.List;

/** Values of all unknowns, and a course for each run. */
public record Estimate(double[] unknowns, List<Course> courses) {
    public Estimate withUnknowns(double[] others) {
        return new Estimate(others, courses);
    }

    public int nodeCount() {
        return courses.stream().mapToInt(course -> course.times().length).sum();
    }
}
