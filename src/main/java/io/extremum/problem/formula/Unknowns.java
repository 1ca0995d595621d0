package io.extremum.problem.formula;

import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.expression.text.Symbol;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.json.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The variables or parameters of a request as one vector, in declared order.
 *
 * @param nodes an input of the graph for each
 * @param start within the bounds, unless those cross
 */
public record Unknowns(Layout layout, int[] nodes, double[] lower, double[] upper, double[] start, boolean[] integer) {

    /** Makes an input for each element and declares the names in the scope. */
    public static Unknowns declare(Scope scope, @Nullable Map<String, Variable> given, String pointer, Limits limits) {
        Map<String, Variable> variables = Objects.requireNonNullElse(given, Map.of());
        Layout layout = new Layout();
        variables.forEach((name, variable) ->
                layout.add(name, shapeOf(variable.size(), layout.count(), Fault.pointer(pointer, name), limits)));
        int count = layout.count();
        Unknowns unknowns = new Unknowns(
                layout,
                scope.graph().inputs(count),
                Vectors.filled(count, Double.NEGATIVE_INFINITY),
                Vectors.filled(count, Double.POSITIVE_INFINITY),
                new double[count],
                new boolean[count]);
        Faults faults = new Faults();
        for (Block block : layout.blocks()) {
            Variable variable = Objects.requireNonNull(variables.get(block.name()));
            faults.attempt(() -> unknowns.read(scope, block, variable, Fault.pointer(pointer, block.name())));
        }
        faults.throwIfAny();
        return unknowns;
    }

    public int count() {
        return nodes.length;
    }

    public Bounded bounded() {
        return new Bounded(nodes, lower, upper, layout::name);
    }

    /** The name of the first that must be a whole number. */
    public Optional<String> firstInteger() {
        return layout.blocks().stream()
                .filter(block -> integer[block.offset()])
                .map(Block::name)
                .findFirst();
    }

    /** For a kind that has only continuous unknowns, which were declared at {@code pointer}. */
    public void refuseIntegers(String pointer, String message) {
        firstInteger().ifPresent(name -> {
            throw InvalidInputException.at(Fault.pointer(pointer, name) + "/integer", message);
        });
    }

    private void read(Scope scope, Block block, Variable variable, String pointer) {
        int from = block.offset();
        int count = block.count();
        scope.declare(block.name(), new Symbol(block.shape(), element -> nodes[from + element]), pointer);
        if (variable.lower() != null) {
            checkShape(variable.lower(), block, pointer + "/lower");
            System.arraycopy(variable.lower().lowerBounds(count, pointer + "/lower"), 0, lower, from, count);
        }
        if (variable.upper() != null) {
            checkShape(variable.upper(), block, pointer + "/upper");
            System.arraycopy(variable.upper().upperBounds(count, pointer + "/upper"), 0, upper, from, count);
        }
        if (variable.start() != null) {
            checkShape(variable.start(), block, pointer + "/start");
            System.arraycopy(variable.start().finite(count, pointer + "/start"), 0, start, from, count);
        }
        Arrays.fill(integer, from, from + count, Objects.requireNonNullElse(variable.integer(), false));
        for (int j = from; j < from + count; j++) {
            double inside = Vectors.clamp(start[j], lower[j], upper[j]);
            start[j] = Double.isFinite(inside) ? inside : start[j];
        }
    }

    private static void checkShape(Numbers numbers, Block block, String pointer) {
        if (!numbers.isScalar() && !numbers.shape().equals(block.shape())) {
            String size = block.shape().isEmpty() ? "no 'size' is given" : "the size is " + block.shape();
            throw InvalidInputException.at(pointer, "has the shape " + numbers.shape() + ", but " + size);
        }
    }

    private static List<Integer> shapeOf(@Nullable Numbers size, int earlier, String pointer, Limits limits) {
        double[] lengths = size == null ? new double[0] : size.values();
        boolean isWellFormed = size == null || (size.shape().size() < 2 && lengths.length >= 1 && lengths.length <= 2);
        double count = 1;
        List<Integer> shape = new ArrayList<>();
        for (double length : lengths) {
            isWellFormed &= length >= 1 && length % 1 == 0;
            count *= length;
            shape.add((int) length);
        }
        if (!isWellFormed) {
            throw InvalidInputException.at(
                    pointer + "/size", "must be a whole number of at least 1, or two such as [rows, columns]");
        }
        limits.checkVariables(earlier + count, size == null ? pointer : pointer + "/size");
        return List.copyOf(shape);
    }
}
