package io.extremum.engine.control.program;

import io.extremum.engine.control.model.ControlSettings;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects a program whose rows, and whose objective, are sums of linear terms and of outputs of {@link Element
 * elements}. Everything is given in the problem's own units; the program counts each variable and row in its scale.
 *
 * <p>A variable has a block, its place in time, which orders the Riccati recursion; block 0 is for what is constant in
 * time. A term may have an owner, the block of the step that it belongs to, from which costates are read.
 */
public final class ProgramBuilder {
    /** In place of a row: the objective, which is minimized. */
    public static final int OBJECTIVE = -1;

    public static final int NO_OWNER = -1;

    final DoubleList lower = new DoubleList();
    final DoubleList upper = new DoubleList();
    final DoubleList start = new DoubleList();
    final DoubleList scales = new DoubleList();
    final IntList blocks = new IntList();
    final DoubleList rowLower = new DoubleList();
    final DoubleList rowUpper = new DoubleList();
    final DoubleList rowScales = new DoubleList();
    final IntList linearRow = new IntList();
    final IntList linearVariable = new IntList();
    final IntList linearOwner = new IntList();
    final DoubleList linearWeight = new DoubleList();
    final IntList definingRows = new IntList();
    final IntList definedVariables = new IntList();
    final List<Part> parts = new ArrayList<>();
    final IntList memberEnds = new IntList();
    final IntList linkingRows = new IntList();

    private final IdentityHashMap<Element, Integer> partOf = new IdentityHashMap<>();
    private final Map<String, Integer> shared = new HashMap<>();
    private int lastBlock;
    private int rowCount;

    /** A block after all the others. */
    public int nextBlock() {
        return ++lastBlock;
    }

    /** A scale that is a power of two keeps the bounds exact. A start of NaN is worked out from the variable's definition. */
    public int variable(double lowerBound, double upperBound, double startValue, double scale, int block) {
        lower.add(lowerBound);
        upper.add(upperBound);
        start.add(startValue);
        scales.add(scale);
        blocks.add(block);
        return blocks.size() - 1;
    }

    /** A variable without bounds, which starts at the value that its definition gives. */
    public int freeVariable(double scale, int block) {
        return variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN, scale, block);
    }

    /** The variable that was first made under this key, now within these bounds too. */
    public int sharedVariable(String key, double lowerBound, double upperBound, double startValue, double scale) {
        int variable = shared.computeIfAbsent(key, unused -> variable(lowerBound, upperBound, startValue, scale, 0));
        restrict(variable, lowerBound, upperBound);
        return variable;
    }

    public int[] sharedVariables() {
        return shared.values().stream().mapToInt(variable -> variable).sorted().toArray();
    }

    /**
     * Ends one of several problems, whose elements may be evaluated while those of the others are. Only shared variables
     * and {@link #linkingRow linking rows} should join them.
     */
    public void endMember() {
        memberEnds.add(parts.size());
    }

    /** A row that reaches into several members. */
    public int linkingRow(double lowerBound, double upperBound) {
        linkingRows.add(rowCount);
        return row(lowerBound, upperBound, 1);
    }

    /** Narrows a variable's bounds, which may then cross. */
    public void restrict(int variable, double lowerBound, double upperBound) {
        lower.set(variable, Math.max(lower.get(variable), lowerBound));
        upper.set(variable, Math.min(upper.get(variable), upperBound));
    }

    public double startOf(int variable) {
        return start.get(variable);
    }

    public double scaleOf(int variable) {
        return scales.get(variable);
    }

    public int variableCount() {
        return blocks.size();
    }

    public int rowCount() {
        return rowCount;
    }

    public int row(double lowerBound, double upperBound, double scale) {
        rowLower.add(lowerBound);
        rowUpper.add(upperBound);
        rowScales.add(scale);
        return rowCount++;
    }

    /**
     * The equation variable + … = 0, whose other terms the caller adds. They may use only variables that are free or were
     * defined before, so that condensing can eliminate this one.
     */
    public int define(int variable, int owner) {
        int row = equate(variable, owner);
        definingRows.add(row);
        definedVariables.add(variable);
        return row;
    }

    /** As {@link #define}, for an equation that cannot be eliminated. */
    public int equate(int variable, int owner) {
        int row = row(0, 0, scaleOf(variable));
        addLinear(row, variable, 1, owner);
        return row;
    }

    public void addLinear(int row, int variable, double weight, int owner) {
        linearRow.add(row);
        linearVariable.add(variable);
        linearWeight.add(weight);
        linearOwner.add(owner);
    }

    public Use use(Element element, int[] variables, double[] data, int owner) {
        int part = partOf.computeIfAbsent(element, unused -> {
            parts.add(new Part(element));
            return parts.size() - 1;
        });
        return new Use(part, parts.get(part).add(variables, data, owner));
    }

    /** Adds weight · output to a row, or to the {@link #OBJECTIVE}. */
    public void link(Use use, int output, int row, double weight) {
        parts.get(use.part()).link(use.index(), output, row, weight);
    }

    /** {@code isMaximization} tells that the objective is the negative of the user's. */
    public StagedProgram build(boolean isMaximization, ControlSettings.LinearSolver linearSolver, Budget budget) {
        return StagedProgram.of(new Structure(this, budget), isMaximization, linearSolver);
    }
}
