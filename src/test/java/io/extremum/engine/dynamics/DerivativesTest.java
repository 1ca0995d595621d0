package io.extremum.engine.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.DynamicModel.Flow;
import io.extremum.engine.dynamics.model.IntegrationMethod;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.IntegratorSettings.Recording;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.VariationalModel;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.solve.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forward, adjoint and second-order sensitivities against central differences of the integrator itself. */
class DerivativesTest {
    private static final double[] NOMINAL = {0.9, 0.7, 0.4};
    private static final int COUNT = NOMINAL.length;

    /** x′ = v + z, v′ = −p x − q v² + sin t, from (x₀, p q); z³ + z = q x; past x + z / 10 = 1 + t / 10 the spring changes. */
    private static DynamicModel oscillator(boolean hasAlgebraic, boolean hasSwitch, Flow flow) {
        Sketch sketch = new Sketch();
        Graph g = sketch.graph;
        int x = g.input();
        int v = g.input();
        int p = sketch.parameter();
        int q = sketch.parameter();
        int z = hasAlgebraic ? g.input() : g.multiply(q, x);
        int force = g.multiply(p, x);
        if (hasSwitch) {
            int isBeyond = g.less(g.add(Graph.ONE, g.scale(0.1, sketch.time)), g.add(x, g.scale(0.1, g.square(z))));
            force = g.select(isBeyond, g.add(g.square(force), g.multiply(sketch.time, v)), force);
        }
        sketch.state(x, g.add(v, z));
        int drag = g.multiply(q, g.square(v));
        sketch.state(v, g.subtract(g.apply(Op.SIN, sketch.time), g.add(force, drag)), g.multiply(p, q));
        if (hasAlgebraic) {
            sketch.algebraic(z, g.subtract(g.add(z, g.power(z, g.constant(3))), g.multiply(q, x)));
        }
        return sketch.model(flow);
    }

    private record Sweep(double value, double[] forward, double[] gradient, double[] hessian, long switches) {}

    /** The sum of x · (last unknown) at t = 1 and t = 2, as a function of (x₀, p, q). */
    private static Sweep sweep(Integrator run, ModelFunction term, double[] at, int steps) {
        int[] variables = {0, run.model().parameterIndex(0), run.model().parameterIndex(1)};
        for (int d = 0; d < COUNT; d++) {
            run.initial().values()[variables[d]] = at[d];
            run.initial().seed(variables[d], d);
        }
        assertThat(run.startFromInitialValues(0)).isTrue();
        double value = 0;
        double[] forward = new double[COUNT];
        double[] work = new double[COUNT];
        for (int time = 1; time <= 2; time++) {
            assertThat(run.advanceTo(time, steps)).isTrue();
            term.evaluate(run.point(), work);
            value += work[0];
            term.differentiate(run.point(), work);
            for (int d = 0; d < COUNT; d++) {
                forward[d] += work[d];
            }
        }
        Adjoint adjoint = run.reverse();
        adjoint.add(term, new double[] {1});
        assertThat(adjoint.retreat()).isTrue();
        adjoint.add(term, new double[] {1});
        assertThat(adjoint.finish()).isTrue();
        for (int d = 0; d < COUNT; d++) {
            work[d] = adjoint.gradient()[variables[d]];
        }
        return new Sweep(
                value, forward, work, adjoint.hessian().clone(), run.effort().switches());
    }

    @ParameterizedTest
    @CsvSource({
        "EULER, 3, false, false, CONTINUOUS",
        "RK4, 2, false, false, CONTINUOUS",
        "RK4, 2, true, false, CONTINUOUS",
        "DORMAND_PRINCE, 1, true, false, CONTINUOUS",
        "RADAU, 2, false, false, CONTINUOUS",
        "RADAU, 2, true, false, CONTINUOUS",
        "AUTO, 0, true, false, CONTINUOUS",
        "AUTO, 0, false, true, CONTINUOUS",
        "AUTO, 0, true, true, CONTINUOUS",
        "RADAU, 0, true, true, CONTINUOUS",
        "RK4, 100, false, true, CONTINUOUS",
        "AUTO, 0, true, false, DISCRETE"
    })
    void agreeWithDifferences(IntegrationMethod method, int steps, boolean hasAlgebraic, boolean hasSwitch, Flow flow) {
        DynamicModel model = oscillator(hasAlgebraic, hasSwitch, flow);
        IntegratorSettings settings = IntegratorSettings.DEFAULT
                .withMethod(method)
                .withTolerance(1e-12)
                .withDirections(COUNT)
                .withRecording(Recording.HESSIAN);
        Integrator run = Integrator.of(model, settings, Budget.unlimited());
        int[] nodes = model.variableNodes();
        ModelFunction term = model.function(model.graph().multiply(nodes[0], nodes[model.unknownCount() - 1]));
        Sweep nominal = sweep(run, term, NOMINAL, steps);
        assertThat(nominal.switches() > 0).isEqualTo(hasSwitch);
        assertThat(nominal.gradient()).containsExactly(nominal.forward(), within(1e-10));
        double shift = 1e-5;
        for (int d = 0; d < COUNT; d++) {
            double[] at = NOMINAL.clone();
            at[d] += shift;
            Sweep above = sweep(run, term, at, steps);
            at[d] -= 2 * shift;
            Sweep below = sweep(run, term, at, steps);
            assertThat(nominal.forward()[d]).isCloseTo((above.value() - below.value()) / (2 * shift), within(1e-6));
            for (int e = 0; e < COUNT; e++) {
                assertThat(nominal.hessian()[d * COUNT + e])
                        .isCloseTo((above.forward()[e] - below.forward()[e]) / (2 * shift), within(1e-5));
            }
        }
        assertThat(sweep(run, term, NOMINAL, steps).hessian()).containsExactly(nominal.hessian());
        assertThat(sweep(run.fork(), term.fork(), NOMINAL, steps).hessian()).containsExactly(nominal.hessian());
    }

