package io.extremum.engine.estimation.fitting.shooting;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows legs of one run with the integrator. One instance serves one thread. */
public final class Shooter {
    private static final int USUAL_STEP_LIMIT = 100_000;
    private static final int STEPS_PER_READING = 200;

    /** An integrator, and the place in a row of slopes of each of its directions. */
    private record Tool(Integrator integrator, int[] places, int width) {}

    private final Run run;
    private final DynamicModel model;
    private final List<Unknown> unknowns;
    private final Programs.Program program;
    private final IntegratorSettings settings;
    private final Budget budget;
    private final ModelFunction outputs;
    private final ModelFunction rates;
    private final @Nullable Tool[] tools = new Tool[3];

    public Shooter(EstimationProblem problem, int run, Programs programs, IntegratorSettings settings, Budget budget) {
        this.run = problem.runs().get(run);
        this.settings = settings;
        this.budget = budget;
        model = this.run.model();
        unknowns = Arrays.stream(problem.columns(run))
                .mapToObj(problem.unknowns()::get)
                .toList();
        program = programs.ofRun(run);
        outputs = program.outputs().fork();
        rates = program.rates().fork();
    }

    /** No step is longer than the run's duration over {@code leastSteps}, so that a short pulse is not overlooked. */
    public static IntegratorSettings settings(Run run, double tolerance, double leastSteps) {
        double duration = run.end() - run.start();
        long steps =
                USUAL_STEP_LIMIT + (long) STEPS_PER_READING * run.readings().size();
        return IntegratorSettings.DEFAULT
                .withTolerance(tolerance)
                .withMaxStep(duration > 0 ? duration / leastSteps : 1)
                .withMaxSteps(run.model().isDiscrete() ? steps + (long) duration : steps);
    }

    public Segment shoot(Leg leg, boolean differentiated) {
        Tool tool = tool(leg, differentiated);
        Integrator integrator = tool.integrator;
        if (!begin(integrator, leg)) {
            return failure(integrator);
        }
        Point point = integrator.point();
        double[] start = Arrays.copyOf(point.values(), model.unknownCount());
        Notes notes = new Notes(leg, tool, differentiated);
        if (!integrator.sample(leg.times(), notes)
                || (leg.to() > integrator.point().time() && !integrator.advanceTo(leg.to()))) {
            return failure(integrator);
        }
        if (!Double.isNaN(notes.undefinedAt)) {
            return Segment.failed(
                    "an observable or a constraint, or its derivative, is undefined at t = " + show(notes.undefinedAt));
        }
        point = integrator.point();
        double[][] endSlopes = rows(tool, point.tangent(), differentiated ? model.stateCount() : 0);
        if (!Arrays.stream(endSlopes).allMatch(Vectors::isFinite)) {
            return Segment.failed("a derivative by a parameter is not finite at t = " + show(point.time()));
        }
        return new Segment(
                start,
                Arrays.copyOf(point.values(), model.unknownCount()),
                endSlopes,
                notes.values,
                notes.slopes,
                integrator.peaks(),
                Segment.Stages.NONE,
                null);
    }

    /** The rates at the leg's beginning as a segment's values, with the algebraics solved. */
    Segment rates(Leg leg, boolean differentiated) {
        Tool tool = tool(leg, differentiated);
        if (!begin(tool.integrator, leg)) {
            return failure(tool.integrator);
        }
        Point point = tool.integrator.point();
        double[] values = new double[model.stateCount()];
        double[] tangent = new double[values.length * tool.places.length];
        if (differentiated) {
            rates.differentiate(point, tangent);
        }
        if (!rates.evaluate(point, values) || !Vectors.isFinite(tangent)) {
            return Segment.failed("a rate or its derivative is undefined at t = " + show(leg.from()));
        }
        double[] here = Arrays.copyOf(point.values(), model.unknownCount());
        return new Segment(
                here,
                here,
                new double[0][],
                values,
                rows(tool, tangent, differentiated ? values.length : 0),
                here,
                Segment.Stages.NONE,
                null);
    }

