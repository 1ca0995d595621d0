package io.extremum.problem.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Json;
import io.extremum.problem.json.Numbers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VariantTest {
    private static final String MODEL = """
            {"states": {"x": {"rate": "u - k*x", "initial": "dose"}}, "controls": {"u": {"value": 0}},
             "constants": {"base": 1, "n": 1}, "definitions": {"k": "sum(base for i in 1..n)"}, "horizon": {"end": "1/base"}}""";
    private static final Overrides FIRST = Overrides.at("/experiments/0");

    private static TranslatedModel read(String... live) {
        ModelDescription description =
                Json.readBody(MODEL.getBytes(UTF_8), ModelDescription.class).request();
        return new ModelReader(description, Limits.forHeap(1 << 30))
                .withFactors(Map.of("dose", new Variable(null, null, Numbers.of(1), null, null)))
                .withLiveConstants(List.of(live), false)
                .read();
    }

    private static double endState(TranslatedModel base, TranslatedModel variant) {
        DynamicModel model = variant.model();
        Integrator first = Integrator.of(base.model(), IntegratorSettings.DEFAULT, Budget.unlimited());
        Integrator run = first.forModel(model);
        System.arraycopy(variant.values(), 0, run.initial().values(), model.unknownCount(), model.parameterCount());
        assertThat(run.startFromInitialValues(0) && run.advanceTo(variant.span().end()))
                .isTrue();
        return run.point().values()[0];
    }

    @Test
    void liveAndFoldedConstantsGiveTheSameVariant() {
        Overrides faster = FIRST.withConstants(Map.of("base", Numbers.of(4), "dose", Numbers.of(3)));
        for (boolean isLive : new boolean[] {true, false}) {
            TranslatedModel base = isLive ? read("base") : read();
            TranslatedModel variant = base.variant(faster);
            assertThat(variant.span().end()).isEqualTo(0.25);
            assertThat(variant.model().hasEquationsOf(base.model())).isEqualTo(isLive);
            assertThat(endState(base, variant)).isCloseTo(3 / Math.E, within(1e-7));
        }
    }

    @Test
    void aConstantInARangeStaysANumber() {
        TranslatedModel base = read("n", "base");
        assertThat(base.liveConstants().layout().name(0)).isEqualTo("base");
        assertThat(base.liveConstants().count()).isEqualTo(1);
        TranslatedModel variant = base.variant(FIRST.withConstants(Map.of("n", Numbers.of(2))));
        assertThat(endState(base, variant)).isCloseTo(Math.exp(-2), within(1e-7));
    }

    @Test
    void inputsInitialValuesAndDefinitionsAreReplaced() {
        TranslatedModel base = read();
        TranslatedModel ramp = base.variant(FIRST.withInitial(Map.of("x", Elements.of("5")))
                .withControls(Map.of("u", Control.known(new Formula("2*t")))));
        assertThat(endState(base, ramp)).isCloseTo(7 / Math.E, within(1e-7));
        TranslatedModel lossless =
                ramp.variant(Overrides.at("/stages/1").withDefinitions(Map.of("k", new Formula("0"))));
        assertThat(endState(base, lossless)).isCloseTo(6, within(1e-9));
    }

    @Test
    void aFaultPointsIntoTheOverride() {
        TranslatedModel base = read("base");
        assertThatThrownBy(() -> base.variant(FIRST.withConstants(Map.of("bas", Numbers.of(1)))))
                .hasMessageContaining("/experiments/0/constants/bas")
                .hasMessageContaining("did you mean 'base'");
        assertThatThrownBy(() -> base.variant(FIRST.withConstants(Map.of("base", Numbers.of(new double[2])))))
                .hasMessageContaining("a single value");
        assertThatThrownBy(() -> base.variant(FIRST.withInitial(Map.of("x", Elements.of("w")))))
                .hasMessageContaining("/experiments/0/initial/x: unknown name 'w'");
    }
}
