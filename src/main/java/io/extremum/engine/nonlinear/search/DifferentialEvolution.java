package io.extremum.engine.nonlinear.search;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * The differential evolution of Storn and Price: each member competes with a child that mixes it with another member plus
 * a difference of two more. Small violations are forgiven at first, less so in each generation (Takahama and Sakai), so
 * that the population can travel along equations.
 */
final class DifferentialEvolution implements Explorer {
    private static final int GENERATIONS = 1000;
    /** The share of the planned generations after which violations are no longer forgiven. */
    private static final double LENIENT_SHARE = 0.6;

    private final Landscape landscape;
    private final SplittableRandom random;
    private final Site[] members;
    private final double firstAllowance;
    private double allowance;

    DifferentialEvolution(Landscape landscape) {
        this.landscape = landscape;
        random = landscape.random();
        Attempt attempt = landscape.attempt();
        int n = landscape.dimension();
        int size = Objects.requireNonNullElse(attempt.options().tuning().population(), Math.min(200, 30 + 5 * n));
        attempt.budget().admit(8L * size * (n + attempt.program().rowCount() + 16), "the population");
        members = new Site[size];
        Arrays.fill(members, landscape.best());
        for (int k = 1; k < size && !attempt.budget().isInterrupted(); k++) {
            members[k] = landscape.visitAnywhere();
        }
        double[] violations = Arrays.stream(members)
                .filter(Site::isDefined)
                .mapToDouble(Site::violation)
                .sorted()
                .toArray();
        firstAllowance =
                Math.max(landscape.allowedViolation(), violations.length == 0 ? 0 : violations[violations.length / 5]);
        allowance = firstAllowance;
    }

    @Override
    public int defaultRounds() {
        return GENERATIONS;
    }

    @Override
    public boolean explore(double progress) {
        double last = landscape.allowedViolation();
        allowance = last * Math.pow(firstAllowance / last, Math.max(0, 1 - progress / LENIENT_SHARE));
        for (int k = 0; k < members.length && !landscape.attempt().budget().isInterrupted(); k++) {
            Site child = landscape.visit(childOf(members[k]));
            members[k] = Landscape.isBetter(members[k], child, allowance) ? members[k] : child;
        }
        boolean hasGathered = spread() <= 0.1 * landscape.attempt().options().tolerance() || isLevel();
        return allowance > last || !hasGathered;
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("spread", spread());
    }

    private double[] childOf(Site parent) {
        int first = random.nextInt(members.length);
        int second = (first + 1 + random.nextInt(members.length - 1)) % members.length;
        double[] base = members[random.nextInt(members.length)].x();
        double weight = random.nextDouble(0.4, 0.9);
        double crossover = random.nextInt(4) == 0 ? 0.1 : 0.95;
        double[] x = parent.x().clone();
        int surely = random.nextInt(x.length);
        NonlinearProgram program = parent.program();
        // A population that has collapsed under a shrinking allowance needs a nudge of that size to follow it.
        double nudge = random.nextInt(10) == 0 ? parent.violation() * Math.pow(10, -3 * random.nextDouble()) : 0;
        for (int j = 0; j < x.length; j++) {
            if (j == surely || random.nextDouble() < crossover) {
                double value = base[j]
                        + weight * (members[first].x()[j] - members[second].x()[j]);
                value += nudge > 0 ? Math.min(nudge, parent.size(j)) * random.nextGaussian() : 0;
                double inside = Vectors.clamp(value, program.lower()[j], program.upper()[j]);
                x[j] = inside == value || random.nextInt(4) == 0 ? inside : (x[j] + inside) / 2;
            }
        }
        return x;
    }

    /** Whether the members are close together, and rounding hides which is best. */
    private boolean isLevel() {
        double value = members[0].objective();
        return spread() < 1e-6
                && Arrays.stream(members)
                        .allMatch(other -> Math.abs(other.objective() - value) <= 1e-14 * Math.abs(value));
    }

    private double spread() {
        Site one = members[0];
        return Arrays.stream(members)
                .mapToDouble(other -> one.relativeLength(one.stepTo(other)))
                .max()
                .orElse(0);
    }
}
