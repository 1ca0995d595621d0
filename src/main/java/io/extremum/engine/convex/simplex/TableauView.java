package io.extremum.engine.convex.simplex;

/**
 * The tableau of the current basis in the program's own units. Variables are numbered with the columns first; number
 * n + i stands for the activity of row i.
 */
public interface TableauView {

    /** Takes the nonzeros of a line of the tableau. */
    @FunctionalInterface
    interface Entries {
        void accept(int variable, double rate);
    }

    /** How fast each basic variable changes as this nonbasic one rises. */
    void column(int nonbasic, Entries entries);

    /** How fast this basic variable changes as each nonbasic one that is not fixed rises. */
    void row(int basic, Entries entries);

    /** The weights, by row, of the sum of rows in which this is the only basic variable. */
    void rowWeights(int basic, Entries entries);
}
