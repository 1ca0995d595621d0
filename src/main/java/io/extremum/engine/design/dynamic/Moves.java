package io.extremum.engine.design.dynamic;

import static io.extremum.engine.design.model.Run.weightsOf;

import io.extremum.engine.design.information.Information;
import io.extremum.engine.design.information.Objective;
import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Allowance;
import io.extremum.engine.design.model.Ranges;
import io.extremum.engine.design.model.Run;
import io.extremum.engine.design.search.Enumeration;
import io.extremum.engine.design.search.LocalSearch;
import io.extremum.engine.design.search.Selection;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The steps from one plan to a better one: relax, round, exchange, and optimize the settings. */
final class Moves {
    private static final int MOST_ALTERNATIONS = 10;
    private static final int MOST_LEVELS_TRIED = 12;

    /** In multiplications, roughly; it sets the number of random restarts of an exchange. */
    private static final double SHAKING_WORK = 2e7;

    private static final int MOST_SHAKES = 10;

    private final Campaign campaign;
    private final LocalSearch search;
    private final Information information;
    private final Objective objective;
    private final SplittableRandom random;
    private final Budget budget;

    Moves(Campaign campaign, LocalSearch search, SplittableRandom random) {
        this.campaign = campaign;
        this.search = search;
        this.random = random;
        information = search.information();
        objective = search.objective();
        budget = search.budget();
    }

    /** Settings and weights in [0, 1] together; levels count as the range that they span. */
    Plan relax(List<Run> runs) {
        Ranges bounds = campaign.region().bounds();
        return optimize(
                runs.stream()
                        .map(run -> new Run(run.experiment(), run.settings(), bounds, run.weights()))
                        .toList(),
                true);
    }

    /** Sum-up rounding and exchange, with {@code credit} more to spend than the settings now leave. */
    List<Run> round(List<Run> relaxed, double credit) {
        List<Run> runs = relaxed.stream()
                .map(run -> at(run, campaign.region().onLevels(run.settings())))
                .toList();
        return selection(runs, credit)
                .map(selection -> {
                    selection.sumUp(weightsOf(runs), seriesOrder());
                    return exchanged(selection, runs);
                })
                .orElseGet(() -> withCounts(runs, new double[weightsOf(runs).length]));
    }

    /** Optimizes the settings and exchanges the samples in turn, until the samples and the levels stay. */
    Plan settle(List<Run> start) {
        Plan plan = judge(start, Double.NaN);
        for (int turn = 0; turn < MOST_ALTERNATIONS && !budget.isSpent(); turn++) {
            Plan moved = optimize(plan.runs(), false);
            plan = plan.isBetterThan(moved) ? plan : moved;
            Plan next = changeLevels(plan.or(reselect(plan.runs())));
            if (!next.isBetterThan(plan)) {
                break;
            }
            plan = next;
        }
        return plan;
    }

    /** The best samples for these settings, and whether all others were ruled out. */
    record Proof(Plan plan, boolean isComplete) {}

    Proof enumerate(Plan plan, Plan relaxed) {
        Selection selection = selection(plan.runs(), 0).orElse(null);
        double[] sum = information.sum(measurements(relaxed.runs()), relaxed.weights());
        Slope slope = objective.slope(sum, 1e-4).orElse(null);
        if (selection == null || slope == null) {
            return new Proof(plan, false);
        }
        selection.set(plan.weights());
        boolean isComplete = Enumeration.prove(selection, slope, budget);
        boolean isSame = Arrays.equals(selection.counts(), plan.weights());
        return new Proof(isSame ? plan : judge(withCounts(plan.runs(), selection.counts()), Double.NaN), isComplete);
    }

    Plan judge(List<Run> runs, double stationarity) {
        List<double[]> measurements = measurements(runs);
        double[] weights = weightsOf(runs);
        if (measurements.size() < weights.length) {
            return new Plan(runs, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, stationarity);
        }
        return new Plan(runs, objective.value(information.sum(measurements, weights)), violation(runs), stationarity);
    }

    private double violation(List<Run> runs) {
        double overdraft = campaign.allowance().overdraft(runs);
        return runs.stream().mapToDouble(Run::violation).reduce(overdraft, Math::max);
    }

    /** A search that its iteration cap ends may stand just outside the constraints. */
    private Plan optimize(List<Run> runs, boolean movesWeights) {
        LocalSearch.Proposal proposal = search.improve(runs, campaign.allowance(), movesWeights);
        return violation(proposal.runs()) <= Plan.FEASIBLE
                ? judge(proposal.runs(), proposal.stationarity())
                : judge(LocalSearch.repair(proposal.runs(), campaign.allowance(), budget.silent()), Double.NaN);
    }

    private Plan reselect(List<Run> runs) {
        return judge(round(runs, 0), Double.NaN);
    }

    /** Tries, setting by setting, the nearest other levels, each with the samples that suit it. */
    private Plan changeLevels(Plan start) {
        Plan best = start;
        for (int r = 0; r < campaign.experiments(); r++) {
            for (int j = 0; j < campaign.region().count(); j++) {
                double current = best.runs().get(r).settings()[j];
                List<Double> others = Arrays.stream(campaign.region().levels()[j])
                        .filter(level -> level != current)
                        .boxed()
                        .sorted(Comparator.comparingDouble(level -> Math.abs(level - current)))
                        .limit(MOST_LEVELS_TRIED)
                        .toList();
                for (int k = 0; k < others.size() && !budget.isSpent(); k++) {
                    List<Run> runs = new ArrayList<>(best.runs());
                    double[] settings = runs.get(r).settings().clone();
                    settings[j] = others.get(k);
                    runs.set(r, at(runs.get(r), settings));
                    best = best.or(reselect(runs));
                }
            }
        }
        return best;
    }

    private Run at(Run run, double[] settings) {
        return new Run(run.experiment(), settings, campaign.region().boundsAt(settings), run.weights());
    }

    private List<Run> exchanged(Selection selection, List<Run> runs) {
        selection.exchange(budget);
        double pass = (Math.pow(information.basis().rank(), 3) + 100)
                * weightsOf(runs).length
                * campaign.allowance().total();
        selection.shake((int) Math.min(MOST_SHAKES, SHAKING_WORK / pass), random, budget);
        return withCounts(runs, selection.counts());
    }

    private Optional<Selection> selection(List<Run> runs, double credit) {
        List<double[]> measurements = measurements(runs);
        Allowance left = campaign.allowance().after(campaign.allowance().costOf(runs) - credit);
        return measurements.size() < weightsOf(runs).length
                ? Optional.empty()
                : Optional.of(new Selection(information, objective, measurements, left));
    }

    private List<double[]> measurements(List<Run> runs) {
        return runs.stream()
                .flatMap(run -> information.observe(run.experiment(), run.settings()).stream())
                .toList();
    }

    /** Each experiment's observables one after the other, each along the time. */
    private int[] seriesOrder() {
        int times = campaign.procedure().times().length;
        int observables = campaign.procedure().observables().length;
        int each = times * observables;
        return IntStream.range(0, campaign.experiments() * each)
                .map(k -> k / each * each + k % times * observables + k % each / times)
                .toArray();
    }

    private static List<Run> withCounts(List<Run> runs, double[] counts) {
        int each = counts.length / runs.size();
        return IntStream.range(0, runs.size())
                .mapToObj(r -> runs.get(r).withWeights(Arrays.copyOfRange(counts, r * each, (r + 1) * each)))
                .toList();
    }
}
