package io.extremum.engine.convex.model;

/** Values and multipliers of a minimization. At an optimum, Qx + c = Aᵀ rowDuals + reducedCosts. */
public record Point(double[] x, double[] rowDuals, double[] reducedCosts) {

    /** All zeros, in the program's dimensions. */
    public static Point origin(QuadraticProgram program) {
        int n = program.variableCount();
        return new Point(new double[n], new double[program.rowCount()], new double[n]);
    }
}
