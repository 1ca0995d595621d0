package io.extremum.engine.convex.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.extremum.engine.convex.activeset.ActiveSetSolver;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.presolve.Presolve.Vertex;
import io.extremum.engine.convex.simplex.Simplex;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Programs too large to enumerate, where reductions pile up, solved with and without presolve. */
class PresolveWithMethodsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 400);
    private static final double CLOSE = 1e-6;

    @Test
    void aRestoredBasisNeedsNoFurtherPivot() {
        Random random = new Random(4);
        int solved = 0;
        for (int trial = 0; trial < PROGRAMS; trial++) {
            QuadraticProgram program = rescaled(ReduciblePrograms.linear(random, 8 + random.nextInt(20), 16), random);
            Simplex direct = new Simplex(program, 1e-9, Budget.unlimited());
            direct.solveDual(Budget.unlimited());
            if (direct.outcome().status() != Status.OPTIMAL) {
                continue;
            }
            solved++;
            String label = "program " + trial;
            Presolve presolve = Presolve.of(program, Budget.unlimited());
            assertFalse(presolve.suspectsNoOptimum(), label);
            Simplex reduced = new Simplex(presolve.reduced(), 1e-9, Budget.unlimited());
            reduced.solveDual(Budget.unlimited());
            Vertex vertex = presolve.restore(reduced.point(), reduced.basis());
            assertOptimal(program, direct.point(), vertex.point(), label);
            Simplex warm = new Simplex(program, 1e-9, Budget.unlimited());
            warm.setBasis(vertex.basis());
            warm.solveDual(Budget.unlimited());
            assertEquals(0, warm.pivots(), label);
        }
        assertTrue(solved > PROGRAMS / 4, "too few programs had an optimum: " + solved);
    }

    @Test
    void aQuadraticProgramKeepsItsOptimum() {
        Random random = new Random(5);
        int solved = 0;
        for (int trial = 0; trial < PROGRAMS; trial++) {
            QuadraticProgram program = ReduciblePrograms.quadratic(random, 3 + random.nextInt(10), 10);
            Outcome direct = ActiveSetSolver.solve(program, 1e-10, Budget.unlimited());
            Presolve presolve = Presolve.of(program, Budget.unlimited());
            Outcome reduced = ActiveSetSolver.solve(presolve.reduced(), 1e-10, Budget.unlimited());
            String label = "program " + trial;
            if (direct.status() == Status.OPTIMAL) {
                solved++;
                assertFalse(presolve.suspectsNoOptimum(), label);
                assertOptimal(program, direct.point(), presolve.restore(reduced.point()), label);
                assertEquals(
                        program.objective(direct.point().x()),
                        presolve.reduced().objective(reduced.point().x()),
                        CLOSE,
                        label);
            } else {
                assertNotEquals(Status.OPTIMAL, reduced.status(), label);
            }
        }
        assertTrue(solved > PROGRAMS / 4, "too few programs had an optimum: " + solved);
    }

    private static void assertOptimal(QuadraticProgram program, Point truth, Point point, String label) {
        assertEquals(program.objective(truth.x()), program.objective(point.x()), CLOSE, label);
        assertEquals(0, Optimality.of(program, point).worst(), CLOSE, label);
    }

    /** In other units, so that what was equal now differs by rounding. */
    private static QuadraticProgram rescaled(QuadraticProgram p, Random random) {
        double[] rowUnits = random.doubles(p.rowCount(), -3, 3).map(Math::exp).toArray();
        for (int i = 0; i < rowUnits.length; i++) {
            p.rowLower()[i] *= rowUnits[i];
            p.rowUpper()[i] *= rowUnits[i];
        }
        SparseMatrix a = p.a();
        for (int j = 0; j < p.variableCount(); j++) {
            double unit = Math.exp(6 * random.nextDouble() - 3);
            p.c()[j] *= unit;
            p.lower()[j] /= unit;
            p.upper()[j] /= unit;
            for (int e = a.start()[j]; e < a.start()[j + 1]; e++) {
                a.value()[e] *= unit * rowUnits[a.index()[e]];
            }
        }
        return p;
    }
}
