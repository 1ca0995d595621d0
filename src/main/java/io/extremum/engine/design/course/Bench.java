package io.extremum.engine.design.course;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.Effort;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelStructure;
import io.extremum.engine.dynamics.model.VariationalModel;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What all integrations of one design share: the states' typical sizes, a count of the work, and the last failure. */
public final class Bench {
    /** Errors count as absolute below this share of a state's typical peak. */
    private static final double FLOOR = 1e-2;

    private static final double PILOT_TOLERANCE = 1e-6;
    private static final int MOST_STEPS = 50_000;

    /** Where the time occurs in the equations, no step is longer than this share of the run, so as to see pulses. */
    private static final double LONGEST_STEP = 0.02;

    /** What an implicit step, and one with algebraics, costs over a plain one; measured on the urethane model. */
    private static final long IMPLICIT_PRICE = 4;

    private static final long ALGEBRAIC_PRICE = 3;

    private final Budget budget;
    private final Map<Integer, Double> scales = new HashMap<>();
    private long work;
    private String failure = "";

    public Bench(Budget budget) {
        this.budget = budget;
    }

    /** Steps times the numbers that each carries: a measure of time that is the same in every run. */
    public long work() {
        return work;
    }

    public String failure() {
        return failure;
    }

    /** Takes each state's size from the median of its peaks under these settings. */
    public void calibrate(Procedure procedure, List<double[]> trials) {
        Integrator integrator =
                integrator(procedure, procedure.model(), IntegratorSettings.DEFAULT.withTolerance(PILOT_TOLERANCE));
        Course course =
                new Course(procedure, integrator, Schedule.of(procedure, new double[] {procedure.end()}), 0, this);
        List<double[]> peaks = new ArrayList<>();
        for (double[] settings : trials) {
            if (course.walk(settings, (stop, point) -> true)) {
                peaks.add(integrator.peaks());
            }
        }
        int[] states = procedure.model().stateNodes();
        for (int i = 0; i < states.length; i++) {
            int state = i;
            double[] sizes = peaks.stream()
                    .mapToDouble(peak -> peak[state])
                    .filter(size -> size > 0)
                    .sorted()
                    .toArray();
            scales.put(states[i], sizes.length == 0 ? 0 : FLOOR * sizes[(sizes.length - 1) / 2]);
        }
    }

    /** The model with its variational equations. A sensitivity's size is its state's, over its parameter's. */
    VariationalModel extend(Procedure procedure, DynamicModel model) {
        VariationalModel extended = new VariationalModel(model, procedure.parameters());
        int[] states = model.stateNodes();
        for (int k = 0; k < procedure.parameters().length; k++) {
            double size = Math.abs(procedure.values()[k]);
            int[] sensitivities = extended.derivatives(k, states);
            for (int i = 0; i < states.length; i++) {
                scales.put(sensitivities[i], scales.getOrDefault(states[i], 0.0) / (size > 0 ? size : 1));
            }
        }
        return extended;
    }

    Integrator integrator(Procedure procedure, DynamicModel model, IntegratorSettings settings) {
        double length = procedure.end() - procedure.start();
        double[] sizes = Arrays.stream(model.stateNodes())
                .mapToDouble(node -> scales.getOrDefault(node, 0.0))
                .toArray();
        IntegratorSettings own = settings.withScales(sizes)
                .withMaxSteps(model.isDiscrete() ? Long.MAX_VALUE : MOST_STEPS + 10L * procedure.times().length)
                .withMaxStep(
                        length > 0 && ModelStructure.dependsOnTime(model)
                                ? LONGEST_STEP * length
                                : Double.POSITIVE_INFINITY);
        return Integrator.of(model, own, budget);
    }

    void note(Integrator integrator, boolean isGoing, boolean isDefined) {
        Effort effort = integrator.effort();
        long carried =
                integrator.model().unknownCount() * (1L + integrator.settings().directions() / 4) + 4;
        long price = (Double.isNaN(effort.stiffFrom()) ? 1 : IMPLICIT_PRICE)
                * (integrator.model().algebraicCount() == 0 ? 1 : ALGEBRAIC_PRICE);
        work += (1 + effort.steps() + effort.rejectedSteps()) * carried * price;
        if (!isGoing) {
            failure = integrator.failure().message();
        } else if (!isDefined) {
            failure = "at t = " + show(integrator.point().time())
                    + ", an observable or a constraint has no finite value or derivative, or a standard deviation is not above 0";
        }
    }

    /** The model without the states and algebraics on which these expressions do not depend. */
    static DynamicModel partFor(DynamicModel model, int[]... expressions) {
        int states = model.stateCount();
        int[] unknowns = Arrays.copyOf(model.variableNodes(), model.unknownCount());
        boolean[] isKept = new boolean[unknowns.length];
        List<Integer> roots = Arrays.stream(expressions)
                .flatMapToInt(Arrays::stream)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (int before = -1; roots.size() > before; ) {
            before = roots.size();
            boolean[] isUsed = Subgraph.of(
                            model.graph(),
                            unknowns,
                            roots.stream().mapToInt(node -> node).toArray())
                    .usedInputs();
            boolean usesAlgebraics = IntStream.range(states, unknowns.length).anyMatch(i -> isUsed[i]);
            for (int i = 0; i < unknowns.length; i++) {
                if (!isKept[i] && (i < states ? isUsed[i] : usesAlgebraics)) {
                    isKept[i] = true;
                    roots.add(
                            i < states
                                    ? model.states().get(i).rate()
                                    : model.algebraics().get(i - states).residual());
                }
            }
        }
        List<DynamicModel.State> kept = IntStream.range(0, states)
                .filter(i -> isKept[i])
                .mapToObj(model.states()::get)
                .toList();
        if (kept.isEmpty()) {
            return model;
        }
        boolean keepsAlgebraics = states < unknowns.length && isKept[states];
        return new DynamicModel(
                model.graph(),
                model.flow(),
                model.timeNode(),
                kept,
                keepsAlgebraics ? model.algebraics() : List.of(),
                model.parameters(),
                model.inputs());
    }
}