    @Test
    void variationalEquationsGiveTheHessianAgain() {
        DynamicModel model = oscillator(true, false, Flow.CONTINUOUS);
        int[] nodes = model.variableNodes();
        int product = model.graph().multiply(nodes[0], nodes[2]);
        IntegratorSettings settings = IntegratorSettings.DEFAULT
                .withTolerance(1e-11)
                .withDirections(COUNT)
                .withRecording(Recording.HESSIAN);
        Sweep direct = sweep(Integrator.of(model, settings, Budget.unlimited()), model.function(product), NOMINAL, 0);
        VariationalModel extended = new VariationalModel(model, nodes[0], nodes[3], nodes[4]);
        Integrator run = Integrator.of(extended.model(), settings, Budget.unlimited());
        for (int d = 0; d < COUNT; d++) {
            Sweep slope = sweep(run, extended.model().function(extended.derivatives(d, product)), NOMINAL, 0);
            assertThat(slope.value()).isCloseTo(direct.forward()[d], within(1e-8));
            for (int e = 0; e < COUNT; e++) {
                assertThat(slope.gradient()[e]).isCloseTo(direct.hessian()[d * COUNT + e], within(1e-8));
            }
        }
    }

    @Test
    void aFreeDurationAndAnIntegralHaveTheirClosedForms() {
        Sketch sketch = new Sketch();
        Graph g = sketch.graph;
        int x = g.input();
        int duration = sketch.parameter();
        sketch.state(x, g.negate(x), Graph.ONE);
        DynamicModel model = DerivedModels.rescaled(
                DerivedModels.withIntegrals(sketch.model(), g.multiply(sketch.time, x)), Graph.ZERO, duration);
        Integrator run = Integrator.of(model, IntegratorSettings.DEFAULT.withDirections(1), Budget.unlimited());
        run.initial().values()[model.indexOf(duration)] = 2;
        run.initial().seed(model.indexOf(duration), 0);
        assertThat(run.startFromInitialValues(0) && run.advanceTo(1)).isTrue();
        assertThat(run.point().values()[1]).isCloseTo(1 - 3 * Math.exp(-2), within(1e-8));
        assertThat(run.point().derivative(1, 0)).isCloseTo(2 * Math.exp(-2), within(1e-7));
    }

    @Test
    void aRelaxedModelKeepsTheResidualOfItsStart() {
        Sketch sketch = new Sketch();
        Graph g = sketch.graph;
        int x = g.input();
        int z = g.input();
        sketch.state(x, z);
        sketch.algebraic(z, g.add(z, x));
        DynamicModel model = DerivedModels.relaxed(sketch.model());
        Integrator run = Integrator.of(model, IntegratorSettings.DEFAULT.withDirections(1), Budget.unlimited());
        run.initial().values()[0] = 1;
        run.initial().values()[model.parameterIndex(0)] = 1;
        run.initial().values()[model.parameterIndex(1)] = 2;
        run.initial().seed(model.parameterIndex(1), 0);
        assertThat(run.start(0) && run.advanceTo(1)).isTrue();
        assertThat(run.point().values()[0]).isCloseTo(3 - 2 * Math.exp(-1), within(1e-7));
        assertThat(run.point().derivative(0, 0)).isCloseTo(1 - Math.exp(-1), within(1e-7));
    }

    @Test
    void aControlThatChangesHasAGradientForEachPiece() {
        Sketch sketch = new Sketch();
        int x = sketch.graph.input();
        sketch.state(x, sketch.graph.subtract(sketch.parameter(), x));
        IntegratorSettings settings =
                IntegratorSettings.DEFAULT.withDirections(2).withRecording(Recording.GRADIENT);
        Integrator run = Integrator.of(sketch.model(), settings, Budget.unlimited());
        assertThat(run.start(0)).isTrue();
        for (int piece = 0; piece < 2; piece++) {
            run.change(1, 0, piece);
            assertThat(run.advanceTo(piece + 1)).isTrue();
        }
        double last = 1 - Math.exp(-1);
        assertThat(run.point().tangent()).containsExactly(new double[] {last / Math.E, last}, within(1e-7));
        Adjoint adjoint = run.reverse();
        adjoint.add(0, 1);
        assertThat(adjoint.retreat()).isTrue();
        assertThat(adjoint.take(1)).isCloseTo(last, within(1e-7));
        assertThat(adjoint.finish()).isTrue();
        assertThat(adjoint.take(1)).isCloseTo(last / Math.E, within(1e-7));
    }
}
