package io.extremum.engine.design.dynamic;

import io.extremum.engine.design.course.Bench;
import io.extremum.engine.design.course.Checks;
import io.extremum.engine.design.course.DynamicExperiment;
import io.extremum.engine.design.course.Procedure;
import io.extremum.engine.design.course.RowSource;
import io.extremum.engine.design.course.Trace;
import io.extremum.engine.design.information.Basis;
import io.extremum.engine.design.information.Information;
import io.extremum.engine.design.information.Objective;
import io.extremum.engine.design.information.RowFormulas;
import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.DesignOutcome;
import io.extremum.engine.design.model.Precision;
import io.extremum.engine.design.model.Region;
import io.extremum.engine.design.model.Run;
import io.extremum.engine.design.model.Weighted;
import io.extremum.engine.design.search.LocalSearch;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans the experiments of a campaign. The weights of the measurements are relaxed and optimized with the settings,
 * rounded, and improved by exchange in turn with the settings; and all that from several starts.
 */
public final class DynamicDesigner {
    private static final double EXACT = 1e-10;
    private static final double RANK_THRESHOLD = 1e-8;
    private static final int SAMPLED_DESIGNS = 6;
    private static final int ITERATIONS = 200;
    private static final double TOLERANCE = 1e-7;

    /** Up to this many sensitivities, the search can afford to integrate more exactly. */
    private static final int SMALL_MODEL = 24;

    /** A search that is stopped still has to round and judge its plan, which takes a few integrations. */
    private static final double GRACE_SECONDS = 2;

    private final Campaign campaign;
    private final Procedure procedure;
    private final Region region;
    private final Aim aim;
    private final Budget budget;
    private final Bench bench;
    private final SplittableRandom random;
    private final Starts starts;
    private final List<Weighted> known = new ArrayList<>();

    /** It adds to the models' graphs. */
    public DynamicDesigner(Campaign campaign, Aim aim, long seed, Budget budget) {
        this.campaign = campaign;
        this.aim = aim;
        this.budget = budget;
        procedure = campaign.procedure();
        region = campaign.region();
        bench = new Bench(budget.withGrace(GRACE_SECONDS));
        random = new SplittableRandom(seed);
        starts = new Starts(campaign, random, budget);
    }

    /** After {@link #design}: what the prior and the previous experiments give by themselves. */
    public Precision before() {
        return Information.assess(aim, known, RANK_THRESHOLD, new double[aim.parameterCount()]);
    }

    public Trace trace(Run run, int[] expressions) {
        return Trace.of(procedure, expressions, run.settings(), bench);
    }

    /** Without a number of starts, as many are tried as a fixed amount of work allows. */
    public DesignOutcome design(OptionalInt startCount) {
        if (region.bounds().isCrossed()) {
            return DesignOutcome.withoutPlan(Status.INFEASIBLE, "a lower bound exceeds its upper bound");
        }
        Optional<DesignOutcome> failure = readPrevious();
        if (failure.isPresent()) {
            return failure.get();
        }
        boolean hasSettings = region.bounds().hasFreedom();
        int sampled = !hasSettings ? 1 : SAMPLED_DESIGNS + aim.parameterCount() / procedure.measurementCount();
        bench.calibrate(
                procedure,
                IntStream.range(0, sampled)
                        .mapToObj(k -> k == 0 ? starts.settings(0, 0) : starts.drawn(0.5))
                        .toList());
        boolean isSmall = procedure.model().unknownCount() * aim.width() <= SMALL_MODEL;
        RowSource source = RowSource.forSearch(procedure, aim, !hasSettings ? EXACT : isSmall ? 1e-8 : 1e-5, bench);
        Checks checks = Checks.of(procedure, campaign.requirements(), aim, region.start(), bench);
        budget.admit(64L * campaign.experiments() * checks.count() * region.count(), "the Jacobian of the constraints");
        List<DynamicExperiment> experiments = Stream.generate(
                        () -> new DynamicExperiment(procedure, source.fork(), checks))
                .limit(campaign.experiments())
                .toList();
        List<Weighted> seen = new ArrayList<>(known);
        boolean isDefined = false;
        for (int k = 0; k < sampled && !budget.isInterrupted(); k++) {
            Run run = starts.run(experiments.get(0), starts.settings(k, 0));
            Optional<List<Weighted>> rows = observe(source, procedure, run.settings(), run.weights());
            rows.ifPresent(seen::addAll);
            isDefined |= rows.isPresent();
        }
        if (budget.isInterrupted()) {
            return DesignOutcome.stopped(budget);
        }
        if (!isDefined) {
            return DesignOutcome.withoutPlan(
                    Status.NUMERICAL_FAILURE, "the model fails under every setting tried: " + bench.failure());
        }
        Basis basis = new Basis(aim, seen, RANK_THRESHOLD);
        int[] unidentifiable = basis.undeterminedOfInterest();
        if (unidentifiable.length > 0) {
            String where = hasSettings ? "at the " + sampled + " settings that were tried, and so locally, " : "";
            return DesignOutcome.withoutPlan(
                    Status.INFEASIBLE, where + "no allowed design can identify", unidentifiable);
        }
        LocalSearch search = new LocalSearch(
                new Information(basis, known),
                new Objective(basis),
                TOLERANCE,
                !hasSettings ? 1e-10 : isSmall ? 1e-7 : 3e-3,
                ITERATIONS,
                budget,
                this::record);
        PlanSearch plans =
                new PlanSearch(campaign, new Moves(campaign, search, random), starts, experiments, bench, budget);
        return conclude(plans.search(hasSettings ? startCount : OptionalInt.of(1), isSmall));
    }

