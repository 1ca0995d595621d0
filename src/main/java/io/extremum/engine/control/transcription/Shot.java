package io.extremum.engine.control.transcription;

import io.extremum.engine.dynamics.Adjoint;
import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.IntegrationMethod;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.IntegratorSettings.Recording;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.solve.Budget;
import java.util.EnumMap;
import java.util.Map;

/**
 * Integrates one use of a {@link ShootingElement} in even steps, so that the result is a smooth function of the inputs.
 * After a frame's data come the step's two ends, the number of steps, and whether they are implicit.
 */
final class Shot {
    static final int EXTRA_DATA = 4;

    /** The derivatives that are wanted. */
    enum Order {
        VALUES,
        SLOPES,
        CURVATURES
    }

    /**
     * What all shots of a stage share.
     *
     * @param variables for each column of the element that the model reads, the model's variable, or −1
     * @param anchors for each state and algebraic, the relaxed model's parameter for its value at the start, or −1
     * @param active the inputs that have derivatives; the k-th has the direction k
     */
    record Plan(Integrator prototype, Budget budget, int[] variables, int[] anchors, int[] active, int stateCount) {}

    private final Plan plan;
    private final Map<Order, Integrator> explicit = new EnumMap<>(Order.class);
    private final Map<Order, Integrator> implicit = new EnumMap<>(Order.class);
    private Integrator last;

    Shot(Plan plan) {
        this.plan = plan;
        last = plan.prototype();
    }

    /** Tells whether the end of the step was reached. */
    boolean run(double[][] in, int use, Order order) {
        int extra = plan.variables().length;
        boolean isImplicit = in[extra + 3][use] != 0;
        last = (isImplicit ? implicit : explicit).computeIfAbsent(order, unused -> create(order, isImplicit));
        double[] values = last.initial().values();
        for (int c = 0; c < extra; c++) {
            if (plan.variables()[c] >= 0) {
                values[plan.variables()[c]] = in[c][use];
            }
        }
        int[] anchors = plan.anchors();
        for (int c = 0; c < anchors.length; c++) {
            values[anchors[c]] = in[c][use];
        }
        if (anchors.length > 0) {
            values[last.model().timeIndex() - 1] = in[extra][use];
        }
        return last.start(in[extra][use]) && last.advanceTo(in[extra + 1][use], (int) in[extra + 2][use]);
    }

    /** Where the last run stands: the states and then the integrals are its first variables. */
    Point end() {
        return last.point();
    }

    Adjoint reverse() {
        return last.reverse();
    }

    String failure() {
        return last.failure().message();
    }

    private Integrator create(Order order, boolean isImplicit) {
        IntegratorSettings settings = plan.prototype()
                .settings()
                .withMethod(isImplicit ? IntegrationMethod.RADAU : IntegrationMethod.DORMAND_PRINCE)
                .withDirections(order == Order.VALUES ? 0 : plan.active().length)
                .withRecording(order == Order.CURVATURES ? Recording.HESSIAN : Recording.NOTHING);
        Integrator run = plan.prototype().fork(settings, plan.budget());
        for (int d = 0; d < settings.directions(); d++) {
            int input = plan.active()[d];
            if (input < plan.anchors().length) {
                run.initial().seed(plan.anchors()[input], d);
            }
            if (input < plan.stateCount() || input >= plan.anchors().length) {
                run.initial().seed(plan.variables()[input], d);
            }
        }
        return run;
    }
}
