package io.extremum.engine.convex.analysis;

import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Basis.Standing;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.simplex.Ending;
import io.extremum.engine.convex.simplex.Simplex;
import io.extremum.engine.convex.simplex.TableauView;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far each cost and each right-hand side of a linear program can move, one at a time, while an optimal basis stays
 * optimal. Within a cost's range the point stays; within a side's range the duals do.
 */
public record Ranging(List<Range> costs, List<Range> sides) {

    /** An end that does not exist is infinite. */
    public record Range(double from, double to) {}

    /** Empty if the budget ends first, or the basis proves not to be optimal. */
    public static Optional<Ranging> of(QuadraticProgram program, Basis optimal, double tolerance, Budget budget) {
        QuadraticProgram minimization = program.asMinimization();
        Simplex simplex = new Simplex(minimization, tolerance, budget);
        simplex.setBasis(optimal);
        if (simplex.solveDual(budget.silent()) != Ending.OPTIMAL) {
            return Optional.empty();
        }
        Vertex vertex = new Vertex(minimization, simplex);
        List<Range> costs = new ArrayList<>();
        List<Range> sides = new ArrayList<>();
        for (int j = 0; j < program.variableCount() && !budget.isInterrupted(); j++) {
            Room room = vertex.costRoom(j);
            double cost = program.c()[j];
            costs.add(program.maximize() ? new Range(cost - room.up, cost + room.down) : room.around(cost));
        }
        for (int i = 0; i < program.rowCount() && !budget.isInterrupted(); i++) {
            sides.add(vertex.sideRange(i));
        }
        return budget.isInterrupted() ? Optional.empty() : Optional.of(new Ranging(costs, sides));
    }

    /** How far a datum can go down and up. */
    private static final class Room {
        private double down = Double.POSITIVE_INFINITY;
        private double up = Double.POSITIVE_INFINITY;

        /** Keeps a slack from going negative that grows at this rate as the datum rises. */
        void protect(double slack, double rate) {
            double reach = Math.max(0, slack) / Math.abs(rate);
            if (rate > 0) {
                down = Math.min(down, reach);
            } else {
                up = Math.min(up, reach);
            }
        }

        Range around(double datum) {
            return new Range(datum - down + 0.0, datum + up + 0.0);
        }
    }

    /** The optimal vertex, over the variables followed by the row activities. */
    private static final class Vertex {
        private final TableauView tableau;
        private final int columns;
        private final double[] value;
        private final double[] multiplier;
        private final double[] lower;
        private final double[] upper;
        private final List<Standing> standing;

        Vertex(QuadraticProgram program, Simplex simplex) {
            tableau = simplex.view();
            columns = program.variableCount();
            Point point = simplex.point();
            double[] activity = new double[program.rowCount()];
            program.a().addProduct(1, point.x(), activity);
            value = joined(point.x(), activity);
            multiplier = joined(point.reducedCosts(), point.rowDuals());
            lower = joined(program.lower(), program.rowLower());
            upper = joined(program.upper(), program.rowUpper());
            Basis basis = simplex.basis();
            standing = Stream.concat(Arrays.stream(basis.variables()), Arrays.stream(basis.rows()))
                    .toList();
        }

        private static double[] joined(double[] first, double[] second) {
            double[] both = Arrays.copyOf(first, first.length + second.length);
            System.arraycopy(second, 0, both, first.length, second.length);
            return both;
        }

        Room costRoom(int j) {
            Room room = new Room();
            if (standing.get(j) == Standing.BASIC) {
                tableau.row(j, (nonbasic, rate) -> keepSign(nonbasic, rate, room));
            } else if (lower[j] < upper[j]) {
                keepSign(j, 1, room);
            }
            return room;
        }

        private void keepSign(int nonbasic, double rate, Room room) {
            if (standing.get(nonbasic) != Standing.AT_UPPER) {
                room.protect(multiplier[nonbasic], rate);
            }
            if (standing.get(nonbasic) != Standing.AT_LOWER) {
                room.protect(-multiplier[nonbasic], -rate);
            }
        }

        /** The side that binds; of a slack row the nearer one. The two sides of an equation move together. */
        Range sideRange(int row) {
            int j = columns + row;
            boolean isEquation = lower[j] == upper[j];
            if (standing.get(j) == Standing.BASIC || standing.get(j) == Standing.AT_ZERO) {
                boolean isUpper = upper[j] - value[j] <= value[j] - lower[j];
                double from = isUpper && Double.isFinite(upper[j]) ? value[j] : Double.NEGATIVE_INFINITY;
                return isEquation
                        ? new Range(lower[j], upper[j])
                        : new Range(from, isUpper ? Double.POSITIVE_INFINITY : value[j]);
            }
            boolean isUpper = standing.get(j) == Standing.AT_UPPER;
            Room room = new Room();
            if (!isEquation) {
                room.protect(upper[j] - lower[j], isUpper ? 1 : -1);
            }
            tableau.column(j, (basic, rate) -> {
                room.protect(value[basic] - lower[basic], rate);
                room.protect(upper[basic] - value[basic], -rate);
            });
            return room.around(isUpper ? upper[j] : lower[j]);
        }
    }
}
