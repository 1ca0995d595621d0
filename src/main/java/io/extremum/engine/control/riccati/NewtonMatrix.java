package io.extremum.engine.control.riccati;

/**
 * The values that a {@link KktSolver} is given.
 *
 * @param edition the same for two matrices whose equations are the same, as after a shift of the Hessian or in a linear model
 */
record NewtonMatrix(double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal, int edition) {}
