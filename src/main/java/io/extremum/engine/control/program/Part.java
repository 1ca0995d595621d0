package io.extremum.engine.control.program;

import io.extremum.engine.expression.IntList;

/** All uses of one element, and the links that add their outputs to rows, as they are collected. */
final class Part {
    final Element element;

    /** Use after use, as {@code data} is. */
    final IntList variables = new IntList();

    final DoubleList data = new DoubleList();
    final IntList owners = new IntList();
    final IntList linkUse = new IntList();
    final IntList linkOutput = new IntList();
    final IntList linkRow = new IntList();
    final DoubleList linkWeight = new DoubleList();

    Part(Element element) {
        this.element = element;
    }

    int add(int[] inputs, double[] constants, int owner) {
        variables.addAll(inputs);
        for (double constant : constants) {
            data.add(constant);
        }
        owners.add(owner);
        return owners.size() - 1;
    }

    void link(int use, int output, int row, double weight) {
        linkUse.add(use);
        linkOutput.add(output);
        linkRow.add(row);
        linkWeight.add(weight);
    }
}
