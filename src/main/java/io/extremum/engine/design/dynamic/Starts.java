package io.extremum.engine.design.dynamic;

import io.extremum.engine.design.course.DynamicExperiment;
import io.extremum.engine.design.course.Procedure;
import io.extremum.engine.design.model.Ranges;
import io.extremum.engine.design.model.Region;
import io.extremum.engine.design.model.Run;
import io.extremum.engine.design.search.LocalSearch;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Settings from which to begin. Experiments that begin alike would stay alike, so each gets its own. */
final class Starts {
    /** The share of the way to a random point that sets an experiment apart from the first. */
    private static final double APART = 0.3;

    /** How often, on average, a random control takes a new value during a run. */
    private static final double CHANGES = 2;

    private final Campaign campaign;
    private final Budget budget;
    private final Procedure procedure;
    private final Region region;
    private final SplittableRandom random;

    Starts(Campaign campaign, SplittableRandom random, Budget budget) {
        this.campaign = campaign;
        this.random = random;
        this.budget = budget;
        procedure = campaign.procedure();
        region = campaign.region();
    }

    /** A run at these settings, moved inside the constraints, with the allowance spread evenly. */
    Run run(DynamicExperiment experiment, double[] settings) {
        double[] weights = Arrays.copyOf(campaign.allowance().evenWeights(), procedure.measurementCount());
        Run run = new Run(experiment, settings, region.boundsAt(settings), weights);
        return run.violation() <= Plan.FEASIBLE
                ? run
                : LocalSearch.repair(List.of(run), null, budget.silent()).get(0);
    }

    /** The first start stays near the guesses. */
    double[] settings(int start, int experiment) {
        return start > 0 ? drawn(1) : experiment > 0 ? drawn(APART) : region.onLevels(region.start());
    }

    /**
     * This share of the way from the guess to a random point. Good controls tend to rest at their bounds for long
     * stretches, and a model averages out mere noise, so the random ones do the same.
     */
    double[] drawn(double share) {
        int controls = procedure.controls().length;
        double[] places = new double[region.count()];
        double[] settings = new double[places.length];
        for (int j = 0; j < places.length; j++) {
            boolean isControl = j >= procedure.fixed().length;
            boolean stays =
                    j >= procedure.settingOf(1, 0) && random.nextDouble() * procedure.changes().length > CHANGES;
            places[j] = stays
                    ? places[j - controls]
                    : isControl ? Vectors.clamp(2 * random.nextDouble() - 0.5, 0, 1) : random.nextDouble();
            settings[j] = towards(j, places[j], share);
        }
        return region.onLevels(settings);
    }

    /** These settings, with one control at random. */
    double[] withControlDrawn(double[] settings, int control) {
        double[] other = drawn(1);
        double[] mixed = settings.clone();
        for (int interval = 0; interval < procedure.changes().length; interval++) {
            int j = procedure.settingOf(interval, control);
            mixed[j] = other[j];
        }
        return mixed;
    }

    /** {@code place} runs from 0 to 1 over the setting's range, or over a stretch around the guess if that is endless. */
    private double towards(int setting, double place, double share) {
        Ranges bounds = region.bounds();
        double guess = region.start()[setting];
        double reach = bounds.reach(setting, guess);
        double lower = Math.max(bounds.lower()[setting], guess - reach);
        double upper = Math.min(bounds.upper()[setting], guess + reach);
        return bounds.clamp(setting, guess + share * (lower + (upper - lower) * place - guess));
    }
}
