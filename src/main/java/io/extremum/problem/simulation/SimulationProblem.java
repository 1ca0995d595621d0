package io.extremum.problem.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.dynamics.Simulation;
import io.extremum.engine.dynamics.model.DerivedModels;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.Result;
import io.extremum.problem.dynamic.Control;
import io.extremum.problem.dynamic.ModelReader;
import io.extremum.problem.dynamic.Overrides;
import io.extremum.problem.dynamic.TranslatedModel;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A simulation request that has been checked: everything that the model leaves open has a value. */
final class SimulationProblem {
    private static final double TIGHTEST_TOLERANCE = 1e-14;
    private static final int ADAPTIVE_STEPS = 50;
    private static final int FIXED_STEPS = 1000;
    private static final int DEFAULT_STEP_LIMIT = 10_000_000;

    private final List<String> warnings = new ArrayList<>();
    private final TranslatedModel translated;
    private final DynamicModel model;
    private final double[] times;
    private final int[] directions;
    private final SimulationMethod method;
    private final IntegratorSettings settings;
    private final Report report;

    SimulationProblem(SimulationRequest request, Context<SimulationOptions> context) {
        List<String> asked = requireNonNullElse(request.sensitivities(), List.of());
        TranslatedModel declared = new ModelReader(request, context.limits())
                .withLiveConstants(asked.stream().map(Directions::declaredName).toList(), true)
                .read();
        translated = withGuessedControls(declared, requireNonNullElse(request.controls(), Map.of()));
        model = requireNonNullElse(context.options().locateSwitches(), true)
                ? translated.model()
                : DerivedModels.unlocated(translated.model());
        requireValues(request);
        translated.requireInputsFrom(translated.span().start());
        times = Times.of(request.times(), translated.span(), model.isDiscrete(), context.limits());
        Map<String, Numbers> constants = requireNonNullElse(request.constants(), Map.of());
        directions = Directions.of(asked, translated, constants.keySet());
        method = method(context.options().method());
        settings = settings(context);
        report = new Report(translated, times, directions, warnings);
        context.limits().checkEntries((double) times.length * report.columns() * (directions.length + 1), "/times");
    }

    Prepared<SimulationResult> prepared() {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        sizes.put("states", model.stateCount());
        sizes.put("algebraics", model.algebraicCount());
        sizes.put("switches", model.switchCount());
        sizes.put("times", times.length);
        sizes.put("sensitivities", directions.length);
        return new Prepared<>(sizes, warnings, this::solve);
    }

    private Result<SimulationResult> solve(Budget budget) {
        Simulation simulation = new Simulation(
                model, translated.values(), translated.span().start(), times, directions, report.expressions());
        long steps = budget.hasIterationCap() ? budget.maxIterations() : DEFAULT_STEP_LIMIT;
        return report.of(simulation.run(settings.withMaxSteps(steps), budget), method, settings.tolerance());
    }

    /** A model that was written for optimal control can be run along its guesses. */
    private TranslatedModel withGuessedControls(TranslatedModel declared, Map<String, Control> controls) {
        Map<String, Control> guessed = new LinkedHashMap<>();
        controls.forEach((name, control) -> {
            if (control.hasValues()) {
                return;
            }
            if (control.guess() == null || control.guess().isArray() || control.size() != null) {
                throw InvalidInputException.at(
                        Fault.pointer("/controls", name), "a simulation needs its 'value', or 'times' and 'values'");
            }
            guessed.put(name, Control.known(control.guess().pieces().get(0)));
            warnings.add("the control '" + name + "' has no value, so it follows its guess");
        });
        return guessed.isEmpty() ? declared : declared.variant(Overrides.at("").withControls(guessed));
    }

    private void requireValues(SimulationRequest request) {
        List<Fault> faults = new ArrayList<>();
        request.states().forEach((name, state) -> {
            if (state.initial() == null) {
                faults.add(Fault.at(Fault.pointer("/states", name), "a simulation needs its 'initial' value"));
            }
        });
        Map<String, Variable> parameters = requireNonNullElse(request.parameters(), Map.of());
        double[] inside = translated.parameters().start();
        for (Block block : translated.parameters().layout().blocks()) {
            String pointer = Fault.pointer("/parameters", block.name());
            Numbers given = requireNonNull(parameters.get(block.name())).start();
            double[] taken = Arrays.copyOfRange(inside, block.offset(), block.offset() + block.count());
            if (given == null) {
                faults.add(Fault.at(pointer, "a simulation needs its 'value'"));
            } else if (!Arrays.equals(given.spread(block.count(), pointer), taken)) {
                faults.add(Fault.at(pointer, "its value lies outside its bounds"));
            }
        }
        Formula start = request.horizon() == null ? null : request.horizon().start();
        if (start != null && !model.graph().isConstant(translated.scope().expression(start.text(), "/horizon/start"))) {
            faults.add(Fault.at("/horizon/start", "the start must not depend on a constant named in 'sensitivities'"));
        }
        InvalidInputException.throwIfAny(faults);
    }

    private SimulationMethod method(@Nullable SimulationMethod given) {
        SimulationMethod chosen = requireNonNullElse(given, SimulationMethod.AUTO);
        if (chosen != SimulationMethod.AUTO && (chosen == SimulationMethod.RECURRENCE) != model.isDiscrete()) {
            throw InvalidInputException.at(
                    "/options/method",
                    model.isDiscrete()
                            ? "a model in discrete time takes no integrator; use 'auto' or 'recurrence'"
                            : "'recurrence' is for states with 'next'; use 'auto', 'dormand-prince', 'radau', 'rk4' or 'euler'");
        }
        return model.isDiscrete() ? SimulationMethod.RECURRENCE : chosen;
    }

    private IntegratorSettings settings(Context<SimulationOptions> context) {
        double tolerance = Math.max(TIGHTEST_TOLERANCE, context.tolerance());
        if (tolerance > context.tolerance()) {
            warnings.add("the tolerance was raised to 1e-14, the limit of double precision");
        }
        double length = times[times.length - 1] - translated.span().start();
        double usualStep = length / (method.integrator().isAdaptive() ? ADAPTIVE_STEPS : FIXED_STEPS);
        double step = requireNonNullElse(context.options().step(), usualStep > 0 ? usualStep : 1);
        LimitException.check(
                Math.floor(model.isDiscrete() ? length : length / step),
                Math.max(DEFAULT_STEP_LIMIT, requireNonNullElse(context.common().maxIterations(), 0)),
                "steps",
                model.isDiscrete() ? "/times" : "/options/step");
        Double absolute = context.options().absoluteTolerance();
        return IntegratorSettings.DEFAULT
                .withMethod(method.integrator())
                .withTolerance(tolerance)
                .withMaxStep(step)
                .withScales(
                        absolute == null ? new double[0] : Vectors.filled(model.stateCount(), absolute / tolerance));
    }
}
