package io.extremum.engine.design.regression;

import java.util.List;

/** Points with their weights or counts, and the logarithm of the objective that they give. */
record Support(List<Spot> spots, double[] weights, double value) {}