    private void record(Iteration line) {
        budget.record(aim.criterionOf(line.objective()), line.primal(), line.dual(), line.step(), Map.of());
    }

    private Optional<DesignOutcome> readPrevious() {
        known.add(RowFormulas.prior(aim, campaign.prior()));
        for (Campaign.Earlier earlier : campaign.previous()) {
            Bench own = new Bench(budget);
            own.calibrate(earlier.procedure(), List.of(new double[0]));
            RowSource source = RowSource.forCheck(earlier.procedure(), aim, EXACT, own);
            Optional<List<Weighted>> rows = observe(source, earlier.procedure(), new double[0], earlier.counts());
            if (rows.isEmpty()) {
                String message = "the model fails in the previous experiment " + Suggestions.quote(earlier.name())
                        + ": " + own.failure();
                return Optional.of(
                        budget.isInterrupted()
                                ? DesignOutcome.stopped(budget)
                                : DesignOutcome.withoutPlan(Status.NUMERICAL_FAILURE, message));
            }
            known.addAll(rows.get());
        }
        return Optional.empty();
    }

    private Optional<List<Weighted>> observe(RowSource source, Procedure of, double[] settings, double[] weights) {
        int width = aim.width();
        double[] rows = new double[of.measurementCount() * width];
        return !source.observe(settings, rows)
                ? Optional.empty()
                : Optional.of(IntStream.range(0, weights.length)
                        .filter(k -> weights[k] > 0)
                        .mapToObj(k -> new Weighted(Arrays.copyOfRange(rows, k * width, (k + 1) * width), weights[k]))
                        .toList());
    }

    /** Integrates the plan anew, more exactly and on a finer grid.  */
    private DesignOutcome conclude(PlanSearch.Found found) {

        RowSource source = RowSource.forCheck(procedure, aim, EXACT, bench);
        Checks checks = Checks.of(procedure, campaign.requirements(), aim, region.start(), bench)
                .fine();
        List<Run> runs = found.plan().runs().stream()
                .map(run -> run.of(new DynamicExperiment(procedure, source, checks)))
                .toList();
        List<Weighted> all = new ArrayList<>(known);
        for (Run run : runs) {
            Optional<List<Weighted>> rows = observe(source, procedure, run.settings(), run.weights());
            if (rows.isEmpty()) {
                return budget.isInterrupted()
                        ? DesignOutcome.stopped(budget)
                        : DesignOutcome.withoutPlan(
                                Status.NUMERICAL_FAILURE,
                                "the model fails under the best plan found: " + bench.failure());
            }
            all.addAll(rows.get());
        }
        Precision after = Information.assess(aim, all, RANK_THRESHOLD, new double[aim.parameterCount()]);
        return new Conclusion(campaign, aim, checks, budget).on(runs, after, found);
    }
}
