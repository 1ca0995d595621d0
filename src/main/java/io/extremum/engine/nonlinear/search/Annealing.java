package io.extremum.engine.nonlinear.search;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.penalty.ShiftedSquares;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Simulated annealing: a Metropolis walk under a falling temperature, one round to each level. Steps along the axes adapt
 * so that about half succeed (Corana and others); steps along differences of earlier states follow valleys and
 * constraints. The constraints enter as an augmented Lagrangian, whose valley stays smooth enough to walk along.
 */
final class Annealing implements Explorer {
    private static final int ROUNDS = 300;
    /** The temperature falls by this many powers of ten, slowly at first, when it decides on the valley. */
    private static final double DECADES = 16;

    private static final int SAMPLES = 30;

    private final Landscape landscape;
    private final SplittableRandom random;
    private final double[] steps;
    private final Site[] past;
    private final double firstTemperature;
    private double temperature;
    private ShiftedSquares penalty;
    private Site current;
    private int remembered;

    Annealing(Landscape landscape) {
        this.landscape = landscape;
        random = landscape.random();
        steps = new double[landscape.dimension()];
        Arrays.setAll(steps, j -> landscape.width(j) / 2);
        current = landscape.best();
        List<Site> samples = Stream.generate(landscape::visitAnywhere)
                .limit(SAMPLES)
                .filter(Site::isDefined)
                .toList();
        firstTemperature = spread(samples, Site::objective);
        temperature = firstTemperature;
        double violation = spread(samples, Site::violation);
        penalty =
                new ShiftedSquares(new double[current.rows().length], 10 * firstTemperature / (violation * violation));
        past = new Site[SAMPLES];
        Arrays.fill(past, current);
    }

    @Override
    public int defaultRounds() {
        return ROUNDS;
    }

    @Override
    public boolean explore(double progress) {
        temperature = firstTemperature * Math.pow(10, -DECADES * progress * progress);
        if (cost(landscape.best()) < cost(current) - 20 * steps.length * temperature) {
            // The walk has frozen in a valley that is worse than one it has seen.
            current = landscape.best();
        }
        for (int sweep = 0; sweep < SAMPLES; sweep++) {
            for (int j = 0; j < steps.length && !landscape.attempt().budget().isInterrupted(); j++) {
                double[] x = current.x().clone();
                x[j] += steps[j] * random.nextDouble(-1, 1);
                double limit = Math.max(landscape.width(j), current.size(j));
                steps[j] = Math.min(limit, steps[j] * (tryMove(x) ? 1.1 : 0.92));
                tryMove(sweep % 2 == 0 ? alongPast() : leap(j));
            }
            if (sweep % 5 == 0) {
                past[remembered++ % past.length] = current;
            }
        }
        if (current.isDefined()) {
            adaptPenalty();
        }
        return true;
    }

    @Override
    public Map<String, Double> details() {
        return current.rows().length == 0
                ? Map.of("temperature", temperature)
                : Map.of("temperature", temperature, "penalty", penalty.weight());
    }

    /** A step along an axis on a scale of its own, which may reach another valley when the adapted steps no longer do. */
    private double[] leap(int variable) {
        double[] x = current.x().clone();
        x[variable] += landscape.width(variable) * random.nextDouble(-1, 1) * Math.pow(10, -2 * random.nextDouble());
        return x;
    }

    /** The heat explains residuals up to about √(T/ρ). Larger ones show that the weight ρ is too low. */
    private void adaptPenalty() {
        double residual = penalty.largestResidual(current);
        boolean isOutside = penalty.weight() * residual * residual > 50 * temperature
                && residual > 0.1 * landscape.allowedViolation();
        double[] shifts = Vectors.scaled(0.5, penalty.shifts());
        Vectors.addScaled(0.5, penalty.multipliers(current), shifts);
        penalty = new ShiftedSquares(shifts, Math.min(1e100, penalty.weight() * (isOutside ? 1.5 : 1)));
    }

    private double[] alongPast() {
        double[] x = current.x().clone();
        double share = Math.pow(10, -2 * random.nextDouble());
        Vectors.addScaled(share, past[random.nextInt(past.length)].x(), x);
        Vectors.addScaled(-share, past[random.nextInt(past.length)].x(), x);
        return x;
    }

    private boolean tryMove(double[] x) {
        Site trial = landscape.visit(x);
        boolean isTaken = !current.isDefined() || cost(trial) <= cost(current) + temperature * random.nextExponential();
        current = isTaken ? trial : current;
        return isTaken;
    }

    private double cost(Site site) {
        return site.isDefined() ? site.objective() + penalty.at(site) : Double.POSITIVE_INFINITY;
    }

    /** The median's distance from the least value, which a few huge values do not distort; 1 if there is none. */
    private static double spread(List<Site> samples, ToDoubleFunction<Site> measure) {
        double[] values = samples.stream().mapToDouble(measure).sorted().toArray();
        double spread = values.length == 0 ? 0 : values[values.length / 2] - values[0];
        return spread > 0 ? spread : 1;
    }
}
