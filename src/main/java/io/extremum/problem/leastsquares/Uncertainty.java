package io.extremum.problem.leastsquares;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.leastsquares.statistics.FitStatistics;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the data say about the parameters: the part of a result that every kind of fit has. */
public record Uncertainty(
        @Schema(description = "By name; null for a parameter that is unidentifiable or at a bound.")
        Map<String, Numbers> standardErrors,

        @Schema(description = "By name, [low, high] at the level of 'confidence'.")
        Map<String, Numbers> confidenceIntervals,

        @Schema(description = "Of the parameters, in declared order.")
        double[][] covariance,

        @Schema(description = "Of the parameters, in declared order.")
        double[][] correlation,

        @Schema(description = "Measurements less rank.") int degreesOfFreedom,

        @Schema(
                description =
                        "The number of directions that the data see and the active bounds and constraints leave free.")
        int rank,

        @Schema(description = "Every parameter that takes part in a direction that the data cannot see.")
        List<String> unidentifiable,

        @Schema(description = "The parameters that a bound holds; the others' errors take them as fixed.")
        List<String> atBound,

        @Schema(description = "Akaike's information criterion, for the squared loss.")
        double aic,

        @Schema(description = "The Bayesian information criterion, for the squared loss.")
        double bic) {

    /** {@code held} marks the parameters that a bound holds. */
    public static Uncertainty of(FitStatistics statistics, Layout layout, double[] x, boolean[] held) {
        double[] errors = new double[x.length];
        Arrays.setAll(errors, j -> held[j] ? Double.NaN : statistics.standardError(j));
        double[] ends = new double[2 * x.length];
        Arrays.setAll(ends, k -> x[k / 2] + (k % 2 == 0 ? -1 : 1) * statistics.quantile() * errors[k / 2]);
        return new Uncertainty(
                layout.byName(errors),
                intervals(layout.blocks(), ends),
                statistics.covariance(),
                statistics.correlation(),
                statistics.degreesOfFreedom(),
                statistics.rank(),
                names(layout, j -> !statistics.isIdentifiable(j)),
                names(layout, j -> held[j]),
                statistics.aic(),
                statistics.bic());
    }

    /** Intervals by name, from an array with the two ends of each parameter side by side. */
    public static Map<String, Numbers> intervals(List<Layout.Block> blocks, double[] ends) {
        Map<String, Numbers> named = new LinkedHashMap<>();
        for (Layout.Block block : blocks) {
            List<Integer> shape =
                    Stream.concat(block.shape().stream(), Stream.of(2)).toList();
            named.put(
                    block.name(),
                    new Numbers(
                            shape, Arrays.copyOfRange(ends, 2 * block.offset(), 2 * (block.offset() + block.count()))));
        }
        return named;
    }

    /** The parameters that a request's {@code profile} names. */
    public static List<Layout.Block> profiled(@Nullable List<String> profile, Layout layout) {
        List<String> wanted = Objects.requireNonNullElse(profile, List.of());
        Set<String> names =
                layout.blocks().stream().map(Layout.Block::name).collect(Collectors.toCollection(LinkedHashSet::new));
        for (int k = 0; k < wanted.size(); k++) {
            if (!names.contains(wanted.get(k))) {
                throw InvalidInputException.at(
                        "/profile/" + k,
                        Suggestions.quote(wanted.get(k)) + " is not a parameter"
                                + Suggestions.didYouMean(wanted.get(k), names));
            }
        }
        Set<String> chosen = Set.copyOf(wanted);
        return layout.blocks().stream()
                .filter(block -> chosen.contains(block.name()))
                .toList();
    }

    private static List<String> names(Layout layout, IntPredicate chosen) {
        return IntStream.range(0, layout.count())
                .filter(chosen)
                .mapToObj(layout::name)
                .toList();
    }
}
