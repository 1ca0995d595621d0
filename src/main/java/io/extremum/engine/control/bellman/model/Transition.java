package io.extremum.engine.control.bellman.model;

import java.util.Arrays;

/**
 * An action's expected cost and its successors, in a buffer that is filled again and again. A successor may repeat.
 * Probabilities are positive; what they lack to 1 is the chance that the process ends.
 */
public final class Transition {
    private double cost;
    private int count;
    private int[] next = new int[8];
    private double[] probability = new double[8];

    public void clear() {
        cost = 0;
        count = 0;
    }

    /** Marks the action as not allowed. */
    public void forbid() {
        cost = Double.POSITIVE_INFINITY;
        count = 0;
    }

    public void charge(double amount) {
        cost += amount;
    }

    public void add(int state, double chance) {
        if (count == next.length) {
            next = Arrays.copyOf(next, 2 * count);
            probability = Arrays.copyOf(probability, 2 * count);
        }
        next[count] = state;
        probability[count++] = chance;
    }

    /** Moves the successors from {@code first} on by {@code shift}, and a share of each by {@code stride} more. */
    public void split(int first, int shift, int stride, double share) {
        for (int k = first, end = count; k < end; k++) {
            next[k] += shift;
            if (share > 0) {
                add(next[k] + stride, probability[k] * share);
                probability[k] *= 1 - share;
            }
        }
    }

    public double cost() {
        return cost;
    }

    public int count() {
        return count;
    }

    public int next(int k) {
        return next[k];
    }

    public double probability(int k) {
        return probability[k];
    }

    /** The cost plus the discounted mean of the later values. */
    public double worth(double[] later, double discount) {
        double mean = 0;
        for (int k = 0; k < count; k++) {
            mean += probability[k] * later[next[k]];
        }
        return cost + discount * mean;
    }

    /** The place of the successor on which a uniform draw from [0, 1) falls, or −1 if the process ends. */
    public int draw(double uniform) {
        double rest = uniform;
        for (int k = 0; k < count; k++) {
            rest -= probability[k];
            if (rest < 0) {
                return k;
            }
        }
        return -1;
    }
}
