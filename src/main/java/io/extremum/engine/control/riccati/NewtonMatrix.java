package io.extremum.engine.control.riccati;

/** The values that a {@link KktSolver} is given. */
record NewtonMatrix(double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal) {}
