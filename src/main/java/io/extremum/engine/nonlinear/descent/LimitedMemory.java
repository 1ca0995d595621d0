package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** L-BFGS: the BFGS direction from the last few steps alone, by Nocedal's two-loop recursion. */
public final class LimitedMemory implements DirectionRule {
    private static final int DEFAULT_MEMORY = 10;

    private record Pair(double[] step, double[] change, double curvature) {}

    private final int memory;
    private final List<Pair> pairs = new ArrayList<>();

    public LimitedMemory(Attempt attempt) {
        memory = Objects.requireNonNullElse(attempt.options().tuning().memory(), DEFAULT_MEMORY);
        attempt.budget().admit(16L * memory * attempt.program().variableCount(), "the memory of l-bfgs");
    }

    @Override
    public double[] direction(Site site, double[] gradient, boolean[] pinned) {
        double[] direction = Vectors.scaled(-1, gradient);
        double[] weights = new double[pairs.size()];
        for (int k = pairs.size() - 1; k >= 0; k--) {
            Pair pair = pairs.get(k);
            weights[k] = Vectors.dot(pair.step(), direction) / pair.curvature();
            Vectors.addScaled(-weights[k], pair.change(), direction);
        }
        if (!pairs.isEmpty()) {
            Pair newest = pairs.get(pairs.size() - 1);
            Vectors.scale(newest.curvature() / Vectors.dot(newest.change(), newest.change()), direction);
        }
        for (int k = 0; k < pairs.size(); k++) {
            Pair pair = pairs.get(k);
            Vectors.addScaled(
                    weights[k] - Vectors.dot(pair.change(), direction) / pair.curvature(), pair.step(), direction);
        }
        return direction;
    }

    @Override
    public void learn(double[] step, double[] change) {
        double curvature = Vectors.dot(step, change);
        if (curvature > 1e-12 * Vectors.norm(step) * Vectors.norm(change)) {
            if (pairs.size() == memory) {
                pairs.remove(0);
            }
            pairs.add(new Pair(step, change, curvature));
        }
    }

    @Override
    public boolean forget() {
        boolean knewSomething = !pairs.isEmpty();
        pairs.clear();
        return knewSomething;
    }

    @Override
    public boolean knowsLength() {
        return !pairs.isEmpty();
    }
}
