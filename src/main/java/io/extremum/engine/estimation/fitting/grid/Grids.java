package io.extremum.engine.estimation.fitting.grid;

import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Course;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.estimation.fitting.shooting.Interval;
import io.extremum.engine.estimation.fitting.shooting.Leg;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.estimation.fitting.shooting.Pass;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.estimation.fitting.shooting.Shooter;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes a first estimate from values of the unknowns, and refines the grid of a later one. */
public final class Grids {
    private static final double START_TOLERANCE = 1e-4;
    private static final int START_STEPS = 20;

    /** How much an interval may magnify an error; a polynomial follows less than an integrator does. */
    private static final double MOST_SHOT_GROWTH = 1e3;

    private static final double MOST_COLLOCATED_GROWTH = 10;
    private static final int MOST_PARTS = 6;

    private final EstimationProblem problem;
    private final Programs programs;
    private final Budget budget;

    public Grids(EstimationProblem problem, Programs programs, Budget budget) {
        this.problem = problem;
        this.programs = programs;
        this.budget = budget;
    }

    /** Nodes from the data. A value that is NaN is an initial value, and is found the same way. */
    public Estimate start(double[] values, EstimationMethod method, int intervals) {
        double[] unknowns = values.clone();
        Course[] courses = new Course[problem.runs().size()];
        double growth = method == EstimationMethod.COLLOCATION ? MOST_COLLOCATED_GROWTH : MOST_SHOT_GROWTH;
        Parallel.forEach(courses.length, (worker, r) -> {
            Run run = problem.runs().get(r);
            int[] columns = problem.columns(r);
            double[] own = Arrays.stream(columns).mapToDouble(j -> values[j]).toArray();
            List<Unknown> described =
                    Arrays.stream(columns).mapToObj(problem.unknowns()::get).toList();
            Targets targets = new Targets(run, !problem.loss().isSquared());
            courses[r] = new CourseStart(run, shooter(r, START_TOLERANCE), described, own, targets, growth, budget)
                    .along(NodeTimes.of(run, method, intervals));
            for (int c = problem.sharedCount(); c < columns.length; c++) {
                unknowns[columns[c]] = own[c];
            }
        });
        return withTiesMet(new Estimate(unknowns, List.of(courses)));
    }

    /** Gives each tied unknown the value of its reading, within its bounds: twice, since slacks depend on probes. */
    private Estimate withTiesMet(Estimate estimate) {
        if (!problem.hasTies()) {
            return estimate;
        }
        Mesh mesh = new Mesh(problem, estimate, false, budget);
        Pass pass = new Pass(mesh, programs, Accuracy.COARSE, 1, budget);
        double[] x = mesh.vector();
        for (int round = 0; round < 2; round++) {
            Segment[] segments = pass.at(x, false);
            for (int k = 0; k < segments.length && !segments[k].hasFailed(); k++) {
                Interval interval = mesh.intervals().get(k);
                for (int i = 0; i < interval.readings().size(); i++) {
                    if (interval.readings().get(i).isTie()
                            && Double.isFinite(segments[k].values()[i])) {
                        int tied = mesh.columns(interval.run())[
                                mesh.tiedColumn(interval.readings().get(i))];
                        x[tied] = problem.unknowns().get(tied).clamp(segments[k].values()[i]);
                    }
                }
            }
        }
        return estimate.withUnknowns(Arrays.copyOf(x, estimate.unknowns().length));
    }

    /** Cuts each collocation interval into as many parts as should bring its gap to the target. */
    public Estimate refined(Estimate estimate, double[][] gaps, double target) {
        return withNodesAt(estimate, r -> {
            double[] times = estimate.courses().get(r).times();
            return IntStream.range(0, times.length - 1).boxed().flatMapToDouble(k -> {
                double excess = gaps[r][k] / target;
                int parts = excess <= 1
                        ? 1
                        : (int) Math.min(
                                MOST_PARTS, Math.ceil(Math.pow(4 * excess, 1.0 / Mesh.COLLOCATION_ERROR_ORDER)));
                return IntStream.range(1, parts)
                        .mapToDouble(part -> times[k] + (times[k + 1] - times[k]) * part / parts);
            });
        });
    }

    /** Collocation reads outputs only at nodes. */
    public Estimate withNodesAtReadings(Estimate estimate) {
        return withNodesAt(estimate, r -> Arrays.stream(problem.runs().get(r).readingTimes()));
    }

    /** A new node is integrated from the one before it. */
    private Estimate withNodesAt(Estimate estimate, IntFunction<DoubleStream> addedTimes) {
        List<Course> courses = new ArrayList<>();
        for (Course course : estimate.courses()) {
            int r = courses.size();
            double[] unknowns = Arrays.stream(problem.columns(r))
                    .mapToDouble(j -> estimate.unknowns()[j])
                    .toArray();
            Shooter shooter = shooter(r, Accuracy.COARSE.stepTolerance());
            double[] times = Run.ascending(DoubleStream.concat(Arrays.stream(course.times()), addedTimes.apply(r)));
            double[][] nodes = new double[times.length][];
            for (int k = 0; k < times.length; k++) {
                PassInterruptedException.throwIfDue(budget);
                int old = Arrays.binarySearch(course.times(), times[k]);
                nodes[k] = old >= 0
                        ? course.nodes()[old]
                        : shooter.shoot(Leg.between(unknowns, nodes[k - 1], times[k - 1], times[k]), false)
                                .end();
                nodes[k] = nodes[k].length > 0 ? nodes[k] : nodes[k - 1];
            }
            courses.add(new Course(times, nodes, course.peaks()));
        }
        return new Estimate(estimate.unknowns(), courses);
    }

    private Shooter shooter(int run, double tolerance) {
        return new Shooter(
                problem, run, programs, Shooter.settings(problem.runs().get(run), tolerance, START_STEPS), budget);
    }
}
