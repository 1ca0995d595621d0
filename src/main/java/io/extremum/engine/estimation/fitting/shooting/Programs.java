package io.extremum.engine.estimation.fitting.shooting;

import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The compiled equations and outputs of a problem's runs. Runs that differ only in numbers share them. */
public final class Programs {
    /** A run is compared with this many before it. */
    private static final int MOST_COMPARED = 8;

    /** Never run, only forked. */
    record Program(Integrator integrator, ModelFunction outputs, ModelFunction rates) {}

    private final List<Program> programs;

    private Programs(List<Program> programs) {
        this.programs = programs;
    }

    public static Programs of(EstimationProblem problem, Budget budget) {
        List<Program> all = new ArrayList<>();
        for (Run run : problem.runs()) {
            PassInterruptedException.throwIfDue(budget);
            DynamicModel model = run.model();
            Optional<Program> twin = all.subList(Math.max(0, all.size() - MOST_COMPARED), all.size()).stream()
                    .filter(other -> other.integrator.model().hasEquationsOf(model))
                    .findFirst();
            all.add(twin.map(other -> new Program(other.integrator.forModel(model), other.rates, other.rates))
                    .orElseGet(() -> compile(model, budget)));
        }
        return new Programs(all).withOutputsOf(problem);
    }

    /** The rates stand in for the outputs until those are set. */
    private static Program compile(DynamicModel model, Budget budget) {
        ModelFunction rates = model.function(model.rates());
        return new Program(Integrator.of(model, IntegratorSettings.DEFAULT, budget), rates, rates);
    }

    /** For the same models with other outputs. */
    public Programs withOutputsOf(EstimationProblem problem) {
        List<Program> all = new ArrayList<>();
        for (int r = 0; r < programs.size(); r++) {
            Run run = problem.runs().get(r);
            boolean repeats = r > 0
                    && Arrays.equals(run.outputs(), problem.runs().get(r - 1).outputs())
                    && run.model().hasEquationsOf(problem.runs().get(r - 1).model());
            ModelFunction outputs =
                    repeats ? all.get(r - 1).outputs : run.model().function(run.outputs());
            all.add(new Program(programs.get(r).integrator, outputs, programs.get(r).rates));
        }
        return new Programs(all);
    }

    Program ofRun(int run) {
        return programs.get(run);
    }
}
