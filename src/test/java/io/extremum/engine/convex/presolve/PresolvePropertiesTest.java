package io.extremum.engine.convex.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.presolve.Presolve.Vertex;
import io.extremum.engine.solve.Budget;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Presolve changes no answer. The truth comes from trying every basis, and every whole value. */
class PresolvePropertiesTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 2000);
    private static final double EXACT = 1e-9;

    private static QuadraticProgram tinyProgram(Random random) {
        return ReduciblePrograms.linear(random, 1 + random.nextInt(4), 2 + random.nextInt(5));
    }

    @Test
    void everyOptimalBasisComesBackOptimalAndRegular() {
        Random random = new Random(1);
        int solved = 0;
        for (int trial = 0; trial < PROGRAMS; trial++) {
            QuadraticProgram program = tinyProgram(random);
            Presolve presolve = Presolve.of(program, Budget.unlimited());
            List<Vertex> vertices = AllVertices.optimal(presolve.reduced());
            String label = "program " + trial;
            if (vertices.isEmpty() || presolve.suspectsNoOptimum()) {
                assertEquals(0, AllVertices.optimal(program).size(), label);
                continue;
            }
            solved++;
            for (Vertex vertex : vertices) {
                Vertex restored = presolve.restore(vertex.point(), vertex.basis());
                assertEquals(0, Optimality.of(program, restored.point()).worst(), EXACT, label);
                assertEquals(0, Optimality.distanceFromBasis(program, restored), EXACT, label);
                assertTrue(AllVertices.isRegular(program, restored.basis()), label);
                double objective = presolve.reduced().objective(vertex.point().x());
                assertEquals(objective, program.objective(restored.point().x()), EXACT, label);
            }
        }
        assertTrue(solved > PROGRAMS / 3, "too few programs had an optimum: " + solved);
    }

    /** Feasible values for one cost and multipliers for another bound: small multipliers sit on inactive bounds. */
    @Test
    void aPointInsideKeepsItsFeasibilityAndItsGap() {
        Random random = new Random(2);
        int withGap = 0;
        for (int trial = 0; trial < PROGRAMS; trial++) {
            QuadraticProgram program = tinyProgram(random);
            Presolve presolve = Presolve.of(program, Budget.unlimited());
            QuadraticProgram reduced = presolve.reduced();
            List<Vertex> optimal = AllVertices.optimal(reduced);
            if (optimal.isEmpty()) {
                continue;
            }
            List<Vertex> feasible = AllVertices.optimal(withCosts(reduced, new double[reduced.variableCount()]));
            Point inside = new Point(
                    mean(feasible, Point::x), mean(optimal, Point::rowDuals), mean(optimal, Point::reducedCosts));
            double gap = Optimality.of(reduced, inside).complementarity();
            Optimality restored = Optimality.of(program, presolve.restore(inside));
            assertEquals(0, restored.infeasibility(), EXACT, "program " + trial);
            assertEquals(0, restored.stationarity(), EXACT, "program " + trial);
            assertEquals(gap, restored.complementarity(), EXACT, "program " + trial);
            withGap += gap > 0.01 ? 1 : 0;
        }
        assertTrue(withGap > PROGRAMS / 50, "too few points had a gap: " + withGap);
    }

    @Test
    void theBestWholeNumbersSurvive() {
        Random random = new Random(3);
        int solved = 0;
        for (int trial = 0; trial < PROGRAMS / 3; trial++) {
            QuadraticProgram program = ReduciblePrograms.linear(random, 1 + random.nextInt(3), 2 + random.nextInt(3));
            boolean[] integer = new boolean[program.variableCount()];
            for (int j = 0; j < integer.length; j++) {
                integer[j] = random.nextInt(3) > 0 && Double.isFinite(program.upper()[j] - program.lower()[j]);
                program.upper()[j] += 0.5 * random.nextInt(2);
            }
            Presolve presolve = Presolve.of(program, integer, Budget.unlimited());
            Optional<Point> truth = bestWhole(program, integer);
            Optional<Point> found = presolve.suspectsNoOptimum()
                    ? Optional.empty()
                    : bestWhole(presolve.reduced(), presolve.reducedInteger()).map(presolve::restore);
            String label = "program " + trial;
            assertEquals(truth.isPresent(), found.isPresent(), label);
            if (truth.isPresent() && found.isPresent()) {
                solved++;
                double[] x = found.get().x();
                assertEquals(program.objective(truth.get().x()), program.objective(x), EXACT, label);
                assertEquals(0, Optimality.of(program, found.get()).infeasibility(), EXACT, label);
                for (int j = 0; j < x.length; j++) {
                    assertEquals(integer[j] ? Math.rint(x[j]) : x[j], x[j], EXACT, label);
                }
            }
        }
        assertTrue(solved > PROGRAMS / 10, "too few programs had an optimum: " + solved);
    }

    private static Optional<Point> bestWhole(QuadraticProgram program, boolean[] integer) {
        return optimaOfAllChoices(program, integer, 0).min(Comparator.comparingDouble(p -> program.objective(p.x())));
    }

    private static Stream<Point> optimaOfAllChoices(QuadraticProgram p, boolean[] integer, int j) {
        if (j == integer.length) {
            return AllVertices.optimal(p).stream().limit(1).map(Vertex::point);
        }
        if (!integer[j]) {
            return optimaOfAllChoices(p, integer, j + 1);
        }
        return IntStream.rangeClosed((int) Math.ceil(p.lower()[j]), (int) Math.floor(p.upper()[j]))
                .boxed()
                .flatMap(value -> {
                    QuadraticProgram fixed = withCosts(p, p.c());
                    fixed.lower()[j] = value;
                    fixed.upper()[j] = value;
                    return optimaOfAllChoices(fixed, integer, j + 1);
                });
    }

    private static QuadraticProgram withCosts(QuadraticProgram p, double[] c) {
        return new QuadraticProgram(
                false,
                p.q(),
                c,
                p.offset(),
                p.a(),
                p.rowLower(),
                p.rowUpper(),
                p.lower().clone(),
                p.upper().clone());
    }

    private static double[] mean(List<Vertex> vertices, Function<Point, double[]> part) {
        double[] mean = new double[part.apply(vertices.get(0).point()).length];
        for (Vertex vertex : vertices) {
            for (int k = 0; k < mean.length; k++) {
                mean[k] += part.apply(vertex.point())[k] / vertices.size();
            }
        }
        return mean;
    }
}
