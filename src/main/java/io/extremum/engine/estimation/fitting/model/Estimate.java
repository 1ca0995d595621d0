package io.extremum.engine.estimation.fitting.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Values of all unknowns, and a course for each run. */
public record Estimate(double[] unknowns, List<Course> courses) {
    public Estimate withUnknowns(double[] others) {
        return new Estimate(others, courses);
    }

    /** The same point, with no state counted as smaller than in another estimate. */
    public Estimate withSizesOfAtLeast(Estimate other) {
        return new Estimate(
                unknowns,
                IntStream.range(0, courses.size())
                        .mapToObj(r -> {
                            Course course = courses.get(r);
                            double[] peaks = other.courses.get(r).sizes();
                            Arrays.setAll(peaks, i -> Math.max(peaks[i], course.peaks()[i]));
                            return new Course(course.times(), course.nodes(), peaks);
                        })
                        .toList());
    }

    public int nodeCount() {
        return courses.stream().mapToInt(course -> course.times().length).sum();
    }
}