    private boolean begin(Integrator integrator, Leg leg) {
        double[] values = integrator.initial().values();
        System.arraycopy(leg.node(), 0, values, 0, leg.node().length);
        for (int c = 0; c < unknowns.size(); c++) {
            if (enters(unknowns.get(c), leg)) {
                values[variable(unknowns.get(c))] = leg.unknowns()[c];
            }
        }
        return leg.isFirst() ? integrator.startFromInitialValues(leg.from()) : integrator.start(leg.from());
    }

    private Segment failure(Integrator integrator) {
        PassInterruptedException.throwIfDue(budget);
        return Segment.failed(integrator.failure().message());
    }

    private Tool tool(Leg leg, boolean differentiated) {
        int which = !differentiated ? 0 : leg.isFirst() ? 1 : 2;
        Tool tool = tools[which];
        if (tool == null) {
            tool = newTool(leg, differentiated);
            tools[which] = tool;
        }
        return tool;
    }

    private Tool newTool(Leg leg, boolean differentiated) {
        int lead = leg.isFirst() ? 0 : model.stateCount();
        int width = differentiated ? lead + unknowns.size() : 0;
        int[] places = IntStream.range(0, width)
                .filter(place -> place < lead || enters(unknowns.get(place - lead), leg))
                .toArray();
        Integrator integrator = program.integrator().fork(settings.withDirections(places.length), budget);
        System.arraycopy(
                run.parameters(), 0, integrator.initial().values(), model.unknownCount(), model.parameterCount());
        for (int d = 0; d < places.length; d++) {
            integrator.initial().seed(places[d] < lead ? places[d] : variable(unknowns.get(places[d] - lead)), d);
        }
        return new Tool(integrator, places, width);
    }

    private static boolean enters(Unknown unknown, Leg leg) {
        return unknown.isModelParameter() || (unknown.role() == Unknown.Role.INITIAL_VALUE && leg.isFirst());
    }

    private int variable(Unknown unknown) {
        return unknown.isModelParameter() ? model.parameterIndex(unknown.index()) : unknown.index();
    }

    private static double[][] rows(Tool tool, double[] tangent, int count) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, i -> row(tool, tangent, i));
        return rows;
    }

    private static double[] row(Tool tool, double[] tangent, int which) {
        double[] row = new double[tool.width];
        for (int d = 0; d < tool.places.length; d++) {
            row[tool.places[d]] = tangent[which * tool.places.length + d];
        }
        return row;
    }

    /** Notes a leg's outputs. All are evaluated once for each distinct time, but only those asked for must be finite. */
    private final class Notes implements Integrator.Observer {
        final double[] values;
        final double[][] slopes;
        double undefinedAt = Double.NaN;
        private final Leg leg;
        private final Tool tool;
        private final double[] all = new double[outputs.size()];
        private final double[] tangent;

        Notes(Leg leg, Tool tool, boolean differentiated) {
            this.leg = leg;
            this.tool = tool;
            values = new double[leg.times().length];
            slopes = new double[differentiated ? values.length : 0][];
            tangent = new double[all.length * tool.places.length];
        }

        @Override
        public void observe(int k, Point point) {
            if (k == 0 || leg.times()[k] > leg.times()[k - 1]) {
                outputs.evaluate(point, all);
                if (tangent.length > 0) {
                    outputs.differentiate(point, tangent);
                }
            }
            values[k] = all[leg.outputs()[k]];
            if (slopes.length > 0) {
                slopes[k] = row(tool, tangent, leg.outputs()[k]);
                if (Double.isNaN(undefinedAt) && !(Double.isFinite(values[k]) && Vectors.isFinite(slopes[k]))) {
                    undefinedAt = leg.times()[k];
                }
            }
        }
    }
}
